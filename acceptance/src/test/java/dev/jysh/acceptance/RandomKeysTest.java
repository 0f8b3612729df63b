package dev.jysh.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded random editing, with no key that runs the input. */
class RandomKeysTest {
    private static final List<String> KEYS =
            List.of(("a;b;c;d;w;x;i;p;f;0;2;$;.;%;~; ; ;echo ;if x:;';\";(;);$(;${;|;\\;<<E;é;日本;e\u0301;\udcff;"
                            + "\177;\177;\001;\002;\005;\006;\007;\013;\016;\020;\022;\024;\025;\027;\031;\037;\000;\030\030;"
                            + "\026\001;\033b;\033f;\033d;\033t;\033u;\033y;\033w;\033.;\033/;\033\177;\033<;\0333;\033[A;"
                            + "\033[B;\033[C;\033[D;\033[2~;\033[3~;\033[200~one\n\ttwo\033[201~;")
                    .split(";"));

    /** Whatever the editor has painted step by step must be what it paints afresh. */
    @ParameterizedTest
    @ValueSource(strings = {"emacs", "vi"})
    void neverBreakTheEditorOrItsPicture(String mode, @TempDir Path home) {
        Random random = new Random(Long.getLong("seed", 1));
        PtySetup setup = Pty.in(home)
                .size(24, 60)
                .env("PATH", "/nowhere")
                .config(
                        "c.Editor.mode = '" + mode + "'",
                        "c.Editor.suggest = False",
                        "c.Editor.keys = {'vi:f9': 'vi-insertion-mode'}");
        try (Pty pty = setup.start()) {
            pty.run("'an earlier input'");
            for (int round = 0; round < Integer.getInteger("rounds", 8); round++) {
                pty.keys("C-l").awaitLine("[~]|2>");
                for (int i = 0; i < 25; i++) {
                    pty.type(KEYS.get(random.nextInt(KEYS.size())));
                }
                // The first two finish a command that waits for its argument, or a search.
                pty.keys("C-g", "C-g", "F9")
                        .paste("@@")
                        .awaitScreen(
                                "the mark", screen -> screen.replace("\n", "").contains("@@"));
                String stepByStep = picture(pty);
                int painted = pty.raw().length();
                pty.keys("C-l")
                        .await(
                                "a fresh picture like\n" + stepByStep,
                                () -> pty.raw().indexOf("\033[2J", painted) > 0
                                        && picture(pty).equals(stepByStep));
                pty.keys("C-c").awaitPrompt(2);
            }
            assertThat(pty.raw()).doesNotContain("internal error");
        }
    }

    private static String picture(Pty pty) {
        return pty.screen() + "\n" + pty.format("cursor at #{cursor_x},#{cursor_y}");
    }
}
