package dev.jysh.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is broken, a login says what it is and still gives a prompt. */
class LockOutTest {
    private static final String LOGIN =
            ScratchHome.PROJECT.resolve("bin/jysh-login").toString();

    @TempDir
    Path home;

    private PtySetup login() {
        return Pty.in(home).size(200, 40).command(LOGIN);
    }

    private PtySetup loginAfter(String preparation) {
        return login().command("sh", "-c", preparation + " && exec \"$0\"", LOGIN);
    }

    /** The mounts are private to the login. */
    private PtySetup loginAfterMounting(String mounts) {
        assumeTrue(Namespaces.available(), "needs root and a mount namespace");
        return login().command("unshare", "--mount", "sh", "-c", mounts + " && exec \"$0\"", LOGIN);
    }

    private static void assertGivesSystemShell(PtySetup setup, String reason) {
        try (Pty pty = setup.file(".jysh/profile_sh/environment", "jysh environment 1\nset KEPT yes;\nend\n")
                .launch()) {
            pty.awaitText(reason).awaitText("starting the system shell instead");
            pty.enter("echo; echo \"${BASH_VERSION:+bash} $KEPT $(env | grep -c JYSH_LAUNCH)\"")
                    .awaitLine("bash yes 0");
        }
    }

    private static void assertGivesJysh(PtySetup setup, String... warnings) {
        try (Pty pty = setup.start()) {
            assertThat(pty.run("echo ${6 * 7} | cat")).endsWith("42").doesNotContain("Exception");
            assertThat(pty.scrollback()).contains(warnings);
        }
    }

    @Test
    void noJava() {
        PtySetup setup = loginAfterMounting(
                "mount -t tmpfs none \"$JAVA_HOME\" && { [ ! -d /usr/lib/jvm ] || mount -t tmpfs none /usr/lib/jvm; }");
        assertGivesSystemShell(setup, "found no Java 17 or later");
    }

    @Test
    void aJavaThatFails() {
        PtySetup setup = loginAfter("chmod +x java")
                .file("java", "#!/bin/sh\necho 'libjvm.so: file too short' >&2; exit 1\n")
                .env("JYSH_JAVA", home + "/java");
        assertGivesSystemShell(setup, "libjvm.so: file too short");
    }

    @Test
    void wrongOptionsForJava() {
        assertGivesSystemShell(login().env("JYSH_JAVA_OPTIONS", "-Xmx1k"), "cannot run jysh");
    }

    @Test
    void tooLittleMemoryForJava() {
        assertGivesSystemShell(loginAfter("ulimit -v 100000"), "cannot run jysh");
    }

    @Test
    void aNativeLibraryThatDoesNotLoad() {
        assertGivesSystemShell(login().env("JYSH_JAVA_OPTIONS", "-Dos.arch=unheard-of"), "native library");
    }

    @Test
    void aWrongJavaHome() {
        assertGivesJysh(
                login().env("JAVA_HOME", "/nonexistent")
                        .file(".profile", "PATH=$PATH:" + System.getProperty("java.home") + "/bin"),
                "there is no Java in JAVA_HOME");
    }

    @Test
    void aBrokenConfiguration() {
        assertGivesJysh(login().config("c.Shell.automagic = (", "raise SystemExit"), "config.jysh");
    }

    @Test
    void aProfileWithASyntaxError() {
        assertGivesJysh(login().file(".profile", "if then fi (\n"), ".profile");
    }

    @Test
    void aProfileThatFails() {
        assertGivesJysh(login().file(".profile", "set -e\nfalse\necho $UNSET_NAME ${X?}\n"), "stopped with status");
    }

    @ParameterizedTest
    @ValueSource(strings = {".profile", ".jysh/profile_sh/config.jysh", ".jysh/profile_sh/startup/first.jysh"})
    void aFileThatHangsUntilCtrlC(String file) {
        try (Pty pty =
                login().file(file, "sh -c 'echo hanging; exec sleep 1000'\n").launch()) {
            pty.awaitLine("hanging").keys("C-c");
            assertThat(pty.run("echo ${6 * 7}")).isEqualTo("42");
            pty.enter("sh -c 'echo again; exec sleep 1000'").awaitLine("again").keys("C-c");
            assertThat(pty.run("echo $?")).isEqualTo("130");
        }
    }

    @Test
    void aProfileThatStartsJysh() {
        assertGivesJysh(login().file(".profile", "echo once; exec '" + LOGIN + "'\n"), "once");
    }

    @Test
    void aMissingHome() {
        Path missing = home.resolve("missing");
        assertGivesJysh(login().unset("JYSH_DIR").env("HOME", missing.toString()), missing.toString());
        assertThat(missing).doesNotExist();
    }

    @Test
    void aReadOnlyHome() {
        assertGivesJysh(loginAfterMounting("mount -t tmpfs -o ro none \"$HOME\" && cd"), "Read-only file system");
    }

    @Test
    void aFullDisk() {
        String fill = "mount -t tmpfs -o size=4k none \"$HOME\" && cd && head -c 4096 /dev/zero > full";
        assertGivesJysh(loginAfterMounting(fill).env("TMPDIR", home.toString()), "No space left on device");
    }

    @Test
    void aDeletedDirectory() {
        assertGivesJysh(loginAfter("mkdir gone && cd gone && rmdir ../gone"), "/gone was deleted");
    }
}
