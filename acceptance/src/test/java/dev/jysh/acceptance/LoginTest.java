package dev.jysh.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jysh.profiles.EnvironmentChange;
import dev.jysh.profiles.ProfileFolders;
import dev.jysh.profiles.RememberedEnvironment;
import dev.jysh.text.Utf8;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code jysh-login}: the system shell for programs, and jysh for people. */
class LoginTest {
    private static final String LOGIN =
            ScratchHome.PROJECT.resolve("bin/jysh-login").toString();

    @TempDir
    Path scratch;

    @Test
    void commandsScriptsAndPipesGoToTheSystemShellWithNoJava() throws Exception {
        ScratchHome.Result result = new ScratchHome(scratch).script("sh", """
                export JYSH_JAVA=/nonexistent
                jysh-login -c 'a="x y"; printf "[%s]" $a "$0" "$1"; echo' name 'one two'
                echo 'echo "script $1"' > script; jysh-login script -l
                echo 'echo piped; cat' | jysh-login
                jysh-login -c 'env | grep -ci ^jysh_[a-ik-z]; exit 7'
                """);
        assertThat(result).isEqualTo(new ScratchHome.Result("[x][y][name][one two]\nscript -l\npiped\n0\n", "", 7));
    }

    /** The launcher's sh and jysh's Java each apply the changes, and must agree whatever the bytes. */
    @Test
    void rememberedChangesApplyAsDataAndAsJyshAppliesThem() throws Exception {
        ScratchHome home = new ScratchHome(scratch);
        RememberedEnvironment remembered = ProfileFolders.locate(
                        Map.of(), home.path().toString(), "/")
                .open("sh", Assertions::fail)
                .environment();
        Random random = new Random(9);
        List<String> pieces = List.of("$(touch run)", "`touch run`", "'", "\"", "\\", "\n", ";", " ", "*", "[a]", ":");
        Map<String, String> inherited = new TreeMap<>();
        for (int i = 0; i < 60; i++) {
            String name = "T" + i + (i % 2 == 0 ? "PATH" : "");
            if (i % 3 > 0) {
                inherited.put(name, List.of("", "*", "[a]:*::x:*", "a b:'").get(random.nextInt(4)));
            }
            for (int change = random.nextInt(4); change >= 0; change--) {
                StringBuilder value = new StringBuilder();
                for (int piece = random.nextInt(5); piece > 0; piece--) {
                    value.append(
                            random.nextBoolean()
                                    ? pieces.get(random.nextInt(pieces.size()))
                                    : Utf8.decode(new byte[] {(byte) (1 + random.nextInt(255))}));
                }
                EnvironmentChange.Kind kind = EnvironmentChange.Kind.values()[random.nextInt(4)];
                remembered.remember(new EnvironmentChange(kind, name, value.toString()));
            }
        }
        List<String> start = new ArrayList<>(List.of("env"));
        inherited.forEach((name, value) -> start.add(name + "=" + value));
        Map<String, String> expected = new TreeMap<>(inherited);
        remembered.applyTo(expected);

        for (String launcher : List.of("jysh-login", "jysh", "sh " + LOGIN, "bash --posix " + LOGIN)) {
            List<String> command = new ArrayList<>(start);
            command.addAll(List.of("sh", "-c", launcher + " -c 'env -0'"));
            Map<String, String> actual = new TreeMap<>();
            for (String entry : home.run(command, "").output().split("\0")) {
                if (entry.matches("(?s)T\\d.*")) {
                    actual.put(entry.split("=", 2)[0], entry.split("=", 2)[1]);
                }
            }
            assertThat(actual).as(launcher).isEqualTo(expected);
        }
        assertThat(home.path().resolve("work")).isEmptyDirectory();
    }

    @Test
    void aDamagedOrNewerFileStopsNoCommand() throws Exception {
        ScratchHome.Result result = new ScratchHome(scratch).script("sh", """
                export JYSH_DIR=$PWD; mkdir profile_sh
                printf 'jysh environment 1\\nset A 1;\\nset $(touch run) x;\\nnoise\\nset OPTIND x;\\nset B 2;\\nset C cut' \\
                    > profile_sh/environment
                jysh-login -c 'echo "$A|$B|$C"; ls'
                printf 'jysh environment 2\\nset A 1;\\nend\\n' > profile_sh/environment
                jysh-login -c 'echo "[$A]"'
                """);
        assertThat(result).isEqualTo(new ScratchHome.Result("1|2|\nprofile_sh\n[]\n", "", 0));
    }

    @Test
    void aTerminalGetsJyshAndOnlyTheFirstReadsTheProfiles() {
        try (Pty pty = Pty.in(scratch)
                .file(".profile", "echo read >> ~/count; export MARK=set\n")
                .command(LOGIN)
                .start()) {
            assertThat(pty.run("echo $MARK ${6 * 7}")).isEqualTo("set 42");
            pty.enter(LOGIN).awaitPrompt(1);
            assertThat(pty.run("cat ~/count")).isEqualTo("read");
            pty.enter("exit").awaitPrompt(3);
            assertThat(pty.enter("exit 5").awaitExit()).isEqualTo(5);
        }
    }
}
