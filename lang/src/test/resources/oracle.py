"""Runs programs in CPython as Programs.java runs them in jysh's language."""

import ast
import os
import sys
import tempfile

SEPARATOR = "\n\0\1\0\n"


def run(program):
    variables = {"__name__": "__main__"}
    for statement in ast.parse(program).body:
        try:
            if isinstance(statement, ast.Expr):
                value = eval(compile(ast.Expression(statement.value), "<case>", "eval"), variables)
                if value is not None:
                    print(repr(value))
            else:
                exec(compile(ast.Module([statement], []), "<case>", "exec"), variables)
        except BaseException as error:
            print(f"! {type(error).__name__}: {error}")


sys.stdout.reconfigure(encoding="utf-8", errors="surrogateescape")
sys.set_int_max_str_digits(0)
base = os.getcwd()
with open(sys.argv[1], encoding="utf-8", newline="") as file:
    programs = file.read().split(SEPARATOR)
sys.argv = ["case"]
for text in programs:
    # A process each, since a program may change the environment, the streams or a module.
    if os.fork() == 0:
        os.chdir(tempfile.mkdtemp(dir=base))
        run(text)
        print(end=SEPARATOR, file=sys.__stdout__, flush=True)
        os._exit(0)
    if os.wait()[1] != 0:
        sys.exit("this program could not be run:\n" + text)
