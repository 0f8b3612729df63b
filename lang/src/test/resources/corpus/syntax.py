def refuse(*texts):
    for text in texts:
        try:
            exec(text, {})
            print(repr(text), "accepted")
        except SyntaxError as e:
            print(repr(text), type(e).__name__, e.msg, e.lineno)

def kinds(*texts):
    for text in texts:
        try:
            exec(text, {})
            print(repr(text), "accepted")
        except Exception as e:
            print(repr(text), type(e).__name__)

### integer literals
0, 00, 0_0, 1_000, 0b1_01, 0B11, 0o17, 0O7, 0xfF, 0X_a, 9223372036854775807, 9223372036854775808, -9223372036854775808
0xffffffffffffffffff, 0o7777777777777777777777777, 0b1111111111111111111111111111111111111111111111111111111111111111111
1if True else 2, [0for _ in "a"], 1or 2, 0x1in[1]
### float literals
1., .5, 1.5e3, 1E-3, 1e+2, 1_0.0_1e0_1, 00.5, 09.5, 1e400, 5e-324, 1e-400, 0e0, 1.e2, 1..real, 1 .real
### bad numbers
refuse("01", "1_", "1__0", "0x", "0b2", "0o8", "0b12", "1e", "1a", "1.x", "0xg", "1._5", "0_7", "1e+")
### escapes
'\a\b\f\n\r\t\v\\\'\"', '\0\7\77\777\1234\8', '\x41\u00e9\U0001F600', '\N{BULLET}\N{latin small letter a}', '\q\ '
'a\
b', r'a\
b', r'\'', r'\\', R"\n", u'x', U'y'
### triple quotes and joining
'''a'b''c
''', """""", """"a""", '' '', 'a' "b" '''c''', ('a'
  # between
  'b')
### bad strings
refuse("'a", '"a\nb"', "'''a\nb", "x = 1\ny = 'a\\'", "r'\\'")
kinds(r"'\x4'", r"'\u12'", r"'\U00110000'", r"'\N{nope}'", r"'\N'", "ur'a'")
### f-string fields
x, w, s = 3.14159, 8, 'é'
f'{x}', f'{x:.2f}', f'{x:{w}.{w - 5}}', f'{s!r}{s!s}{s!a}', f'{s!r:>{w}}', f'{{}}{{{w}}}', f'', f'{w}' '{w}' f'{w}'
f'{w=}', f'{ w = }', f'{s=!s}', f'{x=:.1f}', f'{w != 1}', f'{w == 8}', f'{w>=1}', f'{(y := 5)}', f'{w:=5}', f'{1, 2}'
f'{"a" "b"}', f'{ {1: 2}[1] }', f'{(lambda: 1)()}', f"{'}'}", f'{"a:b"!r}', rf'\n{w}\{w}', f'\N{BULLET}{w}', f'\\{w}'
f'''{w
+ 1}''', f"{f'{w:02}':>4}", f'{w:}', f'{w if w else 0}', f'{*[1], 2}', f'{None}{True:d}{[s]}', f'{w:{"<"}{3}}|'
### bad f-strings
refuse("f'{'", "f'}'", "f'{}'", "f'{ }'", "f'{x'", "f'{x!}'", "f'{x!z}'", "f'{x:{y:{z}}}'", "f'{#}'", "f'{x!r'", "f'{\"}'", "f'{!r}'")
kinds("f'{a b}'", "f'{(}'", "f'{)}'", "f'{*a}'", "f'{lambda: 1}'", "f'{1 +}'", "f'{1!rr}'")
### precedence
-2 ** 2, 2 ** -1, 2 ** 3 ** 2, -3 // 2, 1 + 2 << 3, 1 | 2 ^ 3 & 4, ~1 + 2, 1 - -+-1, 8 / 2 / 2, 7 % 4 * 2, 2 * -3 ** 2
not 1 == 2, not 1 in [1], 1 or 0 and 0, not 0 and 0, 1 < 2 == True, 1 if 0 else 2 if 0 else 3, (lambda: 1 if 0 else 2)()
1 is not None, 1 not in [], 1 | 2 == 3, not not 5, - - 1, ~-1
### line joining
x = 1 + \
    2
y = [1,  # one

  2,
]
x, y
exec("a = 1;b = 2;\n\n  # note\nprint(a, b)"), exec("if 1:\r\n  print('crlf')\r\n"), exec("\fprint(1)"), exec(""), exec("#")
exec("if 1:\n\tif 1:\n\t\tprint('tabs')\n   # odd comment\n\tprint('back')")
### one-line blocks
if x := 1: print(1); print(2);
else: print(3)
for i in 1, 2: print(i)
else: print('done')
def f(): return 1, 2,
f()
### names
é = 1; 变量 = 2; _ = 3; match = 4; case = 5; ﬁ = 6
é, 变量, _, match, case, fi
print_ = iffy = format = 1
### indentation faults
refuse(" a", "a\n b", "if 1:\na", "if 1:\n  a\n b", "if 1:\n a\n  b", "def f():\nx", "for x in y:\n\nz", "if 1:\n\ta\n        b",
       "try:\n a\nexcept:\nb", "if 1:\n a\nelse:\nb", "while 1:", "if 1:\n        a\n\tb")
