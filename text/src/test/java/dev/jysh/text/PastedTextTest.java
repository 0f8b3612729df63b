package dev.jysh.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class PastedTextTest {
    @Test
    void dropsPromptsAndSharedIndentation() {
        assertThat(PastedText.input("$ make\n$ make install")).isEqualTo("make\nmake install");
        assertThat(PastedText.input("  >>> if x:\n  ...     y()\n  ...")).isEqualTo("if x:\n    y()\n");
        assertThat(PastedText.input("In [12]: def f():\n    ...:     pass")).isEqualTo("def f():\n    pass");
        assertThat(PastedText.input("(web) [~/a b]|3> if x:\n      |.>     y()"))
                .isEqualTo("if x:\n    y()");
        assertThat(PastedText.input("    a = 1\n\n    b = 2")).isEqualTo("a = 1\n\nb = 2");
    }

    @Test
    void keepsWhatOnlyLooksLikeAPrompt() {
        for (String text : List.of(
                "$HOME/bin/x",
                " echo not for history",
                "def f():\n    ...",
                "cat <<E\n$ ls\nE",
                "def f():\n    '''\n    >>> f()\n    '''",
                "echo '>>> '")) {
            assertThat(PastedText.input(text)).isEqualTo(text);
        }
    }
}
