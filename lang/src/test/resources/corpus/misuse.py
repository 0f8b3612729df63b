def attempt(f, *args, **keywords):
    try: print(f(*args, **keywords))
    except Exception as e: print(type(e).__name__, e)
### wrong numbers of arguments
import glob, json, math, os, re, time
for f in (sorted, reversed, object, "".find, "".count, "".endswith, math.sqrt, math.pow, time.sleep, os.getenv,
          os.path.basename, os.path.relpath, re.sub, re.match, json.loads, glob.glob):
    attempt(f, *range(7))
    if f is not object: attempt(f)
enumerate()
os.getcwd(1)
"".find(sub="a")
math.gcd(a=1)
sorted([], cmp=1)
re.match("a", "a", nope=1)
### text for eval and compile
eval("1", [])
eval("1", 1)
compile(1, "f", "exec")
eval("[x for _ in 'a']", {}, {"x": 1})
eval("[y for y in x]", {}, {"x": "ab"})
exec("x = 1\ndef f(): return x\nf()", {}, {})
### faults of syntax
for text in (r"'\x4'", r"'ab\u12'", r"'\U00110000'", r"'\N{nope}'", "{**a for a in b}", "{a: *b}", "f(True=1)", "__debug__ = 1", "from a import b,",
             "try: 0\nexcept: 0\nexcept E: 0"):
    attempt(compile, text, "f", "exec")
### a dict whose last key is replaced in a loop
d = {0: 0}
for k in d: del d[k]; d[k + 1] = 0
d = dict.fromkeys("abcd"); del d["d"]; del d["c"]
d.popitem(), d.setdefault("e"), d.popitem(), d.popitem(), d
d.popitem()
### the fields of exceptions
e = ValueError(); e.extra = 1
vars(e), ImportError(1, 2).msg, UnicodeEncodeError("ascii", "é", 0, 1, "why").reason
del e.args
UnicodeDecodeError()
try: from math import nope
except ImportError as e: print(e.name)
### special methods and types
(2).__pow__(3, 5), (2).__pow__(2.0), (2).__rdivmod__(5), "a".__rmod__("<%s>"), list({1: 2}.keys().__reversed__())
{1}.__isub__([1]), {}.__or__(1), object().__eq__(1), object().__lt__(1)
KeyError.mro(), type(iter("a")), type(iter("é"))
