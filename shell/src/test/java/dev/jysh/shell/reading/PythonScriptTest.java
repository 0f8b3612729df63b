package dev.jysh.shell.reading;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jysh.lang.core.Builtins;
import dev.jysh.lang.syntax.Source;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PythonScriptTest {
    private static boolean isPython(String text) {
        return PythonScript.is(new Source("t", text), Builtins::has, "LANG"::equals);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "s=\"a\\tb\"\nt=s\nprint(t)",
                "import math\nx=1/2\nv=1.10",
                "def f(a):\n  '''Costs $5.'''\n  b=a\n  b.sort()\n  b\n",
                "try:\n  bytearray\n  nope\nexcept NameError:\n  x=y=()",
                "for i in 1, 2:\n  print (i)"
            })
    void pythonThroughout(String text) {
        assertThat(isPython(text)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "import os\necho hi",
                "import os\nmake",
                "import os\nid",
                "import os\nls = 3\nls -ls",
                "def f():\n  pwd",
                "import os\nset -e",
                "import os\n[[ -f ]]",
                "import os\n\"$EDITOR\"",
                "import os\nLANG=1",
                "import os\np=\"$HOME\"",
                "import os\nuser=root",
                "import os\nprint -1",
                "try:\n  make\nexcept OSError:\n  pass"
            })
    void somethingMayBeSh(String text) {
        assertThat(isPython(text)).isFalse();
    }
}
