# Every operator, built-in function and method on every kind of value.
VALUES = ["0", "1", "-3", "7", "True", "False", "None", "0.0", "-2.5", "3.0", "float('inf')", "float('nan')", "''", "'a'",
          "'12'", "[]", "[2, 1]", "()", "(1, 2)", "[(1, 2)]", "{}", "{1: 2}", "set()", "{1, 3}", "frozenset([1])",
          "range(3)", "slice(1, 2)", "len", "int", "{1: 2}.keys()", "{1: 2}.values()", "{1: 2}.items()", "..."]
HUGE = ["2**63", "-2**63", "10**30", "10**400"]

def show(text, after="None"):
    names = {}
    try:
        if after == "None":
            print(text, "->", repr(eval(text, names)))
        else:
            exec(text, names)
            print(text, "->", repr(eval(after, names)))
    except Exception as e:
        print(text, "!", type(e).__name__, e)

def pairs(template, lefts=VALUES, rights=VALUES, after="None"):
    for a in lefts:
        for b in rights:
            show(template.format(a=f"({a})", b=f"({b})"), after)

def methods(receiver, names):
    for name in names.split():
        call = f"x = {receiver}; r = x.{name}"
        for arguments in ["", "1, 2, 3, 4", "k=1"] + VALUES + HUGE[:1] + [f"1, {b}" for b in VALUES]:
            show(f"{call}({arguments})", "x, r")

### addition and subtraction
pairs("{a} + {b}", VALUES + HUGE, VALUES + HUGE)
VALUES.remove("'12'")
pairs("{a} - {b}", VALUES + HUGE, VALUES + HUGE)
### multiplication
pairs("{a} * {b}", VALUES + HUGE[2:], VALUES + HUGE[2:])
pairs("{a} @ {b}", VALUES[:14], VALUES[:14])
### division
for template in "{a} / {b}", "{a} // {b}", "{a} % {b}", "divmod({a}, {b})":
    pairs(template, VALUES + HUGE, VALUES + HUGE)
### powers and shifts
pairs("{a} ** {b}", VALUES + HUGE, [v for v in VALUES if v != "-2.5"])
pairs("{a} << {b}", VALUES + HUGE, VALUES + HUGE[2:])
pairs("{a} >> {b}", VALUES + HUGE, VALUES + HUGE)
pairs("pow({a}, {b}, 7)", VALUES[:8] + HUGE, VALUES[:8] + HUGE)
pairs("pow(5, {a}, {b})", VALUES[:6], VALUES + HUGE)
### bitwise operators
ORDERED = [v for v in VALUES if v not in ("'a'", "'12'")]
for template in "{a} & {b}", "{a} | {b}", "{a} ^ {b}":
    pairs(template, ORDERED + HUGE, ORDERED + HUGE)
### comparisons
for operator in "<", "<=", ">", ">=", "==", "!=", "in":
    pairs("{a} " + operator + " {b}", VALUES + HUGE, VALUES + HUGE)
### augmented assignment
ORDERED = [v for v in VALUES if v not in ("'a'", "'12'", "-2.5")]
for operator in "+", "-", "|", "&", "^", "**":
    pairs("x = y = {a}; x " + operator + "= {b}", ORDERED, ORDERED, "x, y")
pairs("x = y = {a}; x *= {b}", VALUES[:20], VALUES, "x, y")
### items
pairs("{a}[{b}]", VALUES, VALUES + HUGE)
pairs("x = {a}; x[{b}] = (5,)", VALUES, VALUES, "x")
pairs("x = {a}; del x[{b}]", VALUES, VALUES, "x")
pairs("{a}[{b}:]", VALUES, VALUES + HUGE)
pairs("{a}[::{b}]", VALUES, VALUES + HUGE)
### unary operators and unpacking
for v in VALUES + HUGE:
    for template in "-({})", "+({})", "~({})", "not ({})", "({})()", "({}).nope", "[*({})]", "{{**({})}}", "max(*({}))", "dict(**({}))":
        if v != "len" or template != "({})()":
            show(template.format(v))
    for template in "a, b = {}", "a, *b = {}", "*a, b, c = {}", "a = b = {}; a.nope = 1", "a = b = {}; del a.nope", "raise {}", "with {}: pass":
        show(template.format(v), "a, b")
### functions of one argument
for name in """abs all any ascii bin bool callable chr dict float format frozenset hex int len list max min next oct ord
               range repr round slice sorted str sum tuple type""".split():
    for arguments in VALUES + HUGE + ["", "1, 2, 3, 4"]:
        if (name, arguments) not in [("frozenset", "'12'"), ("sorted", ""), ("sorted", "1, 2, 3, 4")]:
            show(f"{name}({arguments})")
for name in "enumerate", "iter", "reversed", "zip":
    for arguments in VALUES:
        show(f"list({name}({arguments})), type({name}({arguments}))")
for v in VALUES + HUGE:
    show(f"type(hash({v}))")
### functions of two arguments
for template in ("int({a}, {b})", "round({a}, {b})", "range({a}, {b})", "max({a}, {b})", "sum({a}, {b})", "isinstance({a}, {b})",
                 "issubclass({a}, {b})", "getattr({a}, {b})", "hasattr({a}, {b})", "list(map({a}, {b}))", "list(filter({a}, {b}))",
                 "list(enumerate({a}, {b}))", "sorted({a}, key={b})", "sorted({a}, reverse={b})", "min({a}, key={b})",
                 "list(zip({a}, {b}, strict=True))", "dict.fromkeys({a}, {b})", "next({a}, {b})"):
    pairs(template)
### list methods
methods("[3, 1, 2, 1]", "append clear copy count extend index insert pop remove reverse sort")
methods("[]", "index insert pop remove")
### tuple, range and slice methods
methods("(3, 1, 2, 1)", "count index")
methods("range(1, 9, 2)", "count index")
methods("slice(1, None, -2)", "indices")
### dict methods
methods("{1: 2, 'a': 3}", "clear copy fromkeys get items keys pop popitem setdefault update values")
methods("{}", "pop popitem")
methods("{1: 2}.keys()", "isdisjoint")
### set methods
VALUES.remove("'a'"); VALUES.remove("'12'")
methods("{1, 2}", "clear copy difference intersection isdisjoint issubset issuperset symmetric_difference union")
methods("{1, 2}", "difference_update discard intersection_update pop remove symmetric_difference_update update")
methods("frozenset({1, 2})", "add copy difference intersection isdisjoint issubset issuperset symmetric_difference union")
### number methods
for v in VALUES[:12] + HUGE + ["5e-324", "0.1", "-0.0", "1e308"]:
    for member in "bit_length() bit_count() conjugate() as_integer_ratio() is_integer() hex() real imag numerator denominator".split():
        show(f"({v}).{member}")
