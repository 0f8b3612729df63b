package dev.jysh.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A shell stays open for months, so nothing that a command takes may outlast the command. */
class LeakTest {
    /** Ten commands a turn, of which one is suspended and continued. */
    private static final String WORK = """
            def turn(i):
                /bin/true
                lines = !echo $i | cat
                assert lines == [str(i)]
                cat <<<text >out 2>&1
                seq 3 | .grep('2') | cat >/dev/null
                true &
                wait $!
                !./no-such-program 2>/dev/null
                !cat <(echo x) $(echo out) >/dev/null
                sh -c 'kill -STOP $$' &
                wait %% 2>/dev/null; fg >/dev/null

            def work(turns):
                for i in range(turns):
                    turn(i)
                    if i % 20 == 0:
                        bridged()

            def bridged():
                if true; then exec 5>out; sleep 0.01 & fi
                if true; then exec 5>&-; wait; fi

            def heap():
                from java.lang import Runtime, System
                System.gc()
                return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()
            """;

    /** Threads that the JVM starts and ends as it sees fit. */
    private static final String JVM_THREADS = "C[12] Compiler.*|GC Thread.*|G1 .*";

    private static final long SLACK_BYTES = 1 << 20;

    @TempDir
    Path home;

    @Test
    void tenThousandCommandsLeaveNothingBehind() {
        try (Pty pty = Pty.in(home).file("work.jysh", WORK).start()) {
            Path process = Path.of("/proc/" + pty.pid());
            pty.run("source work.jysh");
            // Enough to load all the code, and to fill the table of ended jobs that `wait` can still ask about.
            work(pty, 6);
            long heap = Long.parseLong(pty.run("print(heap())"));
            int descriptors = list(process.resolve("fd")).size();
            long threads = threads(process);
            work(pty, 10);
            pty.await(
                    "the descriptors to close",
                    () -> list(process.resolve("fd")).size() <= descriptors);
            pty.await("the threads to end", () -> threads(process) <= threads);
            assertThat(ProcessHandle.of(pty.pid()).orElseThrow().children()).isEmpty();
            assertThat(pty.run("jobs")).isEmpty();
            assertThat(Long.parseLong(pty.run("print(heap())"))).isLessThan(heap + SLACK_BYTES);
        }
    }

    private static void work(Pty pty, int thousands) {
        for (int i = 0; i < thousands; i++) {
            assertThat(pty.run("work(100)").lines().filter(line -> !line.matches("\\[1]( \\d+)?")))
                    .isEmpty();
        }
    }

    private static long threads(Path process) {
        return list(process.resolve("task")).stream()
                .filter(task -> !name(task).matches(JVM_THREADS))
                .count();
    }

    private static String name(Path task) {
        try {
            return Files.readString(task.resolve("comm")).strip();
        } catch (IOException ended) {
            return "";
        }
    }

    private static List<Path> list(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
