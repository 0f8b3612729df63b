package dev.jysh.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.jysh.shell.syntax.Quoting;
import dev.jysh.text.OsPath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Installs the packages that this build made, and a fresh clone, outside the checkout, and works in each. */
class InstallTest {
    private static final Path PACKAGES = ScratchHome.PROJECT.resolve("console/target");
    private static final String THIS_JAVA = System.getProperty("java.home");

    private ScratchHome home;
    private Path work;

    @BeforeEach
    void makeHome(@TempDir Path scratch) throws IOException {
        Files.setPosixFilePermissions(scratch, PosixFilePermissions.fromString("rwxr-xr-x"));
        home = new ScratchHome(scratch);
        work = home.path().resolve("work");
    }

    /** The Java that runs the tests, and release 17 and 25 where they are installed. */
    static Set<String> javas() throws IOException {
        Set<String> homes = new TreeSet<>(Set.of(THIS_JAVA));
        Path installed = Path.of("/usr/lib/jvm");
        for (String name : Files.isDirectory(installed) ? OsPath.list(installed) : List.<String>of()) {
            if (name.matches(".*-(17|25)-.*") && Files.isExecutable(installed.resolve(name + "/bin/java"))) {
                homes.add(installed.resolve(name).toRealPath().toString());
            }
        }
        return homes;
    }

    private String sh(String script) throws Exception {
        String preamble = "umask 022; packages=%s project=%s\n"
                .formatted(Quoting.always(PACKAGES.toString()), Quoting.always(ScratchHome.PROJECT.toString()));
        return home.bash(preamble + script);
    }

    private Path installTarball(String java) throws Exception {
        sh("""
                tar -xzf "$packages"/jysh-*.tar.gz
                JAVA_HOME=%s jysh-*/scripts/install --prefix 'my prefix é'
                rm -r jysh-*
                """.formatted(java));
        return OsPath.resolve(work.toString(), "my prefix é");
    }

    private void doTheMainJob(Path prefix, String java) throws Exception {
        sh("""
                rm -rf repo ~/.jysh; hg init repo; cd repo
                touch kept junk.o; hg add kept
                """);
        PtySetup setup = Pty.in(home.path()).env("JAVA_HOME", java).command(OsPath.text(prefix) + "/bin/jysh");
        try (Pty pty = setup.directory(work.resolve("repo")).start()) {
            pty.run("out = !hg status");
            pty.run("junk = out.grep(r'^\\?').fields(1)");
            pty.run("rm $junk.s");
            assertThat(pty.run("ls -1")).isEqualTo("kept");
            pty.enter("vim -u NONE kept").awaitForeground("vim").awaitText("\"kept\"");
            pty.keys("C-z").awaitText("Stopped").awaitPrompt();
            pty.enter("fg").awaitForeground("vim").enter(":q").awaitPrompt(7);
            pty.run("%bookmark here");
            pty.run("%env VISUAL=vim");
        }
        try (Pty pty = setup.directory(home.path()).start()) {
            pty.run("cd here");
            assertThat(pty.run("echo $VISUAL *")).isEqualTo("vim kept");
        }
    }

    @ParameterizedTest
    @MethodSource("javas")
    void theTarballInstallsAndDoesTheMainJob(String java) throws Exception {
        Path prefix = installTarball(java);
        assertThat(sh("JAVA_HOME=" + java + " my*/bin/jysh doctor")).contains(java, "/lib/jysh/archives/");
        assertThat(sh("man -M my*/share/man jysh-login")).contains("LOGIN SHELL");
        doTheMainJob(prefix, java);
    }

    @Test
    void aCloneBuildsOnFirstUseAndOnChangeAndOutlivesItsCheckout() throws Exception {
        String path = Quoting.always(System.getenv("PATH"));
        assertThat(sh("PATH=$PATH:" + path + """

                rsync -a --exclude=target --exclude=.git "$project/" origin
                (cd origin; git init -q; git add .; git -c user.name=t -c user.email=t@t commit -qm all)
                git clone -q "file://$PWD/origin" 'a clone'
                run() { 'a clone/bin/jysh' "$@" 2>> progress; }
                builds() { grep -c building progress; }
                run -c 'echo together' & run -c 'echo together'; wait $!; builds
                run -c true; builds
                usage='a clone/console/src/main/java/dev/jysh/console/start/Usage.java'
                sed -i 's/Usage: jysh/Changed: jysh/' "$usage"
                run --help | grep -o Changed; builds
                cp "$usage" good; echo broken >> "$usage"
                run -c 'echo the one before'; grep -o 'the build failed' progress
                cp good "$usage"
                'a clone/scripts/install' --prefix=installed > /dev/null
                rm -rf origin 'a clone'
                """))
                .isEqualTo("together\ntogether\n1\n1\nChanged\n2\nthe one before\nthe build failed\n");
        for (String java : javas()) {
            sh("cd installed/lib/jysh; ./make-archive " + java + "/bin/java . archives");
            doTheMainJob(work.resolve("installed"), java);
        }
    }

