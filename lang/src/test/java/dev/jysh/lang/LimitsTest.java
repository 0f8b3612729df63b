package dev.jysh.lang;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Members;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.PyError;
import dev.jysh.text.Utf8;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Ctrl-C, a full stack and a full heap all become exceptions after which the session goes on. */
class LimitsTest {
    private final Session session = new Session();

    @ParameterizedTest
    @Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    @ValueSource(
            strings = {
                "while True: press()",
                "for i in range(10**30): i or press()",
                "[0 for i in range(10**30) if i == 0 and press()]",
                "sum(range(press() or 10**18))",
                "max(range(press() or 10**18))",
                "all(range(1, press() or 10**18))",
                "list(filter(callable, range(press() or 10**18)))",
                "-1 in iter(range(press() or 10**18))",
                "(f := lambda n: n < 2 or f(n - 1) + f(n - 2))(press() or 200)",
                "(press() or 3) ** 10**9",
                "if 1:\n press()\n print('too far')"
            })
    void ctrlCStopsEveryLoop(String code) {
        session.globals.set(
                "press",
                Members.declaredBy(m -> m.function("press()", "", task -> {
                            Thread.currentThread().interrupt();
                            return None.VALUE;
                        }))
                        .get("press"));
        assertThat(session.failure(code).type()).isSameAs(Errors.KEYBOARD_INTERRUPT);
        assertThat(session.run("1 + 1")).isEqualTo(2L);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "import sys\nsys.setrecursionlimit(10**9)\ndef f(): f()\nf()",
                "x = y = ()\nfor _ in range(10**6): x, y = (x,), (y,)\nx == y",
                "x = ()\nfor _ in range(10**6): x = (x,)\n{x}",
                "x = {}\nfor _ in range(10**5): x = {0: x}\nprint(x)",
                "x = [1]\nfor _ in range(10**6): x = (i for i in x)\nnext(x)",
                "exec('1' + '+ 1' * 10**6)",
                "exec('x' + '.y' * 10**6)"
            })
    void aFullStackIsRecursionError(String code) {
        assertThat(session.failure(code).type()).isSameAs(Errors.RECURSION_ERROR);
        assertThat(session.run("(lambda: 2)()")).isEqualTo(2L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"[0] * 10**12", "'ab' * 2**30", "1 << 10**12", "2 ** 10**12", "7 ** 10**30"})
    void whatCouldNeverFitIsRefusedAtOnce(String code) {
        assertThat(session.failure(code).type()).isSameAs(Errors.MEMORY_ERROR);
    }

    @ParameterizedTest
    @ValueSource(strings = {"str(1 << 10**8)", "int('9' * 10**7)", "f'{1 << 10**8:,}'", "'%5d' % (1 << 10**8)"})
    void conversionsThatCouldNotBeStoppedAreRefused(String code) {
        assertThat(session.failure(code).str()).startsWith("Exceeds the limit (500000 digits)");
    }

    @Test
    void aFullHeapIsMemoryError() throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java,
                        "-Xmx24m",
                        "-XX:+UseSerialGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Glutton.class.getName())
                .redirectErrorStream(true)
                .start();
        assertThat(Utf8.decode(process.getInputStream().readAllBytes())).contains("MemoryError\nMemoryError\n499500");
        assertThat(process.waitFor()).isZero();
    }

    /** Fills the heap twice with small objects that stay reachable. */
    static final class Glutton {
        private Glutton() {}

        public static void main(String[] arguments) {
            Session session = new Session();
            for (int i = 0; i < 2; i++) {
                try {
                    session.run("x = None\nwhile True: x = (x,)");
                } catch (PyError error) {
                    System.out.println(error.getMessage());
                }
                session.run("del x");
            }
            System.out.println(session.run("sum(range(1000))"));
        }
    }
}
