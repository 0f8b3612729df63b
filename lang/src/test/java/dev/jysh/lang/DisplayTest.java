package dev.jysh.lang;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jysh.lang.display.Pretty;
import dev.jysh.lang.display.Tracebacks;
import dev.jysh.lang.value.Py;
import org.junit.jupiter.api.Test;

class DisplayTest {
    private static final String FAILING = """
            def ratio(part, whole):
                # in percent
                return 100 * (part / whole)

            sizes = [1, 0]
            print(ratio(*sizes))
            """;

    private final Session session = new Session();

    private String traceback(String code, Tracebacks.Mode mode) {
        return Tracebacks.render(session.failure(code), mode);
    }

    private String plain(String code) {
        return traceback(code, Tracebacks.Mode.PLAIN);
    }

    @Test
    void plainTraceback() {
        assertThat(plain(FAILING)).isEqualTo("""
                Traceback (most recent call last):
                  File "job.jysh", line 6, in <module>
                    print(ratio(*sizes))
                          ^^^^^^^^^^^^^
                  File "job.jysh", line 3, in ratio
                    return 100 * (part / whole)
                                  ^^^^^^^^^^^^
                ZeroDivisionError: division by zero
                """);
    }

    @Test
    void verboseTracebackAddsNeighboursAndVariables() {
        assertThat(traceback(FAILING, Tracebacks.Mode.VERBOSE)).endsWith("""
                        sizes = [1, 0]
                  File "job.jysh", line 3, in ratio
                    1 | def ratio(part, whole):
                    2 |     # in percent
                  > 3 |     return 100 * (part / whole)
                                          ^^^^^^^^^^^^
                    4 |
                    5 | sizes = [1, 0]
                        part = 1
                        whole = 0
                ZeroDivisionError: division by zero
                """);
    }

    @Test
    void syntaxErrorsPointAtTheFault() {
        assertThat(plain("x = 1\nif x:\n\ty = ['变' 2]")).isEqualTo("""
                  File "job.jysh", line 3
                    y = ['变' 2]
                         ^^^^^^
                SyntaxError: invalid syntax. Perhaps you forgot a comma?
                """);
    }

    @Test
    void misspeltNamesGetASuggestion() {
        assertThat(plain("def f(total): return totl\nf(1)"))
                .endsWith("name 'totl' is not defined (did you mean 'total'?)\n");
        assertThat(plain("sortd([])")).endsWith("(did you mean 'sorted'?)\n");
        assertThat(plain("[].apend(1)")).endsWith("has no attribute 'apend' (did you mean 'append'?)\n");
    }

    @Test
    void chainsAndNotesAreShownInOrder() {
        assertThat(plain("try: {}['k']\nexcept KeyError as e:\n e.add_note('a note')\n raise ValueError('v') from e"))
                .containsSubsequence(
                        "line 1", "KeyError: 'k'\na note\n", "was the direct cause", "line 4", "ValueError: v\n");
        assertThat(plain("try: {}['k']\nexcept KeyError: raise ValueError from None"))
                .doesNotContain("KeyError: 'k'")
                .endsWith("\nValueError\n");
    }

    @Test
    void runawayRecursionIsShownBriefly() {
        assertThat(plain("def f(): f()\nf()"))
                .contains("[Previous line repeated")
                .hasLineCount(14);
        assertThat(plain("def f(): g()\ndef g(): f()\nf()").lines().count()).isLessThan(70);
    }

    @Test
    void nothingInATracebackCommandsTheTerminal() {
        assertThat(plain("raise ValueError('\u001b[2J' + '\\x07\\nsecond')"))
                .doesNotContain("\u001b", "\u0007")
                .endsWith("\nsecond\n");
    }

    @Test
    void nestedResultsAreBrokenWhereTheyAreTooWide() {
        Object value = session.run(
                "{'name': 'jysh', 'sizes': list(range(100, 112)), 'owners': [{'id': 1, 'tags': ('a',)}, {'id': 2, 'tags': ()}]}");
        assertThat(Pretty.format(value, 200)).isEqualTo(Py.repr(value));
        assertThat(Pretty.format(value, 40)).isEqualTo("""
                {'name': 'jysh',
                 'sizes': [100, 101, 102, 103, 104, 105,
                           106, 107, 108, 109, 110,
                           111],
                 'owners': [{'id': 1, 'tags': ('a',)},
                            {'id': 2, 'tags': ()}]}""");
    }

    @Test
    void longAndCircularResultsEnd() {
        assertThat(Pretty.format(session.run("list(range(1500))"), 80)).endsWith("... 500 more]");
        assertThat(Pretty.format(session.run("x = [1]\nx.append({0: x})\nx"), 80))
                .isEqualTo("[1, {0: [...]}]");
    }
}
