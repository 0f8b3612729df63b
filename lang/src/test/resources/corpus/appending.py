LONG = "x" * 2000
### a global text is whole wherever it is read
s = LONG
for i in range(5000): s += str(i)
len(s), s[-9:], globals()["s"] is s, eval("s[-4:]"), (lambda: len(s))()
s += "a"; t = s; s += "b"; t += "c"
s[-2:], t[-2:]
s += 1
s += "d"; s = "short"; s += "e"
s
s = LONG; s += "f"; del s
s
s += "g"
### a local text is whole wherever it is read
def build(s):
    def last(): return s[-3:]
    def drop():
        nonlocal s
        del s
    for c in "abc":
        s += c
        s += c
        print(last(), len(locals()["s"]), sorted(locals()))
    s += "z"
    drop()
    s += "y"
build(LONG)
def unbound():
    s = LONG
    s += "a"
    s = "b"
    del s
    return s
unbound()
### the right side may change the text
s = LONG
def meddle():
    global s
    s += "inner"
    return "outer"
s += "a"; s += meddle(); s += s[-3:]
s[1998:]
s += "b"; s += (s := "c")
s[-4:]
### a million appends
def many():
    s = ""
    for i in range(1000000): s += "0123456789"
    return len(s)
many()
