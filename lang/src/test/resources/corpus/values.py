### ints from text
[int(s) for s in ("0", " -12\n", "+7", "1_000", "007", "-0", "٣٤", "９", "\u00a05", "9" * 30, "-9223372036854775808")]
[int(*a) for a in (("ff", 16), ("0xFF", 16), ("0x_f", 0), ("-0b11", 0), ("0o17", 8), ("z", 36), ("0b1", 16), ("00", 0), ("0_0", 0), ("10", 0))]
int("11", base=2), int(), int(True), int(-2.9), int(1e22), int(-2.0 ** 63), int(2.0 ** 63)
for a in ("", 10), (" ", 10), ("1.0", 10), ("_1", 10), ("1_", 10), ("1__0", 10), ("- 1", 10), ("+-1", 10), ("0x", 16), ("0x1", 10), ("01", 0), ("2", 2), ("0x__1", 0), ("²", 10), ("1\0", 10), ("x" * 300, 10):
    try: print(int(*a))
    except ValueError as e: print(e)
int(base=2)
int(x=1)
### floats from text
[float(s) for s in ("1", " 1.5 ", "-.5", "5.", "1e3", "1E-3", "1_0.0_1", "-inf", "+Infinity", "NaN", "-nan", "1e999", "-0", "١.٥", "0" * 400 + "1")]
for s in "", ".", "e1", "1e", "1e+", "1_.0", "1._0", "0x1", "1f", "1d", "in", "1 2", "--1", "1,5":
    try: print(float(s))
    except ValueError as e: print(e)
