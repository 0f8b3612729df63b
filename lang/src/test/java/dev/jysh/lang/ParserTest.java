package dev.jysh.lang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jysh.lang.display.Tracebacks;
import dev.jysh.lang.syntax.FreeNames;
import dev.jysh.lang.syntax.Highlight;
import dev.jysh.lang.syntax.Parser;
import dev.jysh.lang.syntax.Source;
import dev.jysh.lang.syntax.SyntaxError;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Py;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParserTest {
    private static final String[] PIECES =
            ("if |else|elif |for | in |while |def f|lambda |try|except |finally|with | as |return |not | is |del "
                            + "|import |from |global |class |yield |match |case |x|y|1|0x|1e|.|,|:|;|=|:=|+=|*|**|-|/|@|->|(|)|[|]|{|}|'|\"|'''|f'|f\"{|r'|!r|\\"
                            + "|\\N{|\\x|#|$|\n|\n |\n\t|\r| |é|😀|\ud83d|\0")
                    .split("\\|");

    private static SyntaxError fault(String text) {
        return Assertions.assertThrows(SyntaxError.class, () -> Parser.statements(new Source("t", text), null));
    }

    @Test
    void randomTextGivesATreeOrASyntaxErrorThatCanBeShown() {
        Random random = new Random(3);
        int refused = 0;
        for (int i = 0; i < 100_000; i++) {
            String text = random.ints(1 + random.nextInt(12), 0, PIECES.length)
                    .mapToObj(n -> PIECES[n])
                    .collect(Collectors.joining());
            refused += Assertions.assertDoesNotThrow(() -> isRefused(text), () -> Py.repr(text)) ? 1 : 0;
        }
        assertThat(refused).isBetween(50_000, 99_900);
    }

    private static boolean isRefused(String text) {
        int covered = 0;
        for (Highlight piece : Highlight.of(text, 0, text.length())) {
            assertThat(piece.start() >= covered && piece.end() > piece.start() && piece.end() <= text.length())
                    .isTrue();
            covered = piece.end();
        }
        try {
            Parser.statements(new Source("t", text), null).forEach(FreeNames::of);
            return false;
        } catch (SyntaxError error) {
            assertThat(error.offset()).isBetween(0, text.length());
            return Tracebacks.render(Errors.syntax(error).exception(), Tracebacks.Mode.PLAIN)
                    .contains("^");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "f(1,",
                "x = [\n1,\n",
                "'''a\n",
                "if x:",
                "if x:\n",
                "def f():\n  # later\n",
                "x = 1 + \\",
                "x = 1 + \\\n",
                "try:\n  pass\n",
                "@cache\n",
                "for x in y:\n  if x:\n",
                "'a\\\n",
                "if x: pass\nelse:"
            })
    void anotherLineCouldHelp(String text) {
        assertThat(fault(text).incomplete()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x = ",
                "1 +\n",
                "'a",
                "'a\n",
                "f(1))",
                "if x",
                "if x:\npass",
                "(1 2",
                "f'{(}'",
                "try:\n  pass\nx"
            })
    void noFurtherLineCouldHelp(String text) {
        assertThat(fault(text).incomplete()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            class A: pass                  | class is not supported
            def f(): yield 1               | yield is not supported
            async def f(): pass            | async is not supported
            def f(): await x               | await is not supported
            [x async for x in y]           | async is not supported
            match x:\\n  case 1: pass      | match is not supported
            x = b'a'                       | bytes are not supported
            x = 2j                         | complex numbers are not supported
            from . import x                | relative imports are not supported
            try: a\\nexcept* E: b          | except* is not supported
            """)
    void whatIsLeftOutIsRefusedByName(String text, String reason) {
        SyntaxError error = fault(text.replace("\\n", "\n"));
        assertThat(error).hasMessageStartingWith(reason);
        assertThat(error.kind()).isEqualTo(SyntaxError.Kind.UNSUPPORTED);
    }

    @Test
    void pastedLookalikesAreNamed() {
        assertThat(fault("print(“a”)")).hasMessageContaining("U+201C").hasMessageContaining("curly quote");
        assertThat(fault("x\u00a0= 1")).hasMessageContaining("no-break space");
    }

    @ParameterizedTest
    @ValueSource(strings = {"(", "[", "-", "not ", "lambda: ", "2 ** ", "1 if x else ", "f("})
    void deepNestingIsASyntaxError(String opener) {
        assertThat(fault(opener.repeat(100_000) + "1")).hasMessageContaining("nested");
    }

    @Test
    void aLaterFaultDoesNotSpoilEarlierStatements() {
        Source source = new Source("t", "a = 1; b = 2\nif a:\n  c\n'unclosed");
        Parser parser = new Parser(source, null);
        assertThat(Stream.generate(parser::next).limit(3).map(source::textOf))
                .containsExactly("a = 1", "b = 2", "if a:\n  c");
        assertThatThrownBy(parser::next).hasMessageContaining("unterminated string literal (detected at line 4)");
    }

    @Test
    void partsOfOtherTextCanBeRead() {
        Source source = new Source("t", "echo ${f(x, ')')[0] + y}.txt");
        assertThat(FreeNames.of(Parser.expression(source, 7, 23, null))).containsExactly("f", "x", "y");
    }

    @Test
    void freeNamesLeaveOutWhatTheCodeBinds() {
        String text = "a, b[c] = [d + i for i in e if (j := i) > j], lambda p, q=f: p + g.h(k=m), f'{n:{o}}'";
        assertThat(FreeNames.of(Parser.statements(new Source("t", text), null).get(0)))
                .containsExactly("e", "d", "f", "g", "m", "n", "o", "b", "c");
    }

    @Test
    void highlightingGoesOnPastFaults() {
        String text = "if x) >= 1.5 € 0x # it's\nf'open";
        assertThat(Highlight.of(text, 0, text.length()))
                .extracting(piece -> piece.kind() + " " + text.substring(piece.start(), piece.end()))
                .containsExactly(
                        "KEYWORD if",
                        "NAME x",
                        "OPERATOR )",
                        "OPERATOR >=",
                        "NUMBER 1.5",
                        "ERROR €",
                        "ERROR 0x",
                        "COMMENT # it's",
                        "STRING f'open");
    }
}
