package dev.jysh.profiles;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jysh.text.OsPath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files that a release wrote must open whole in every later one. Add fixtures; never change one. */
class FixtureTest {
    @Test
    void version1Opens(@TempDir Path root) throws IOException {
        Scratch scratch = new Scratch(root);
        Path fixture = Path.of("src/test/fixtures/version-1/profile_sh");
        Files.createDirectories(scratch.file(""));
        for (String name : OsPath.list(fixture)) {
            Files.copy(fixture.resolve(name), scratch.file(name));
        }
        Profile profile = scratch.open();

        assertThat(Scratch.commands(profile.history().startingWith("")))
                .containsExactly("for f in files:\n\tcat caf\uDCE9 \\", "make test", "ls -l");
        assertThat(profile.history().get(1))
                .extracting(HistoryEntry::directory, HistoryEntry::status, HistoryEntry::durationMillis)
                .containsExactly("/src/app", 2, 1500L);
        assertThat(profile.history().get(4).startMillis()).isEqualTo(1_700_000_000_000L);
        assertThat(profile.bookmarks().all()).isEqualTo(Map.of("app", "/src/app", "odd", "/tmp/caf\uDCE9\tx"));
        assertThat(profile.directoryHistory().entries("/")).containsExactly("/src/app", "/tmp", "/");
        Map<String, String> environment = new HashMap<>(Map.of("PATH", "/bin", "PAGER", "more", "CFLAGS", "-O"));
        profile.environment().applyTo(environment);
        assertThat(environment)
                .isEqualTo(Map.of("PATH", "/opt/bin:/bin", "CFLAGS", "-O -g", "MOTTO", "two\nlines; $(caf\uDCE9)"));
        assertThat(scratch.warnings).isEmpty();
    }
}
