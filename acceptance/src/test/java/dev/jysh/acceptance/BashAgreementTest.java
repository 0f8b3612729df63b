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

/** Runs each script of {@code tables/bash.txt} in jysh and in bash. {@code -Dscripts=REGEX} picks some. */
class BashAgreementTest {
    @TempDir
    Path scratch;

    @TestFactory
    List<DynamicTest> scripts() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        String table = Files.readString(Path.of("src/test/tables/bash.txt"));
        for (String entry : table.split("\n(?!\\+ )")) {
            String script = entry.replace("\n+ ", "\n") + "\n";
            if (!entry.isBlank() && !entry.startsWith("#")) {
                tests.add(DynamicTest.dynamicTest(entry, () -> compare(script)));
            }
        }
        assertThat(tests).hasSizeGreaterThan(300);
        Pattern wanted = Pattern.compile(System.getProperty("scripts", ""));
        tests.removeIf(test -> !wanted.matcher(test.getDisplayName()).find());
        return tests;
    }

    private void compare(String script) throws IOException, InterruptedException {
        ScratchHome forBash = home();
        ScratchHome.Result expected = forBash.run(List.of("bash", script(forBash, script)), "");
        ScratchHome forJysh = home();
        ScratchHome.Result got = InProcess.run(forJysh, script);
        assertThat(summary(got, forJysh)).as("%s%s", script, got.errors()).isEqualTo(summary(expected, forBash));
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
