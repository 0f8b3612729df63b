# Whole programs, and odd corners in which several features meet.

### queens
def solve(n, row=0, columns=frozenset(), up=frozenset(), down=frozenset()):
    if row == n:
        return [()]
    return [(c, *rest) for c in range(n) if not {c} & columns and row + c not in up and row - c not in down
            for rest in solve(n, row + 1, columns | {c}, up | {row + c}, down | {row - c})]
len(solve(6)), solve(5)[::3]
### digits of pi
q, r, t, k, n, l, digits = 1, 0, 1, 1, 3, 3, ""
while len(digits) < 120:
    if 4 * q + r - t < n * t:
        digits += str(n)
        q, r, n = 10 * q, 10 * (r - n * t), 10 * (3 * q + r) // t - 10 * n
    else:
        q, r, t, k, n, l = q * k, (2 * q + r) * l, t * l, k + 1, (q * (7 * k + 2) + r * l) // (t * l), l + 2
digits
### a calculator
def evaluate(text):
    tokens = text.replace("(", " ( ").replace(")", " ) ").split()[::-1]
    table = {"+": (1, float.__add__), "-": (1, float.__sub__), "*": (2, float.__mul__), "/": (2, float.__truediv__)}
    def operand():
        if (token := tokens.pop()) != "(":
            return float(token)
        try:
            return expression(1)
        finally:
            assert tokens.pop() == ")", "unclosed"
    def expression(level):
        value = operand()
        while tokens and table.get(tokens[-1], (0,))[0] >= level:
            own, apply = table[tokens.pop()]
            value = apply(value, expression(own + 1))
        return value
    return expression(1)
evaluate("1 + 2 * (3 - 4) / 8")
evaluate("1 / (2 - 2)")
evaluate("(1 2")
evaluate("1 +")
### memoising
def memo(f):
    def cached(*a, **k):
        key = a, tuple(sorted(k.items()))
        return cached.seen[key] if key in cached.seen else cached.seen.setdefault(key, f(*a, **k))
    cached.seen, cached.__name__ = {}, f.__name__
    return cached
@memo
def fib(n, *, modulo=None): return n if n < 2 else fib(n - 1) + fib(n - 2)
fib(200), len(fib.seen), fib.__name__
fib([])
### a sieve by slices
flags = [False] * 2 + [True] * 98
for n in range(2, 10):
    flags[n * n::n] = [False] * len(flags[n * n::n])
print(*(n for n, prime in enumerate(flags) if prime), sep=",")
### lazy sieves share their variable
numbers = iter(range(2, 30))
for _ in range(4):
    p = next(numbers)
    numbers = (n for n in numbers if n % p)
list(numbers)
### a word table
text = "the quick brown fox jumps over the lazy dog the end"
counts = {}
for word in text.split(): counts[word] = counts.get(word, 0) + 1
for rank, (word, n) in enumerate(sorted(counts.items(), key=lambda p: (-p[1], p[0]))[:4], 1):
    print(f"{rank:>2}. {word:<6}{'#' * n:.<5} {n / len(text.split()):6.1%}", "%-3s|" % n)
### transposing
m = [[r * 3 + c for c in range(3)] for r in range(2)]
[*zip(*m)], [[sum(a * b for a, b in zip(row, other)) for other in m] for row in m], list(map(list, zip(*m[::-1]))), sum(m, [])
### hashing bits
h = 0xcbf29ce484222325
for c in "jysh": h = (h ^ ord(c)) * 0x100000001b3 & (1 << 64) - 1
hex(h), bin(-h >> 50), ~h & 0xffff, h.bit_count(), -h // 7 ** 9, -h % -97, oct(h ^ -h)
### assignment targets are evaluated in turn
x = [0, 1, 2]
i = x[i] = 2
i, x[i] = 0, 9
a = a[0] = [None]
d = {}
d["a"], d = 1, {}
x, a, d
x[1:], x[0] = "ab", x[:]
x
### augmented targets are evaluated once
calls = []
def at(v):
    calls.append(v)
    return v
m = [[1, 2], [3]]
m[at(0)][at(1):] += [5]
m[at(1)] *= at(2)
at(at).n = 1
at(at).n **= 3
m, len(calls), at.n
### conditions short-circuit
log = []
def t(v):
    log.append(v)
    return v
if not (t(0) or t("") or t(1) and t([])) and not t(None): log.append("then")
while t(1) < t(0) < t(5): pass
t(1) if t(0) else t(2), t(1) in [t(1)] == t([1]) != t(3), log
### defaults and closures in loops
fs = []
for i in range(3):
    def f(x=[i], *, y=lambda: i):
        x.append(y())
        return x
    fs += f,
