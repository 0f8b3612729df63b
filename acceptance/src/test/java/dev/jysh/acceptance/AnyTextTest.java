package dev.jysh.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jysh.lang.value.Py;
import dev.jysh.shell.Shell;
import dev.jysh.shell.reading.Explanation;
import dev.jysh.shell.reading.Outline;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Seeded property test: any text can be outlined and explained, and every position that comes back lies in it. */
class AnyTextTest {
    private static final String[] PIECES =
            ("x|f|ls|=| = |+=|(|)|[|]|{|}|'|\"|`|\\|$|$(|${|$((|))|<<|<<<|E|<|>|>&|&|&&|;|;;|#|!|!!|%"
                            + "|%time |?|*|.|,|:|-|/|~|1|0.5| | |\n|\n    |\t|if |then |fi|for |in |do |done|case |esac|def |try:|lambda |f'|é|😀"
                            + "|.grep(|print|return|break|@|\0")
                    .split("\\|");

    @Test
    void anyTextIsOutlinedAndExplained(@TempDir Path scratch) throws IOException {
        Random random = new Random(9);
        ScratchHome home = new ScratchHome(scratch);
        InProcess.run(home, shell -> {
            shell.run("x = [1]\ndef f(*a): pass\nalias ls='ls -F'");
            for (int i = 0; i < 20_000; i++) {
                StringBuilder text = new StringBuilder();
                for (int left = 1 + random.nextInt(10); left > 0; left--) {
                    text.append(random.nextInt(30) == 0 ? "|" : PIECES[random.nextInt(PIECES.length)]);
                }
                try {
                    check(text.toString(), shell);
                } catch (RuntimeException e) {
                    throw new AssertionError(Py.repr(text.toString()), e);
                }
            }
        });
        assertThat(home.path().resolve("work")).isEmptyDirectory();
    }

    /** What {@code scripts/fuzz} has found: a NUL in a path that starts with a variable's name. */
    @Test
    void theFuzzersFindingsAreOrdinaryCommands() {
        assertThat(FuzzTarget.check("f\0/dev/tcp/a & wait")).isOne();
        assertThat(FuzzTarget.check("f{f//[\0")).isOne();
    }

    static void check(String text, Shell shell) {
        for (Outline.Token token : shell.outline(text).tokens()) {
            Objects.checkFromToIndex(token.start(), token.end(), text.length());
        }
        Explanation.of(text, shell.runner());
    }
}
