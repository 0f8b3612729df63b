# Seeded random calls. For a longer search, change the seed and raise the number of rounds.
import json, math, os.path, re
from pathlib import PurePath

state = 1
rounds = range(1500)


def below(limit):
    global state
    state = (state * 6364136223846793005 + 1442695040888963407) % 2**64
    return (state >> 11) % limit


def pick(*choices):
    return choices[below(len(choices))]


def maybe(*choices):
    return pick(*choices) if below(3) == 0 else ''


def text(alphabet, longest):
    return ''.join(pick(*alphabet) for _ in range(below(longest + 1)))


def real():
    return pick(1, -1) * pick(below(1000) / 8, below(10**6) / 1000, math.ldexp(below(2**53), below(200) - 150),
                              10.0 ** (below(40) - 20), 0.0, math.inf, math.nan, 9.995, 999999.5)


def value():
    return pick(real(), real(), below(2000) - 1000, below(2**53) * pick(1, -1, 10**9), text('aé😀', 4), True)


def show(function, *arguments):
    try:
        result = function(*arguments)
    except Exception as error:
        result = type(error).__name__, str(error)
    print(ascii(arguments), ascii(result))


def format_specs():
    spec = (maybe('<', '>', '^', '=', '*<', '0=', '😀^') + maybe(*'+- ') + maybe('', '', 'z') + maybe('#') + maybe('0')
            + maybe('1', '7', '12') + maybe(*',_') + maybe('.0', '.1', '.3', '.17') + pick('', '', *'bdeEfFgGnosxX%'))
    show(format, value(), spec)
    show(lambda template: template.format(5, 'ab', a=[7]), text(['{', '}', '{}', *'01a:!r[].>'], 7))


def percent():
    field = '%' + text('-+ #0', 3) + maybe('1', '8', '15') + maybe('.', '.2', '.9') + pick(*'sradiuoxXeEfFgG')
    show(lambda template, argument: template % argument, field, value())
    show(lambda template, argument: template % argument, text([*'%%%sd*.5(', '(a)'], 6), pick((), 1, (2, 3), {'a': 4}))


def str_methods():
    subject, part = text('aab 😀\n', 8), text('ab😀', 2)
    index = lambda: pick(None, below(12) - 6, below(12))
    long, start = subject * 20, below(99)
    show(lambda s, i: (len(s), s[i:i + 3], s[::-7], s.find(part, i), s.rfind(part, 0, i), s[i]), long, start)
    call = lambda name, self, *arguments: getattr(self, name)(*arguments)
    show(call, pick('find', 'rfind', 'index', 'count', 'startswith', 'endswith'), subject, part, index(), index())
    show(call, pick('split', 'rsplit'), subject, pick(None, part), below(5) - 1)
    show(call, pick('partition', 'rpartition', 'strip', 'lstrip', 'rstrip', 'removesuffix', 'join'), subject, part)
    show(call, 'replace', subject, part, text('x😀', 2), below(5) - 1)
    show(call, pick('center', 'ljust', 'rjust', 'zfill'), subject, below(14))
    show(call, pick('title', 'capitalize', 'swapcase', 'casefold', 'lower', 'upper', 'istitle', 'islower', 'isupper'),
         text("aA ßΣσİǅﬁ'1\u0301", 5))


def pattern(depth):
    pieces = []
    for _ in range(1 + below(3)):
        if below(8) == 0:
            pieces.append(pick('^', '$', r'\b', r'\B', '(?=a)', '(?!b)', '(?<=a)', '(?<!😀)'))
            continue
        atom = pick('a', 'b', 'B', '😀', '.', '[ab]', '[^a]', r'\w', r'\s', r'\W')
        repeat = pick('', '', '', '*', '+', '?', '*?', '+?', '??', '{2}', '{1,2}')
        if depth and below(3) == 0:
            inner = pattern(depth - 1)
            # What a group captures in a turn that matches nothing is a known difference.
            opening = pick('(', '(', '(?:')
            may_be_empty = repeat in ('', '?', '??') or (opening != '(' and '(' not in inner and '{' not in repeat)
            atom = opening + (inner if may_be_empty else f'(?:{inner}){atom}') + ')'
        pieces.append(atom + repeat)
    return ''.join(pieces) + ('|' + pattern(depth - 1) if depth and below(4) == 0 else '')


def patterns():
    arguments = pattern(2), text('aab 😀\n', 7), pick(0, 0, 2, 8, 16, 256)
    show(lambda *a: [m.regs for m in re.finditer(*a)], *arguments)
    show(lambda p, s, f: (re.sub(p, r'<\g<0>>', s, 0, f), re.split(p, s, 0, f), re.fullmatch(p, s, f)), *arguments)


def paths():
    a, b = text(['/', '/', '.', '..', 'a', 'b.c'], 6), text(['/', '.', '..', 'a'], 4)
    show(lambda a: (os.path.split(a), os.path.splitext(a), os.path.normpath(a)), a)
    show(lambda a, b: (os.path.join(a, b), os.path.relpath('/' + a, '/' + b), os.path.commonpath([a, b])), a, b)
    show(lambda a, b: (PurePath(a) / b, PurePath(a).suffixes, PurePath(a).stem, PurePath(a).relative_to(b)), a, b)


def json_texts():
    source = text([*'[]{},:"\\ 01-.e', '"a"', 'null', '[1]', '{"k":', '\\u00e9', '\n'], 7)
    show(lambda source: json.dumps(json.loads(source), indent=1), source)


### format specs
for _ in rounds:
    format_specs()

### percent
for _ in rounds:
    percent()

### str methods
for _ in rounds:
    str_methods()

### patterns
for _ in rounds:
    patterns()

### paths
for _ in rounds:
    paths()

### json texts
for _ in rounds:
    json_texts()
