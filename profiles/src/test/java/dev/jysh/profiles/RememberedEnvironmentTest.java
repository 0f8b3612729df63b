package dev.jysh.profiles;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jysh.profiles.EnvironmentChange.Kind;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RememberedEnvironmentTest {
    private final RememberedEnvironment remembered = Profile.inMemory().environment();

    @Test
    void listEntriesGoOnTopOfWhatIsInheritedAndNeverDouble() throws StateException {
        remember(Kind.APPEND, "PATH", ":/z:/bin");
        remember(Kind.PREPEND, "PATH", "/a:/b:");
        remember(Kind.APPEND, "PATH", "/a");
        remember(Kind.APPEND, "MANPATH", "/m");
        assertThat(startTwice(Map.of("PATH", "/bin:/b"))).isEqualTo(Map.of("PATH", "/a:/b:/bin:/z", "MANPATH", "/m"));
    }

    @Test
    void textIsAddedOnce() throws StateException {
        remember(Kind.APPEND, "FLAGS", " -g");
        remember(Kind.PREPEND, "FLAGS", "-a ");
        remember(Kind.APPEND, "FLAGS", " -h");
        assertThat(startTwice(Map.of("FLAGS", "-O"))).isEqualTo(Map.of("FLAGS", "-a -O -g -h"));
    }

    @Test
    void settingAndUnsettingIgnoreWhatIsInherited() throws StateException {
        remember(Kind.APPEND, "A", "lost");
        remember(Kind.SET, "A", "1");
        remember(Kind.APPEND, "A", "1");
        remember(Kind.UNSET, "B", "");
        remember(Kind.SET, "C", "new");
        assertThat(remembered.forget("C")).isTrue();
        assertThat(startTwice(Map.of("A", "0", "B", "0", "C", "old"))).isEqualTo(Map.of("A", "11", "C", "old"));
    }

    private void remember(Kind kind, String name, String value) throws StateException {
        remembered.remember(new EnvironmentChange(kind, name, value));
    }

    private Map<String, String> startTwice(Map<String, String> inherited) {
        Map<String, String> environment = new HashMap<>(inherited);
        remembered.applyTo(environment);
        Map<String, String> nested = new HashMap<>(environment);
        remembered.applyTo(nested);
        assertThat(nested).isEqualTo(environment);
        return environment;
    }
}
