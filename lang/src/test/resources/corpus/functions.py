### defaults are evaluated once
def f(a, seen=[]):
    seen.append(a)
    return seen
f(1), f(2), f(3, []), f.__defaults__
### every kind of parameter
def f(a, b=2, /, c=3, *rest, d, e=5, **more):
    return a, b, c, rest, d, e, more
f(1, d=4)
f(1, 2, 3, 4, 5, d=6, z=7, a=8, rest=9, more=10)
f(*range(2), *"xy", **{"d": 1}, e=2, **{"f g": 3})
f(d=1, *[5])
f.__defaults__, f.__kwdefaults__
### too few arguments
def f(a, b, c, *, k, m): pass
f()
f(1)
f(1, 2)
f(1, 2, 3)
f(1, 2, 3, m=1)
f(b=1)
(lambda x: x)()
### too many arguments
def none(): pass
def one(a, *, k=1): pass
def some(a, b=1): pass
none(1)
none(1, 2)
one(1, 2)
one(1, 2, k=3)
some(1, 2, 3)
(lambda *, k: k)(1, k=2)
(lambda a=1: a)(1, 2)
### wrong keywords
def f(a, b, /, c): pass
f(1, 2, 3, c=4)
f(1, 2, 3, z=4)
f(a=1, b=2, c=3)
f(1, 2, c=1, **{"c": 2})
f(**{1: 2})
f(**[1])
f(*1)
f(1, *1)
f(*[1], *None)
print(**{"sep": ""}, **{"sep": "-"})
[].append(*1)
### nested functions are named in full
def outer():
    def inner(a): pass
    return inner, lambda: 0, [lambda: 0 for _ in "a"][0], (x for x in "")
[f.__qualname__ for f in outer()], [f.__name__ for f in outer()]
outer()
outer()[0]()
### order of evaluation
def t(x):
    print(x, end=" ")
    return x
def f(*a, **k): print()
t(f)(t(1), k=t(2), *t([3]), **t({}))
{t(1): t(2), t(3): t(4)}, {t(5): t(6) for _ in "a"}
d = {}
t(d)[t("k")] = t(d)[t("m")] = t(0)
t(d)[t("k")] += t(1)
t(1) < t(2) < t(0) < t(3)
t("abc")[t(0):t(2):t(1)]
def g(a=t("a"), b: t("B") = t("b"), *, c: t("C") = t("c")) -> t("R"): pass
g.__annotations__
### closures share variables
def counter():
    n = 0
    def up():
        nonlocal n
        n += 1
    return up, lambda: n
a, b = counter(), counter()
a[0](); a[0](); b[0]()
a[1](), b[1]()
### closures bind late
[f() for f in [lambda: i for i in range(3)]], [f() for f in [lambda i=i: i for i in range(3)]], [f() for f in (lambda: i for i in range(3))]
### three levels
def a(x):
    def b(y):
        def c():
            nonlocal x, y
            x, y = y, x
        c()
        return y
    return b(2), x
a(1)
### global through a function that has a local of that name
x = "global"
def f():
    x = "local"
    def g():
        global x
        def h(): return x
        return h()
    return g()
f()
### global definitions
def f():
    global g, m, i
    def g(): return 1
    import math as m
    for i in range(3): pass
f(); g(), m.pi, i, g.__qualname__
def drop():
    global i
    del i
drop()
drop()
### unbound variables
x = 1
def f():
    print(x)
    x = 2
f()
def g():
    x += 1
g()
def h():
    y = 1
    del y
    del y
h()
def k():
    def inner(): return z
    inner()
    z = 1
k()
def m():
    len: int
    return len
m()
nope
del nope
del len
### built-ins can be hidden and come back
def f(): return len("ab")
f()
len = lambda s: "mine"
f()
del len
f()
### decorators
def tag(name):
    print("made", name)
    def wrap(f):
        print("applied", name)
        return lambda *a: f"<{name}>{f(*a)}"
    return wrap
@tag("a")

# between
@[tag("b")][0]
def text(s): return s
text("x")
@print
def gone(): pass
gone is None
@1
def bad(): pass
### function attributes
def f():
    """Says.

    More."""
