package dev.jysh.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs each script of a table in jysh and in the program that it was written for. {@code -Dscripts=REGEX} picks some. */
class AgreementTest {
    @TempDir
    Path scratch;

    @TestFactory
    List<DynamicTest> bash() throws IOException {
        return scripts("bash.txt", "bash", 300);
    }

    @TestFactory
    List<DynamicTest> python() throws IOException {
        return scripts("python.txt", "python3", 30);
    }

    private List<DynamicTest> scripts(String file, String peer, int fewest) throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        String table = Files.readString(Path.of("src/test/tables", file));
        for (String entry : table.split("\n(?!\\+ )")) {
            String script = entry.replace("\n+ ", "\n") + "\n";
            if (!entry.isBlank() && !entry.startsWith("#")) {
                tests.add(DynamicTest.dynamicTest(entry, () -> compare(script, peer)));
            }
        }
        assertThat(tests).hasSizeGreaterThan(fewest);
        Pattern wanted = Pattern.compile(System.getProperty("scripts", ""));
        tests.removeIf(test -> !wanted.matcher(test.getDisplayName()).find());
        return tests;
    }

    private void compare(String script, String peer) throws IOException, InterruptedException {
        ScratchHome forPeer = home();
        ScratchHome.Result expected = forPeer.run(List.of(peer, script(forPeer, script)), "");
        ScratchHome forJysh = home();
        ScratchHome.Result got = InProcess.run(forJysh, script);
        assertThat(summary(got, forJysh)).as("%s%s", script, got.errors()).isEqualTo(summary(expected, forPeer));
    }

    private static String script(ScratchHome home, String text) throws IOException {
        return Files.writeString(home.path().resolve("script"), text).toString();
    }

    private static String summary(ScratchHome.Result result, ScratchHome home) {
        return result.output().replace(home.path().toString(), "{home}") + "status " + result.status();
    }

    private ScratchHome home() throws IOException {
        ScratchHome home = new ScratchHome(Files.createTempDirectory(scratch, "case"));
        Path work = home.path().resolve("work");
        Files.createDirectory(work.resolve("sub"));
        for (String name : List.of("a.c", "b.c", "c d.txt", ".hidden", "sub/e.c")) {
            Files.createFile(work.resolve(name));
        }
        home.program("args", "for word; do printf '[%s]' \"$word\"; done; echo");
        return home;
    }
}
