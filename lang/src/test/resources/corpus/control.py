### loops with else
for i in range(2): print(i)
else: print("else", i)
for i in []: pass
else: print("empty")
for i in range(5):
    if i == 1: break
else: print("no")
while i < 3: i += 1
else: print("while", i)
for a in range(3):
    for b in range(1): pass
    else:
        if a == 0: continue
        break
    print("never")
a
### loop targets
d = {}; l = [0]
for d["k"], l[0] in [(1, 2)]: pass
for a, (b, *c), [e] in [(1, "xyz", [2])]: pass
for x, in [(1,)]: pass
for y in *"ab", 1: print(y)
d, l, a, b, c, e, x
for a, b in [1]: pass
for a in 1: pass
### the loop variable may be changed
for i in range(3):
    print(i)
    i += 10
i
### a list that changes under its loop
l = [1, 2, 3, 4]
for x in l: l.remove(x)
m = [1]
for x in m:
    if x < 4: m.append(x + 1)
l, m
it = iter(m); list(it); m.append(0); list(it)
r = reversed(m); next(r); m.clear(); list(r)
### a dict or set that changes under its loop
d = {1: 1}
for k in d: d[k + 1] = 1
d = {1: 1, 2: 2}
for k in d: d[k] = 0
d
for k, v in d.items(): del d[k]
s = {1}
for k in s: s.add(k + 1)
### unpacking
a, b = b, a = 1, 2
[c, (d, e)] = "x", {1: 0, 2: 0}
first, *rest = "abc"; *init, last = range(3); p, *none, q = 1, 2; *everything, = (x for x in "ab")
a, b, c, d, e, first, rest, init, last, none, everything
l = [0, 1]; i = 0; i, l[i] = 1, 5; l
it = iter(range(5))
a, b = it
list(it)
[] = [1]
l[0], l[1] = l[1], l[0]; l
a, b = l; l[0:1], l[1:] = [7, 8], [9]; l
### stars in displays
(*"ab", 1, *[], *range(2)), [*{1: 2}], {*[1, 1], 2}, {**{1: 2}, 1: 3, **{4: 5}}, {(1, 2): 3}[*[1, 2]]
{*1}
### deleting
a = b = c = 1; l = list(range(6))
del a, (b, [c]), l[0], l[-1], l[::2],
l, [n in globals() for n in "abc"]
### boolean operators give an operand
0 or "" or [], 1 and "a" and [2], None and 1 / 0, 1 or 1 / 0, 0.0 or None, () and 1
[bool(v) for v in (0, -0.0, "", (), [], {}, set(), range(0), None, "0", [0], float("nan"), ..., len, iter([]), {}.keys(), 2**70)]
### identity
a = [1]; b = a; n = float("nan")
a is b, a is [1], None is None, () is (), True is 1, 1 is 1.0, n is n, n == n, n in [n], [n] == [n], type(1) is int, ... is Ellipsis
id(a) == id(b), id(a) == id([1]), id(1) == id(1), id(1) == id(2), object() == object(), tuple(t := (1, a)) is t, list(a) is a
### comprehensions
[(x, y) for x in range(3) if x if x != 5 for y in range(x)], {x % 2 for x in range(5)}, {k: v for k, v in zip("aba", range(3))}
[[r * c for c in range(r)] for r in range(3)], [x for x in [[1], [2]] for x in x], [a if a else None for a in (0, 1)]
[x for x in 1]
[y for x in [1] for y in x]
{[] for x in [1]}
### comprehension variables stay inside
x = "outer"
[x for x in x], x
[q for q in [1]]; q
def f(n): return [[n + i + j for i in range(2)] for j in range(n)]
f(2)
[1 for a in [1] for b in c for c in [1]]
### generator expressions are lazy
def t(x):
    print("at", x)
    return x
g = (t(x) for x in t([1, 2]))
next(g), list(g), list(g), next(g, "end"), iter(g) is g, g, type(g)
next(g)
(x for x in 1)
k = 1; g = (x * k for x in [1, 2]); k = 10; list(g)
g = (x for x in range(9)); 3 in g, next(g)
len(g)
g[0]
### a generator that fails is finished
g = (1 / x for x in [0, 1])
next(g)
list(g)
g = (next(g) for _ in [1]); next(g)
try:
    list(next(iter([])) for _ in [1])
except RuntimeError as e:
    print(e, repr(e.__cause__))
[next(iter([])) for _ in [1]]
list(map(next, [iter([1]), iter([]), iter([2])]))
### generator methods
g = (x for x in range(5))
g.send(1)
g.send(None), g.send(5), g.__next__()
g.throw(KeyError("k"))
list(g)
g = (x for x in range(5)); g.close(); list(g)
g.throw(ValueError, "v")
### try in full
def f(x):
    try:
        print(1 / x)
    except (KeyError, ZeroDivisionError) as e:
        print("caught", e)
    except Exception:
        print("other")
    else:
        print("else")
    finally:
        print("finally")
