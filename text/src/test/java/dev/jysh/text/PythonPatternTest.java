package dev.jysh.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

/** What a Java caller sees. The meaning of patterns is compared with Python's in the tests of the re module. */
class PythonPatternTest {

    @Test
    void setsHaveNoOperators() {
        assertThat(PythonPattern.compile("^[a[&&b]{,4}\\Z", 0).isFoundIn("a[&b"))
                .isTrue();
    }

    @Test
    void aRepeatedGroupTakesLongInput() {
        assertThat(PythonPattern.compile("^(a|bc)*$", 0).isFoundIn("abc".repeat(100_000)))
                .isTrue();
    }

    @Test
    void aRunawayMatchCanBeInterrupted() {
        PythonPattern pattern = PythonPattern.compile("(a*)*\\1b", 0);
        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> pattern.isFoundIn("a".repeat(80))).isInstanceOf(Interruption.class);
    }

    @Test
    void errorsAreWordedAsInPython() {
        assertThatThrownBy(() -> PythonPattern.compile("a(b", 0))
                .hasMessage("missing ), unterminated subpattern at position 1");
    }
}