f.calls = 1; f.calls += 1
f.calls, f.__dict__, vars(f), f.__doc__, f.__name__, f.__module__, (lambda: "no").__doc__, f.__defaults__, f.__annotations__
del f.calls
f.calls
del f.calls
f.__name__ = "g"; f.__doc__ = "new"
f.__name__, f.__doc__, f, type(f), type(f).__name__, callable(f), f == f, f.__call__(), f.__globals__ is globals()
f.__name__ = 1
### assigning defaults
def f(a, b=1, *, c=2): return a, b, c
f.__defaults__ = (5, 6)
f.__kwdefaults__ = {"c": 7}
f()
f.__defaults__ = None
f(1)
f.__defaults__ = 1
### recursion
def fact(n): return 1 if n < 2 else n * fact(n - 1)
fact(30), len(str(fact(900)))
(lambda f: f(f))(lambda f: lambda n: n and n + f(f)(n - 1))(100)
def forever(): forever()
forever()
try:
    forever()
except RuntimeError as e:
    print(type(e))
fact(5)
### arguments are fresh
def f(*a, **k):
    k["new"] = 1
    return a
d = {}; items = [1]
t = f(*items, **d); items.append(2)
d, t
### bound methods are values
items = []
add = items.append
add(1); list.append(items, 2); list(map(add, [3]))
items, add.__name__, add.__self__, add == items.append, add == [].append, add, list.append, len, type(add), type(len)
list.append(1, 2)
list.append()
sorted(["b", "A"], key=str.lower), dict.get({1: 2}, 1), int.bit_length(True)
### locals and globals
def f(a, *b):
    c = 1
    def g(): return a
    d = 2
    del d
    return sorted(locals()), dir(), g
f(1)[:2]
def h():
    x = 1
    return (lambda: (x, locals()))()
h()
globals()["made"] = 5
made, "made" in globals(), locals() is globals(), vars()["made"], globals().get("nope"), "made" in dir(), __name__, globals()["__name__"]
del globals()["made"]
made
### eval sees locals
x = 1
def f(y):
    return eval("x + y"), eval("y", {"y": 5}), eval("x, y", {"x": 6}, {"y": 7}), list(map(eval, ["1 + 1"]))
f(2)
eval("x", {})
eval("[x * k for k in range(3)]"), eval("lambda: x")(), eval("len", {"len": 3})
eval(1)
### exec
exec("a = 1\ndef f(): return a + 1")
a, f()
space = {"n": 2}
exec("def g():\n global n\n n += 1\n return n\nm = g()", space)
space["m"], space["g"](), space["n"], "m" in globals()
outer, inner = {}, {}
exec("global p\np = 1\nq = 2", outer, inner)
outer["p"], inner
def h():
    z = 1
    exec("z = 2; print(z)")
    return z
h()
exec("1 / 0")
### annotations
x: int = 1
y: "later"
z: list[int] | None = None
x, z
y
w: nope = 1
def f(a: int, *b: str, **c: dict[str, int]) -> tuple[int, ...]:
    d: nope = a
    return d
f(1), f.__annotations__
d = {}; d["k"]: int = 2; d
### lambdas
(lambda: None)(), (lambda *a, k=1, **m: (a, k, m))(1, k=2, z=3), (lambda a, /, b=2,: a + b)(1), (lambda: (x := 1) + x)(), lambda: 0
(lambda a: lambda b: lambda c: a + b + c)(1)(2)(3)
### walrus
if (n := len("abc")) > 2: print(n)
[y := 1, y + 1], [last := v for v in range(3)], last, [z for v in range(4) if (z := v * v) > 1], z
def f():
    total = 0
    return [total := total + v for v in range(4)], total, any((hit := v) > 1 for v in range(9)), hit
f()
items = [1, 2]
while (item := items and items.pop()): print(item)
print(a := 1, a), "abc"[i := 1], {k := 1, 2}
### compile
c = compile("print(x)", "file", "exec")
exec(c)
x = 1
exec(c), exec(c, {"x": 2}), exec(c, {}, {"x": 3}), eval(c), eval(compile("x + 1", "f", "eval")), type(c), c.co_filename
exec(compile("x + 5", "f", "single"))
compile("1", "f", "other")
compile("x = 1", "f", "eval")
compile("def f():\n nonlocal q", "f", "exec")
exec("print(1)\rprint(2)\r"), eval("3\r\n"), "__name__" in dir(), "__name__" in list(globals())
exec("[x for x in (y := [1])]")
