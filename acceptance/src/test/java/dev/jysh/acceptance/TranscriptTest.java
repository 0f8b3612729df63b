package dev.jysh.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jysh.text.Utf8;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs every {@link Transcript} under {@code src/test/transcripts}, and the examples in the README and the docs. {@code
 * -Dtranscripts=REGEX} picks those whose file or name matches.
 */
class TranscriptTest {
    private static final int AT_A_TIME = 2;

    @TempDir
    Path scratch;

    private final ExecutorService pool = Executors.newFixedThreadPool(AT_A_TIME);

    @AfterEach
    void stop() {
        pool.shutdownNow();
    }

    @TestFactory
    List<DynamicTest> transcripts() throws IOException {
        List<Transcript> all = new ArrayList<>();
        for (Path file : files("acceptance/src/test/transcripts", ".txt")) {
            List<Transcript> found = Transcript.parse(file.getFileName().toString(), read(file));
            assertThat(found).as("the transcripts in %s", file).isNotEmpty();
            all.addAll(found);
        }
        for (Path page : Stream.concat(files("README.md", ".md").stream(), files("docs", ".md").stream())
                .toList()) {
            all.addAll(Transcript.inPage(ScratchHome.PROJECT.relativize(page).toString(), read(page)));
        }
        Pattern wanted = Pattern.compile(System.getProperty("transcripts", ""));
        all.removeIf(transcript -> !wanted.matcher(transcript.name()).find());
        assertThat(all).as("the transcripts that match '%s'", wanted).isNotEmpty();
        return all.stream().map(this::start).toList();
    }

    private DynamicTest start(Transcript transcript) {
        Future<List<String>> faults = pool.submit(() -> {
            List<String> found = faults(transcript, "jysh");
            if (transcript.holdsInBash()) {
                found.addAll(faults(transcript, "bash"));
            }
            return found;
        });
        return DynamicTest.dynamicTest(transcript.name(), () -> {
            if (!faults.get().isEmpty()) {
                throw new AssertionError(transcript.name() + "\n" + String.join("\n", faults.get()));
            }
        });
    }

    /** bash words its errors differently, so only its output and status count. */
    private List<String> faults(Transcript transcript, String shell) throws IOException, InterruptedException {
        ScratchHome home = new ScratchHome(Files.createTempDirectory(scratch, shell));
        List<String> faults = new ArrayList<>();
        for (Transcript.Session session : transcript.sessions()) {
            ScratchHome.Result result = session.arguments().isEmpty()
                    ? home.script(shell, session.script())
                    : home.run(
                            Stream.concat(Stream.of(shell), session.arguments().stream())
                                    .toList(),
                            session.script());
            String output = result.output().replace(home.path().toString(), "{home}");
            String errors = result.errors().replace(home.path().toString(), "{home}");
            boolean errorsHold = session.errors().isEmpty()
                    ? errors.isEmpty()
                    : session.errors().stream().allMatch(errors::contains);
            if (!output.equals(session.output())
                    || result.status() != session.status()
                    || !(errorsHold || shell.equals("bash"))) {
                faults.add(
                        "-- expected status %d, errors %s and output:\n%s-- %s gave status %d and output:\n%s-- errors:\n%s"
                                .formatted(
                                        session.status(),
                                        session.errors(),
                                        session.output(),
                                        shell,
                                        result.status(),
                                        output,
                                        errors));
            }
        }
        return faults;
    }

    private static List<Path> files(String place, String ending) throws IOException {
        Path root = ScratchHome.PROJECT.resolve(place);
        try (Stream<Path> files = Files.exists(root) ? Files.walk(root) : Stream.empty()) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }

    private static String read(Path file) throws IOException {
        return Utf8.decode(Files.readAllBytes(file));
    }
}