[f() for f in fs + fs]
del i
fs[0]()
### handlers nest
def f():
    try:
        raise KeyError("outer")
    except KeyError as e:
        try:
            raise IndexError("inner")
        except IndexError as e:
            print(repr(e), repr(e.__context__))
        try:
            e
        except NameError as gone:
            print(type(gone).__name__)
        raise
f()
### the exception being handled
import sys
def current(): return sys.exc_info()[:2]
def f():
    try: 1 / 0
    except ZeroDivisionError: return current()
current(), f(), current()
try:
    try: [][0]
    finally: print(current())
except IndexError: print(current())
### raising the same exception again
e = ValueError("once")
for _ in range(3):
    try:
        try: raise e
        except ValueError: raise e
    except ValueError as caught: print(caught is e, e.__context__)
a, b = KeyError(1), KeyError(2)
try:
    try:
        try: raise a
        except KeyError: raise b
    except KeyError: raise a
except KeyError: print(repr(a.__context__), b.__context__)
### exception types are values
for kind in [KeyError, (IndexError, TypeError), Exception]:
    try:
        try: [] + ()
        except kind as e: print(kind, "caught")
    except TypeError: print(kind, "passed")
{KeyError: 1}[type(KeyError())], isinstance(KeyError, type), [k.__name__ for k in KeyError.__mro__], Exception(KeyError("k")), str(Exception(KeyError("k")))
### soft keywords and shadowed built-ins
match, case, type, print_ = [1], 2, 3, 4
match[0], case, type
match [0] = 5
list = list(match); list
list("a")
### docstrings are only plain strings
def a(): f"no"
def b(): "a" "b"
def c():
    pass
    "late"
a.__doc__, b.__doc__, c.__doc__
### iterating over what is being built
d = {}
for d[len(d)] in "abc": pass
l = [1, 2, 3]
d, [l.pop() for _ in l], l, {k: d.pop(k) for k in list(d)}, d
s = {1, 2}; s |= s; s -= {x for x in s if x > 1}; s
### nan in containers
n = float("nan")
{n: 1, n: 2, float("nan"): 3}, [n].index(n), (n,) == (n,), (n,) <= (n,), max(n, 1), max(1, n), n != n, len({n, n})
### negative zero
-0.0 + 0, 0 * -1.0, -0.0 % 1, 0.0 % -1, -0.0 // 1, abs(-0.0), round(-0.4, 0), round(-0.4), sum([-0.0]), 0 / -5, max(-0.0, 0.0), (-0.0) ** 3, divmod(-1e-300, 1e300), -0
### recursion to the limit
import sys
def depth(n=0):
    try: return depth(n + 1)
    except RecursionError: return n
900 < depth() < 1000
sys.setrecursionlimit(6000)
def down(n): return 0 if n == 0 else 1 + down(n - 1)
down(5000)
### the variables of a comprehension in a function
def f(x):
    squares = [x * x for x in range(x)]
    g = (x + y for y in squares)
    x = 100
    return squares, list(g), [[x for _ in range(1)] for x in [x]], eval("x"), sorted(locals())
f(3)
### keywords that are not names
def f(**k): return k
f(**{"if": 1, "": 2, "a b": 3}), dict(**{"class": 1}), "{if}".format(**{"if": 4}), f(é=1, match=2, self=3)
### trailing commas
def f(a, *b, c, **d,): return a,
for i, in f((1,), c=2,),: print(i,)
x = 1,; y, = x; del x, y,; [1,], {1,}, {1: 2,}, {(1,): 2}[1,], (lambda a,: a)(1,)
### keys that are slices or ellipses
d = {...: 1, (..., 1): 2}
d[...], d[..., 1]
d[1:2]
d[1:2, 3] = 0
[1][...]
[1][1, 2]
### comparing nested sequences
[1, [2, "a"]] < [1, [2, "b"]], [[]] > [], (1, None) == (1, None), [None] <= [None], "a" < "b" < "c" > "a", [1, 2] < [1, 2, "x"]
[1, None] < [1, 2]
[{}] < [{1: 2}]
### objects as markers
missing = object()
{missing: 1}.get(missing), missing == missing, missing in [1, missing], type(missing), isinstance(1, object), bool(missing), missing
missing < missing
### star parameters and big calls
def f(*a, **k): return len(a), len(k)
f(*range(1000), **{f"k{i}": i for i in range(300)}), eval("f(" + ",".join(map(str, range(300))) + ")"), max(*range(500))
exec("def g(" + ",".join(f"a{i}={i}" for i in range(300)) + "): return a0 + a299"); g(1), g(a299=0)