    @Test
    void anotherUserRunsItWithNoExecutableTemporaryFolder() throws Exception {
        assumeTrue(Namespaces.available(), "needs root and a mount namespace");
        assertThat(sh("""
                tar -xzf "$packages"/jysh-*.tar.gz
                unshare --mount bash -ec '
                    mount -t tmpfs -o mode=755 none /mnt
                    (umask 077; jysh-*/scripts/install --prefix /mnt > /dev/null); cd /
                    mount -t tmpfs -o noexec,mode=1777 none /tmp
                    HOME=/tmp setpriv --reuid=65534 --regid=65534 --clear-groups \\
                        /mnt/bin/jysh -c "id -u; /mnt/bin/jysh doctor"'
                """)).startsWith("65534\n").doesNotContain("FAULT");
    }

    @Test
    void anUpgradeLeavesARunningShellWhole() throws Exception {
        Path prefix = installTarball(THIS_JAVA);
        try (Pty pty =
                Pty.in(home.path()).command(OsPath.text(prefix) + "/bin/jysh").start()) {
            // Every class of the new jar lies at another offset.
            sh("""
                    tar -xzf "$packages"/jysh-*.tar.gz; mkdir classes
                    (cd classes; jar=$(echo ../jysh-*/lib/jysh/jysh.jar); "$JAVA_HOME/bin/jar" -xf $jar
                        "$JAVA_HOME/bin/jar" -c0Mf $jar .)
                    jysh-*/scripts/install --prefix my*
                    """);
            assertThat(pty.run("print($(printf 'a,b\\n1,2\\n').table()['b'].s)"))
                    .isEqualTo("2");
            assertThat(pty.run("%timeit?")).contains("timeit").doesNotContain("internal error");
        }
        assertThat(sh("my*/bin/jysh doctor")).doesNotContain("FAULT");
    }

    @Test
    void aChangedJavaGetsANewArchiveQuietly() throws Exception {
        Path prefix = installTarball(THIS_JAVA);
        assertThat(sh("touch -d 2001-01-01 my*/lib/jysh/archives/*/jvm.time; my*/bin/jysh doctor || true"))
                .contains("there is none for this Java");
        try (Pty pty =
                Pty.in(home.path()).command(OsPath.text(prefix) + "/bin/jysh").start()) {
            sh("until my*/bin/jysh doctor; do sleep 1; done");
            assertThat(pty.screen().lines()).hasSize(1);
        }
    }

    @Test
    void doctorFindsADamagedArchiveAndItsRemedyWorks() throws Exception {
        installTarball(THIS_JAVA);
        assertThat(sh("""
                classes=$(echo my*/lib/jysh/archives/*/classes); rm -f "$classes"; echo junk > "$classes"
                my*/bin/jysh doctor > report || grep -o 'does not load' report
                eval "$(sed -n 's/.*to mend: run: //p' report)"
                my*/bin/jysh doctor > report
                """)).isEqualTo("does not load\n");
    }

    @Test
    void uninstallingRefusesWhileItIsALoginShell() throws Exception {
        assumeTrue(Namespaces.available(), "needs root and a mount namespace");
        installTarball(THIS_JAVA);
        assertThat(sh("""
                ln -s my*/bin/jysh-login link
                { cat /etc/passwd; echo "tester:*:4321:4321::/:$PWD/link"; } > passwd
                unshare --mount sh -c 'mount --bind passwd /etc/passwd; "$0" --uninstall --prefix my*' \\
                    "$project/scripts/install" 2>&1 | grep -o 'login shell of: tester'
                my*/bin/jysh -c 'echo still here'
                "$project/scripts/install" --uninstall --prefix my* > /dev/null
                find my* ! -type d
                """)).isEqualTo("login shell of: tester\nstill here\n");
    }

    /** dpkg works on overlays that vanish with the namespace. */
    @Test
    void theDebianPackageRegistersItselfAndGoesCleanly() throws Exception {
        assumeTrue(Namespaces.available() && Files.exists(Path.of("/usr/bin/dpkg")), "needs root and dpkg");
        assertThat(sh("""
                cp "$packages"/jysh_*.deb jysh.deb; mkdir layers
                dpkg-deb --field jysh.deb Depends | grep -o java17-runtime-headless
                unshare --mount bash -ec '
                    mount -t tmpfs none layers
                    for top in etc usr var; do
                        mkdir layers/$top layers/$top.work
                        mount -t overlay -o lowerdir=/$top,upperdir=layers/$top,workdir=layers/$top.work none /$top
                    done
                    dpkg --force-depends --no-triggers -i jysh.deb >&2
                    grep -x /usr/bin/jysh-login /etc/shells
                    /usr/bin/jysh -c "6 * 7"
                    echo "tester:*:4321:4321::/:/usr/bin/jysh-login" >> /etc/passwd
                    dpkg --no-triggers -r jysh >&2 || echo refused
                    sed -i /^tester:/d /etc/passwd
                    dpkg --no-triggers -r jysh >&2
                    grep jysh /etc/shells || ls -d /usr/lib/jysh || echo gone'
                """)).isEqualTo("java17-runtime-headless\n/usr/bin/jysh-login\n42\nrefused\ngone\n");
    }
}