### floats in hexadecimal
[float.fromhex(s) for s in ("0x1.8p1", "-1.8", "0X.8P+2", "ff", " inf ", "0x1p-1074", "-0x0p0")]
float.fromhex("0x1p9999")
float.fromhex("g")
### writing floats
0.1 + 0.2, 1e15, 1e16, 1e-4, 1e-5, -0.0, 1 / 3, 2e22, 1e23, 123456789012345678.0, 5e-324, 1.7976931348623157e308, 100.0, float(2**53 + 1)
### at the edge of 64 bits
M = 2**63
[(a + 1, a - 1, -a, abs(a), a * a, a * -1, a // -1, a % -1, ~a, a << 1, a >> 64, a & -M, a / 3) for a in (M - 1, M, -M, -M - 1, 2**32, 2**31, -2**31)]
M - M is 0, {M - 1 + 1 - 1: 1}[M - 1], [1, 2][M - M + 1], 3037000500 * 3037000500, 1 << 63, -1 << 63, 1 << 62, 0 << 10**30
### powers
0 ** 0, 0.0 ** 0, (-1) ** (10**30 + 1), 1 ** 10**30, 0 ** 10**30, (-2) ** 63, 10 ** -2, (-8) ** -1, 2 ** 0.5, (-2.0) ** 3, 4 ** 32, 1e-200 ** 2, pow(3, -1, 7), pow(base=2, exp=3, mod=-5)
10.0 ** 400
(3 ** 3000000).bit_length(), (-7) ** 1500001 % 1000003
### exact division
10**400 / 10**399, 1 / 10**400, -1 / 10**400, (2**53 + 1) / 1, (2**54 + 2) / 2, (2**54 + 6) / 2, 1 / 2**1074, 1 / 2**1075, 3 / 2**1076, 0 / -10**30, (2**1024 - 2**970 - 1) / 1
(2**1024 - 2**970) / 1
### rounding
[round(x) for x in (0.5, 1.5, -0.5, 2.5, 1e20, -2.6)], [round(x, 2) for x in (2.675, 0.125, 1e300, -0.001, 5)], [round(n, -1) for n in (5, 15, -25, 26, 10**20 + 5)]
round(1234.5, -2), round(1.5, 0), round(1.5, None), round(True), round(5, -10**3), round(1.5, 10**30), round(1.5, -10**30), round(number=1.25, ndigits=1)
round(1.7e308, -308)
### ints and floats compare exactly
2**53 + 1 == 2.0**53, 2**53 + 1 > 2.0**53, 10**400 > 1e308, 10**400 < float("inf"), 10**23 == 1e23, -0.0 == 0, True == 1.0
### hashes of numbers and tuples
[hash(v) for v in (0, -1, 1.0, 1.5, -0.25, 2**61 - 1, 2**61, -2**64, 10**30, 1e30, 1e-300, float("inf"), True, (), (1, 2), ((1,), 2.5), frozenset(), frozenset({1, 2}))]
hash("a") == hash("a"), hash(range(0)) == hash(range(5, 2)), hash(None) == hash(None)
hash((1, []))
### bools are ints
True + True, True & False, True | 0, True ^ True, -True, +False, ~True, True * 2.0, "ab"[True], True // True, True << True, abs(True), sum([True] * 3), bin(True)
isinstance(True, int), issubclass(bool, int), bool.__mro__, int(True), True.real, max(True, 1), max(1, True), bool("False"), bool()
### strings by code point
s = "a😀é𝄞z"
len(s), s[1], s[-2], s[1:4], s[::-1], s[::2], list(s), list(reversed(s)), ord(s[3]), chr(0x1F600), "😀" in s, "\uffff" < "😀", max(s), sorted(s), ascii(s)
s[5]
s[0] = "b"
"ab" * 2, 2 * "ab", "ab" * -1, "" in "", "a" < "ab" < "b", "B" < "a", chr(0), chr(0xD800), len(chr(0xD800))
### slices of lists
l = list(range(6))
l[2:4] = "abc"; l[:0] = [9]; l[10:] = (8,); l[3:1] = [7]; l[1:3] = []; l
l[::2] = range(4); l[::-1] = l; l[:] = l + l[:1]; l[1:2] = l; l
l[::2] = [1]
l[:1] = 1
l[::2] = 1
del l[::-3]; del l[1:-1:2]; del l[5:2]; l
### slice values
s = slice(1, None, 2)
s, s.start, s.stop, s.step, slice(3), slice("a", []), s == slice(1, None, 2), s.indices(10), slice(None, None, -1).indices(0), "abcde"[s], type(s)
s.start = 1
### lists share and copy
a = [1]; b = a; a += [2]; c = a + [3]; a *= 2; rows = [[]] * 2; rows[0].append(1)
a, b, c, rows, a.copy() is a, a[:] is a
a.extend(a); a += a[:1]; a += "x"; a += (n for n in [0]); a
t = ([1],)
t[0] += [2]
t
### list searches
l = [1, 2.0, True, "a", 2]
l.index(2), l.index(2, 2), l.index(1, -4, 100), l.count(1), l.pop(), l.pop(-2), l.insert(-100, 0), l.insert(100, 9), l.insert(-1, 8), l
l.index(1, 2, 3)
### sorting
words = "pear Fig apple fig Date".split()
sorted(words), sorted(words, key=len), sorted(words, key=len, reverse=True), sorted(words, key=lambda w: (-len(w), w.lower())), sorted({2: 0, 1: 0})
sorted([1, "a"])
sorted([3, 1, None, 2])
sorted([(1, "a"), (1, 2)])
sorted([3, float("nan"), 1, 2]), sorted([{1, 2}, {1}, {3}]), sorted([None]), sorted([True, 0.5, 2**70, -1])
l = [(n * 7919 % 101, n) for n in range(1000)]
sorted(l, key=lambda p: p[0]) == sorted(l), sorted(l, key=lambda p: p[0], reverse=True) == sorted(l, key=lambda p: (-p[0], p[1]))
### a sort that goes wrong loses nothing
l = [2, 1, 0]
l.sort(key=lambda x: 1 / x)
l
l.sort(key=lambda x: l.append(x) or x)
l
l.sort(len)
### containers inside themselves
l = [1]; l.append(l); d = {}; d["d"] = d; d["l"] = l; t = ([],); t[0].append(t)
l, d, t, l == l, str(l), d.values()
v = {}; v[1] = v.values(); v
m = [1]; m.append(m)
try: l == m
except RecursionError: print("too deep")
### deeply nested data
l = []
for _ in range(100000): l = [l]
repr(l)
t = ()
for _ in range(200): t = (t,)
len(repr(t)), t == eval("t"), len({t})
### tuples
(), (1,), (1, 2) + (3,), (1,) * 3, (1, 2) < (1, 2, 0), (2,) > (1, 9), (1, [2]) == (1, [2]), tuple("ab"), tuple({1: 2}), (1, 2, 3)[::-2], (1, 2) == [1, 2]
### dicts keep their order
d = dict(b=1, a=2); d["c"] = 3; d["b"] = 0; del d["a"]; d["a"] = 4
d, list(reversed(d)), list(reversed(d.items())), d.popitem(), d | {"b": 9, "z": 1}, d == {"c": 3, "b": 0}
d = {n: n for n in range(100)}
for n in range(97): del d[n]
d[0] = 0; d
for n in range(1000): d[n + 100] = 1; d.popitem()
d
### equal keys are one key
d = {1: "int", 1.0: "float", True: "bool", (1, 2): 0, (1.0, 2): 1, 2**70: 0, float(2**70): 1, None: 0, frozenset([1]): 0, int: 0}
d, {0.0, 0, False, -0.0}, {"1": 0, 1: 1}
d[[]]
d[(3, 4)]
d["it's"]
{}.get({})
### making dicts
dict([(1, 2), "ab", [3, 4]], x=5), dict({1: 2}), dict(zip("ab", range(2))), dict.fromkeys("ab", []), {}.fromkeys([1]), dict(iterable=1, self=2), dict({1: 2}.items())
dict([(1, 2, 3)])
dict([(1, 2), 3])
d = {}; d.update([(1, 2)], other=3); d |= [(4, 5)]; d.update(d); d
### dict views are live
d = {1: 2}; k, v, i = d.keys(), d.values(), d.items(); d[3] = [4]
k, v, i, len(k), 3 in k, [4] in v, (3, [4]) in i, (1, 2, 3) in i, k == {1, 3}, {1} < k, k & [1], [1, 5] - k, k | {9}, k ^ {1}, v == v, d.values() == d.values(), i == d.items()
### the order of sets of numbers
{3, 1, 2}, {8, 0, 16}, {100, 4, 12, 20, 28}, set([8, 0, 16]), set(range(20, 0, -3)), {-1, -2, 5}, {1.5, 2, 0.25}, {(1, 2), (0, 1), (2, 0)}, {x * x for x in range(12)}
a, b = set(range(0, 60, 4)), set(range(0, 60, 6))
a | b, a & b, a - b, a ^ b, [a.pop() for _ in range(3)], frozenset(b), set(), frozenset()
for n in {32, 8, 16, 0, 24}: print(n)
### sets of sets
s = {frozenset({1})}
{1} in s, s.discard({1}), s, frozenset({1}) == {1}, type(frozenset() | set()), type(set() | frozenset())
s.add({1})
s.remove({2})
### ranges
r = range(2, 20, 3)
r, len(r), r[-1], r[1:4], r[::-1], r[10:], list(reversed(r)), 8 in r, 8.0 in r, 9 in r, r.index(8), r == range(2, 18, 3), range(0) == range(4, 1), range(1, 2, 5) == range(1, 2), range(True)
big = range(10**20, 10**30, 10**19)
big[5], big[-1], 10**21 in big, len(big), list(big[:2]), next(reversed(big)), list(range(2**63 - 2, 2**63 + 1)), bool(range(10**30))
len(range(10**30))
r[6]
r.start = 1
### iterators
it = iter([1, 2, 3]); list(zip(it, it)), list(it)
list(zip()), list(zip("ab")), list(map(pow, [2, 3], [3, 2, 1])), list(filter(None, [0, 1, "", "a"])), list(enumerate("ab", 2**63 - 1)), list(enumerate(start=1, iterable="a"))
l = [1, 2, 0, 3]; list(iter(l.pop, 0)), l
[type(iter(v)).__name__ for v in ([], (), "", {}, set(), range(1), {}.values(), {}.items())], zip, isinstance(map(len, []), map), enumerate([])
list(zip([1], [1], [], strict=True))
list(zip([], [], [1], strict=True))
### reductions
sum([0.1] * 10), sum([[1], [2]], []), sum([], start=5), sum(range(10**5)), max([], default=None), max("a", "B", key=str.lower), min([(1, 2), (1, 1)]), max(1, 1.0), all([]), any(x > 1 for x in range(10**12))
max(1, 2, default=0)
max(1)
### types
type(int), type(type), type(None), type(None)(), int.__name__, type(len).__name__, object, isinstance(int, type), isinstance(1, (str, (float, int))), isinstance(None, int | None), issubclass(type, object)
(1).__class__, "".__class__.__name__, bool.__bases__, list[int], dict[str, list[int]], int | str, list[int]("a"), {int: 1}[int], type(...), type(NotImplemented), isinstance("", bytes)
int.nope
int.x = 1
object().x = 1
None.x
[].append = 1
### attributes by name
getattr([], "nope", 5), getattr("a", "upper")(), hasattr(1, "real"), hasattr(list, "append"), "append" in dir([]), "append" in dir(list), dir([]) == sorted(dir([]))
[n for n in dir({}) if not n.startswith("_")], [n for n in dir(set) if not n.startswith("_")], [n for n in dir(1.0) if not n.startswith("_")]
setattr(1, "x", 2)
delattr([], "x")
vars(1)
### special methods
[1].__len__(), (1).__add__(2), (1).__add__(2.0), (2.0).__radd__(1), "a".__mul__(2), [1].__contains__(1), (5).__neg__(), (1).__eq__("a"), (1).__lt__(2), "a".__repr__(), int.__sub__(5, 3)
d = {"a": 2, "b": 1}; d.__setitem__("c", 0); d.__delitem__("a"); sorted(d, key=d.__getitem__), next(d.__iter__()), [].__hash__, (1.5).__int__(), (7).__divmod__(2)
[[hasattr(v, n) for n in ("__len__", "__iter__", "__getitem__", "__call__", "__next__", "__setitem__")] for v in (1, "", [], (), {}, set(), len, iter([]), None, range(1))]
(1.5).__floor__(), (1.5).__ceil__(), (1.5).__trunc__(), (3).__floor__()
### printing
print(); print(1, "a", None, sep=""); print(1, 2, sep=None, end=None); print(*[], end="|\n"); print(["a", 1.0], ("b",), {"c": None}, sep="\n")
str(), str(None), str([""]), repr("'"), repr('\'"'), str(ValueError("x")), format(5), format(None), format([1], "")
format([1], "5")