### bracket faults
refuse("(", "[1,\n2", "x = {", ")", "(]", "(\n]", "f(1))", "(1 2)", "[a b]", "f(a b)", "{1: 2, 3}", "{1:}", "[1, 2 for x in y]", "(" * 201)
### assignment faults
refuse("1 = 2", "f() = 1", "a + b = 1", "None = 1", "True = 1", "'a' = 1", "[a, f()] = x", "a < b = 1", "a and b = 1",
       "{} = 1", "{1} = 1", "[x for x in y] = 1", "(x for x in y) = 1", "f'{a}' = 1", "... = 1", "-a = 1", "a = 1 = 2",
       "*a = x", "*a, *b = x", "a, b += 1", "[a] += 1", "1 += 1", "f() += 1", "for 1 in x: pass", "with a as f(): pass",
       "[1 for 2 in x]", "a, b: int", "1: int", "(a.b := 1)", "(a[0] := 1)", "() = ()", "[] = []", "(a) = 1")
kinds("a := 1", "a = b += 1", "a += b = 1", "lambda: a = 1", "a = ", "= 1", "a.1", "a.if", "a..b", "(a, b) := 1", "None.x = 1")
### deletion faults
refuse("del 1", "del f()", "del a + b", "del (a, 1)", "del *a", "del None", "del ()", "del")
### star faults
refuse("*a", "x = *a", "(*a)", "[*a for a in b]", "def f(): return *a", "for x in *a: pass")
kinds("**a", "[**a]", "{*a: 1}", "{**a for a in b}", "f(*)", "print(*[1] or [2])", "[*[1] or [2]]")
### call faults
refuse("f(a=1, a=2)", "f(a=1, 2)", "f(**a, b)", "f(**a, *b)", "f(a.b=1)", "f(1=2)", "f(x for x in y, 1)", "f(1, x for x in y)", "f(,)", "print 'a'", "print 1")
kinds("f(None=1)", "f(a=)", "f(a=b for b in c)")
### parameter faults
refuse("def f(a, a): pass", "def f(a=1, b): pass", "def f(*): pass", "def f(*, **k): pass", "def f(**k, a): pass", "def f(*a, *b): pass",
       "def f(/, a): pass", "def f(a, /, /): pass", "def f(*a, /): pass", "def f(*a=1): pass", "def f(**k=1): pass", "lambda a, a: 1",
       "lambda a=1, b: 1", "def f: pass", "def f(*, a=1, b): pass", "def f(a, *a): pass")
kinds("def f((a, b)): pass", "def f(1): pass", "def 1(): pass", "def f(a b): pass", "def f(None): pass", "lambda (a): 1")
### misplaced statements
refuse("break", "continue", "return", "def f(): break", "for x in []:\n def f(): continue", "for x in []: pass\nelse: break", "nonlocal a",
       "def f():\n from math import *", "try:\n pass", "try:\n pass\nx = 1", "else: pass", "if 1: if 2: pass", "a; if b: pass",
       "try: pass\nexcept A, B: pass", "if a = 1: pass", "if 1\n pass", "while 1\n pass", "if 1: pass\nelse\n pass", "1 if 2")
kinds("try: pass\nexcept: pass\nexcept A: pass", "try: pass\nelse: pass", "@a\nx = 1", "import", "import a.", "from a import", "from a import b,",
      "import a as b.c", "raise a, b", "assert", "global", ";", "a;;b", "pass pass", "for x in: pass", "from a import ()", "raise from a")
### declaration faults
refuse("def f(a):\n global a", "def f():\n a = 1\n global a", "def f():\n print(a)\n global a", "def f():\n nonlocal a",
       "def f():\n a = 1\n def g(a):\n  nonlocal a", "a = 1\ndef f():\n nonlocal a", "a = 1\nglobal a", "global a\na = 1",
       "[i := 0 for i in []]", "[[(j := 0) for i in []] for j in []]", "def f():\n a = 1\n def g():\n  a = 2\n  nonlocal a")
kinds("def f():\n a = 1\n def g():\n  global a\n  nonlocal a")
### stray characters
refuse("a $ b", "a ? b", "a ! b", "`a`", "a <> b", "1 \\ 2", "€", "a\x01")
kinds("a\0", "“a”", "a\u00a0= 1", "a \\", "1 +", "not", "a is", "a not b", "a => b", "a ++")
### eval takes one expression
eval(" 1"), eval("\n1\n"), eval("1,"), eval("1 # note"), eval("(1,\n2)"), eval("\t2")
for text in "", "a = 1", "1; 2", "1\n2", "pass", "x := 1":
    try:
        eval(text)
    except SyntaxError:
        print("refused", repr(text))
### attributes of a syntax error
try:
    exec("x = 1\ny = (1 +)")
except SyntaxError as e:
    print(e.lineno, e.offset, e.filename, e.msg, repr(e.text), e, e.args[0])
e = SyntaxError("plain")
e.msg, e.lineno, e.offset, e.text, e.filename, str(e), e
e = SyntaxError("placed", ("f.py", 3, 4, "text"))
e.msg, e.lineno, e.offset, e.text, e.filename, str(e), e
### long but flat code
eval("+".join(["1"] * 900)), len(eval("[" + "1," * 20000 + "]")), eval("(" * 90 + "1" + ")" * 90), eval("-" * 200 + "1")
exec("x = 299\nif x == 0: pass\n" + "".join(f"elif x == {i}: print({i})\n" for i in range(1, 300)))
