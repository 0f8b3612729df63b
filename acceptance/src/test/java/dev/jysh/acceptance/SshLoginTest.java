package dev.jysh.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Logs in through a real sshd on loopback, to an account whose shell is {@code jysh-login}. The account exists only in
 * a copy of the password file, which only that sshd sees.
 */
class SshLoginTest {
    private static ScratchHome client;
    private static Path account;
    private static Sshd server;

    @BeforeAll
    static void startServer(@TempDir Path scratch) throws Exception {
        assumeTrue(Namespaces.available(), "needs root and a mount namespace");
        client = new ScratchHome(scratch);
        account = Files.createDirectory(client.path().resolve("account"));
        int port = Sshd.freePort();
        client.bash("""
                ssh-keygen -q -t ed25519 -N '' -f host; ssh-keygen -q -t ed25519 -N '' -f key
                { echo "tester:*:0:0::$HOME/account:$(command -v jysh-login)"; cat /etc/passwd; } > passwd
                cat > sshd_config <<END
                ListenAddress 127.0.0.1:%1$d
                HostKey $PWD/host
                AuthorizedKeysFile $PWD/key.pub
                AuthenticationMethods publickey
                AllowUsers tester
                StrictModes no
                UsePAM no
                PidFile none
                SetEnv JAVA_HOME=$JAVA_HOME
                Subsystem sftp /usr/lib/openssh/sftp-server
                END
                echo "[127.0.0.1]:%1$d $(cat host.pub)" > known_hosts
                cat > ssh_config <<END
                HostName 127.0.0.1
                Port %1$d
                User tester
                IdentityFile $PWD/key
                IdentitiesOnly yes
                UserKnownHostsFile $PWD/known_hosts
                BatchMode yes
                END
                echo 'echo Welcome from the profile' > ~/account/.profile
                HOME=$HOME/account jysh -c '%%env REMEMBERED=yes'
                """.formatted(port));
        server = Sshd.start(client, "sshd", "-f \"$PWD/sshd_config\"");
    }

    @AfterAll
    static void stopServer() throws InterruptedException {
        if (server != null) {
            server.stop();
        }
    }

    @Test
    void anInteractiveLoginGetsJyshWithJobControl() {
        try (Pty pty = Pty.in(client.path())
                .command("ssh", "-F", "work/ssh_config", "server")
                .start()) {
            assertThat(pty.screen()).contains("Welcome from the profile");
            assertThat(pty.run("echo $REMEMBERED ${6 * 7}")).isEqualTo("yes 42");
            pty.enter("sh -c 'echo started; exec sleep 100'").awaitLine("started");
            pty.keys("C-z").awaitText("Stopped").awaitPrompt();
            pty.run("kill -9 %1");
            pty.await("the job to go", () -> pty.run("jobs").isEmpty());
            assertThat(pty.enter("exit 4").awaitExit()).isEqualTo(4);
        }
    }

    @Test
    void aRemoteCommandIsPosixAndPrintsNothingElse() throws Exception {
        assertThat(client.bash("""
                echo input | ssh -F ssh_config server 'x="a b"; for w in $x $REMEMBERED; do echo $w; done; cat; exit 3' ||
                    echo $?
                """)).isEqualTo("a\nb\nyes\ninput\n3\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "scp -O -F ssh_config sent server:there; scp -O -F ssh_config server:there back",
                "scp -F ssh_config sent server:there; scp -F ssh_config server:there back",
                "printf 'put sent there\\nget there back\\n' | sftp -F ssh_config -b - server",
                "rsync -e 'ssh -F ssh_config' sent 'server:a b'; rsync -e 'ssh -F ssh_config' 'server:a b' back"
            })
    void filesGoThereAndBack(String copies) throws Exception {
        assertThat(client.bash(
                        "rm -f back; head -c 300000 /dev/urandom > sent\n" + copies + "\ncmp sent back && echo intact"))
                .endsWith("intact\n");
    }

    @Test
    void gitClones() throws Exception {
        Files.writeString(Files.createDirectory(account.resolve("project")).resolve("file"), "cloned\n");
        assertThat(client.bash("""
                (cd ~/account/project; git init -q; git add .; git -c user.name=t -c user.email=t@t commit -qm first)
                GIT_SSH_COMMAND='ssh -F ssh_config' git clone -q server:project
                cat project/file
                """)).isEqualTo("cloned\n");
    }
}
