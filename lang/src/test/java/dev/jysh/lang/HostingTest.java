package dev.jysh.lang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jysh.lang.eval.Formula;
import dev.jysh.lang.eval.Globals;
import dev.jysh.lang.eval.HostedExpression;
import dev.jysh.lang.eval.HostedStatement;
import dev.jysh.lang.eval.Outcome;
import dev.jysh.lang.eval.PyFunction;
import dev.jysh.lang.eval.Scope;
import dev.jysh.lang.syntax.Dialect;
import dev.jysh.lang.syntax.Expr;
import dev.jysh.lang.syntax.Parser;
import dev.jysh.lang.syntax.Source;
import dev.jysh.lang.syntax.Stmt;
import dev.jysh.lang.value.Help;
import dev.jysh.lang.value.HostSignal;
import dev.jysh.lang.value.Members;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyTuple;
import dev.jysh.lang.value.Task;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a host relies on, shown with a dialect of four made-up forms. */
class HostingTest {
    private final Session session = new Session(new Globals(name -> name.equals("_") ? "last" : null), new Toy());

    private static final class Exit extends HostSignal {
        private static final long serialVersionUID = 1;

        Exit() {
            super("exit");
        }
    }

    /** {@code !EXPR} prints, {@code ?CODE} and {@code &CODE} run here and in a subshell, and {@code $} exits. */
    private final class Toy implements Dialect {
        @Override
        public Stmt statement(Site site) {
            Source source = site.source();
            int start = site.offset();
            char mark = source.text().charAt(start);
            if (mark == '!') {
                int end = source.lineEnd(start);
                Formula formula = Formula.compile(source, Parser.expression(source, start + 1, end, null));
                HostedStatement print = (scope, readings) -> {
                    session.host.print(Py.str(formula.evaluate(scope)));
                    return Outcome.NEXT;
                };
                return new Stmt.Hosted(start, end, print, List.of(), List.of());
            } else if (mark != '?' && mark != '&') {
                return site.code();
            }
            Stmt code = site.codeAt(start + 1);
            HostedStatement run = (scope, readings) -> {
                Task other = new Task(session.host);
                return readings.get(0).run(mark == '?' ? scope.on(other) : scope.child(other));
            };
            return new Stmt.Hosted(start, code.end(), run, List.of(code), List.of());
        }

        @Override
        public Expr.Hosted expression(Source source, int offset) {
            HostedExpression exit = scope -> {
                throw new Exit();
            };
            return new Expr.Hosted(offset, offset + 1, exit);
        }
    }

    @Test
    void hostedTextSeesVariablesThatNoCodeNames() {
        session.run("""
                g = 1
                def outer(a):
                    def inner(b):
                        !g, a, b, [a + i for i in range(b)]
                    return inner
                outer(10)(2)
                """);
        assertThat(session.host.printed()).isEqualTo("(1, 10, 2, [10, 11])\n");
    }

    @Test
    void readingsGiveValuesAndLeaveLoopsAndFunctions() {
        assertThat(session.run("""
                def f():
                    for i in range(9):
                        if i < 2: ?continue
                        ?last = i
                        ?break
                    ?return last
                ?f() + 1
                """)).isEqualTo(3L);
        assertThat(session.globals.names()).containsExactly("f");
    }

    @Test
    void aSubshellKeepsItsAssignments() {
        assertThat(session.run("""
                g = 1
                def f(a):
                    global g
                    &a = g = 5
                    return a, g
                &g += 1
                &f(g)
                """)).isEqualTo(PyTuple.of(1L, 1L));
    }

    @Test
    void aHostSignalPassesExceptButRunsFinally() {
        assertThatThrownBy(() ->
                        session.run("try: x = $\nexcept BaseException: print('caught')\nfinally: print('cleaned')"))
                .isInstanceOf(Exit.class);
        assertThat(session.host.printed()).isEqualTo("cleaned\n");
    }

    @Test
    void aBuiltInCanSeeItsCallersVariables() {
        session.globals.set(
                "peek",
                Members.declaredBy(m -> m.function(
                                "peek(name)",
                                "",
                                (task, name) -> None.or(Scope.callerOf(task).find(Py.str(name)))))
                        .get("peek"));
        Object seen = session.run(
                "a = 0\ndef f(a): return peek((lambda a: 'a')(9)), [peek('a') + peek('i') for i in [5]]\nf(1), peek('a')");
        assertThat(Py.repr(seen)).isEqualTo("((1, [6]), 0)");
    }

    @Test
    void theFallbackCountsAsBuiltIn() {
        assertThat(session.run("_")).isEqualTo("last");
        assertThat(session.scope.find("_")).isNull();
        assertThat(session.scope.isBuiltin("_")).isTrue();
        assertThat(session.run("_ = 1\n_")).isEqualTo(1L);
    }

    @Test
    void clearingReachesCompiledCode() {
        Object function = session.run("x = 1\nlambda: x");
        Globals copy = session.globals.copy();
        session.globals.clear();
        assertThatThrownBy(() -> Py.call(session.scope.task(), function))
                .hasMessage("NameError: name 'x' is not defined");
        assertThat(copy.find("x")).isEqualTo(1L);
    }

    @Test
    void everyBuiltInNameMeansSomething() {
        assertThat(session.globals.builtinNames())
                .contains("len", "print", "eval", "KeyError")
                .allSatisfy(name -> {
                    assertThat(session.scope.isBuiltin(name)).isTrue();
                    assertThat(session.scope.builtin(name)).as(name).isNotNull();
                });
    }

    @Test
    void aFunctionKnowsItsTextAndHelp() {
        PyFunction function = (PyFunction) session.run("""
                if 1:
                    @(lambda f: f)
                    def f(a, /, b=1 + 1, *, c: int = 3, **more):
                        '''Says.

                        More.'''
                        return a
                f
                """);
        assertThat(function.sourceText()).startsWith("@(lambda f: f)\ndef f(a,").endsWith("\n    return a");
        assertThat(function.line()).isEqualTo(2);
        assertThat(function.isClosure()).isFalse();
        assertThat(function.help())
                .isEqualTo(
                        new Help("f", "f(a, /, b=1 + 1, *, c: int = 3, **more)", "Says.\n\nMore.", List.of("b", "c")));
        assertThat(((PyFunction) session.run("(lambda a: lambda: [a for _ in ()])(1)")).isClosure())
                .isTrue();
    }

    @Test
    void helpListsMembers() {
        session.run("help({})");
        assertThat(session.host.printed())
                .startsWith("dict(")
                .contains("\n    get(key, default=None, /)\n        The value of a key");
    }
}