f(1); f(0); f("")
### finally overrides
def a():
    try: return 1
    finally: return 2
def b():
    try: 1 / 0
    finally: return "swallowed"
def c():
    for i in range(3):
        try: return i
        finally:
            if i < 2: continue
def d():
    while True:
        try: raise KeyError
        finally: break
    return "broke"
def e():
    x = 1
    try: return x
    finally: x = 2
a(), b(), c(), d(), e()
### leaving nested finally blocks
for i in range(3):
    try:
        try:
            if i == 0: continue
            if i == 1: break
        finally: print("inner", i)
    except: pass
    else: print("else")
    finally: print("outer", i)
### errors in else and in handlers
try: pass
except KeyError: print("no")
else: raise KeyError(1)
try: 1 / 0
except nope: pass
try: 1 / 0
except 1: pass
try: 1 / 0
except (ZeroDivisionError, int): pass
try: pass
except 1: pass
try: 1 / 0
except (): pass
### the exception's name is unbound afterwards
e = 1
try: 1 / 0
except Exception as e: kept = e
kept
e
def f():
    try: 1 / 0
    except Exception as e: del e
    return e
f()
### raising
raise
raise ValueError
raise ValueError("a", 2)
raise KeyError("k") from 1
raise int
raise BaseException
raise KeyboardInterrupt
raise SystemExit(3)
def again(): raise
try:
    try: raise KeyError(1)
    except KeyError:
        try: 1 / 0
        except ZeroDivisionError: pass
        again()
except LookupError as e: print(repr(e))
### context and cause
def chain(f):
    try: f()
    except Exception as e: return e, e.__context__, e.__cause__, e.__suppress_context__
def during():
    try: 1 / 0
    except ZeroDivisionError: [][0]
def caused():
    try: 1 / 0
    except ZeroDivisionError: raise ValueError from KeyError
def hidden():
    try: 1 / 0
    except ZeroDivisionError: raise ValueError from None
def cleanup():
    try: 1 / 0
    finally: nope
def after():
    try: 1 / 0
    except ZeroDivisionError: pass
    {}[1]
[chain(f) for f in (during, caused, hidden, cleanup, after)]
### exception values
[(e, str(e), e.args) for e in (Exception(), Exception(""), Exception(1, "a"), KeyError("a"), KeyError(), KeyError(1, 2), ValueError((1,)), OSError("x"))]
e = ValueError(1); e.args = [2, 3]; e.extra = 4; e.add_note("n")
e, e.extra, e.__notes__, e == ValueError(2, 3), e.with_traceback(None) is e, e.__class__.__name__, bool(e), e.__traceback__
StopIteration(5).value, StopIteration().value, SystemExit().code, SystemExit(1, 2).code, ImportError("m").msg, NameError().name
ValueError(x=1)
ImportError("m", name="n", path="p").path, NameError("m", name="n").name, AttributeError("m", name="n", obj=1).obj
e.__dict__
### operating system errors
e = OSError(2, "gone", "f")
e, str(e), e.errno, e.strerror, e.filename, e.args, OSError(13, "no"), OSError(1).errno, IOError is OSError, str(OSError(99, "x", "a", None, "b"))
### names of what was not found
try: nope
except NameError as e: print(e.name, e.args)
try: [].nope
except AttributeError as e: print(e.name, e.obj, e.args)
### the tree of exceptions
for name in """ArithmeticError AssertionError AttributeError BlockingIOError BrokenPipeError BufferError BytesWarning ChildProcessError
        ConnectionResetError DeprecationWarning EOFError EncodingWarning FileExistsError FloatingPointError GeneratorExit ImportWarning
        IndexError InterruptedError IsADirectoryError KeyboardInterrupt MemoryError ModuleNotFoundError NotImplementedError
        OverflowError PendingDeprecationWarning PermissionError RecursionError ReferenceError ResourceWarning StopAsyncIteration
        StopIteration SyntaxWarning SystemError SystemExit TabError TimeoutError UnboundLocalError UnicodeDecodeError
        UnicodeTranslateError UnicodeWarning UserWarning""".split():
    print(eval(name).__mro__)
### assert
assert 1, 1 / 0
assert []
assert 0, "why"
assert 0, (1, 2)
__debug__
### with
with open("f", "w") as a, open("g", "w") as b: a.write("x")
with (open("f") as c, open("g") as d,): print(c.read())
with (open("f")) as e: 1 / 0
def f():
    with open("f") as (line,): return line
a.closed, b.closed, c.closed, d.closed, e.closed, f()
### imports
import os.path, math as m
from math import (floor, pi as p,)
import os.path as q
os.path is q, m.floor is floor, p
from math import *
ceil(1.5), __import__("math") is m
try: import nowhere_at_all
except ImportError as e: print(type(e), e.name)
try: from math import nope
except ImportError as e: print(type(e))
