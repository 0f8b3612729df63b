package dev.jysh.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * {@code hosts=} and {@code %px}, against two real sshd servers on loopback and a port that is closed. Their account
 * exists only in a copy of the password file, which only they see.
 */
class HostsTest {
    private static final List<Sshd> SERVERS = new ArrayList<>();
    private static ScratchHome home;

    @BeforeAll
    static void startServers(@TempDir Path scratch) throws Exception {
        assumeTrue(Namespaces.available(), "needs root and a mount namespace");
        home = new ScratchHome(scratch);
        home.bash("""
                ssh-keygen -q -t ed25519 -N '' -f host; ssh-keygen -q -t ed25519 -N '' -f key
                mkdir account bin
                { echo "tester:*:0:0::$PWD/account:/bin/sh"; cat /etc/passwd; } > passwd
                echo "server $(cat host.pub)" > known_hosts
                printf '%s\\n' 'HostName 127.0.0.1' 'HostKeyAlias server' 'User tester' "IdentityFile $PWD/key" \\
                    'IdentitiesOnly yes' "UserKnownHostsFile $PWD/known_hosts" 'KexAlgorithms curve25519-sha256' > ssh_config
                printf '#!/bin/sh\\nexec /usr/bin/ssh -F "%s/ssh_config" "$@"\\n' "$PWD" > bin/ssh; chmod +x bin/ssh
                """);
        for (String name : List.of("one", "two")) {
            SERVERS.add(start(name, assignPort(name)));
        }
        assignPort("dead");
    }

    @AfterAll
    static void stopServers() throws InterruptedException {
        for (Sshd server : SERVERS) {
            server.stop();
        }
    }

    @Test
    void itemsAreDataAndGoToEveryLivingHost() throws Exception {
        ScratchHome.Result result = jysh("""
                mark = '"!'
                items = $(printf 'a b\\n$(id)\\n{}\\ncaf\\351\\n') + ["it's\\nso"]
                r = items.each('printf "[%s]" $it "<$it>" ${it.upper()}$mark; echo; echo $SERVER', hosts=['1/one', 'dead', '1/two'])
                print(r.grep('^(one|two)$', prune=True), r.grep('^(one|two)$').uniq().sort(), r.status)
                """);
        assertThat(result.output()).isEqualTo("""
                ['[a b][<a b>][A B"!]', '[$(id)][<$(id)>][$(ID)"!]', '[{}][<{}>][{}"!]', \
                '[caf\\udce9][<caf\\udce9>][CAF\\udce9"!]', "[it's", "so][<it's", "so>][IT'S", 'SO"!]'] ['one', 'two'] 0
                """);
        assertThat(result.errors()).matches("each: dead is left out: .*Connection refused\\s*");
    }

    @Test
    void aFailureRunsOnceUnlessRetriesSaysOtherwise() throws Exception {
        ScratchHome.Result result = jysh("""
                r = SList([0, 3, 255]).each('echo x >> once$it; wc -l < once$it; exit $it', hosts=['one', 'two'])
                print(r, r.statuses)
                r = SList(['x']).each('echo x >> again; wc -l < again; false', hosts=['one'], retries=1)
                print(r, r.failed)
                print(SList(['x']).each('sleep 1000', hosts=['one'], timeout=0.5).status)
                """);
        assertThat(result.output()).isEqualTo("['1', '1', '1'] [0, 3, 255]\n['2'] ['x']\n124\n");
    }

    @Test
    void theItemsOfAHostThatIsLostGoElsewhere() throws Exception {
        SERVERS.add(start("frail", assignPort("frail")));
        // The command ends the sshd process of its own connection, which is its nearest ancestor of that name.
        Files.writeString(home.path().resolve("work/account/hang-up"), """
                p=$$; until ps -o comm= -p $p | grep -q ^sshd; do p=$(ps -o ppid= -p $p); done; kill -9 $p; sleep 5
                """);
        ScratchHome.Result result = jysh("""
                r = SList(['a', 'b', 'c']).each('[ $SERVER = one ] || sh hang-up; echo $it $SERVER', hosts=['frail', 'one'], jobs=1)
                print(r, r.status)
                """);
        assertThat(result.output()).isEqualTo("['a one', 'b one', 'c one'] 0\n");
        assertThat(result.errors()).contains("lost the connection to frail");
    }

    @Test
    void pxLabelsEachHostsOutputAndNamesTheDeadOne() throws Exception {
        ScratchHome.Result result = jysh("""
                %config Parallel.hosts = ['two', 'dead', 'one']
                word = 'a;  b'
                %px echo $word $SERVER | tr a-z A-Z
                echo $?
                r = %px -H one exit 4
                print(r, r['one'].status)
                """);
        assertThat(result.output()).isEqualTo("two: A;  B TWO\none: A;  B ONE\n255\n{'one': []} 4\n");
        assertThat(result.errors()).contains("dead: ssh: connect to host 127.0.0.1");
    }

    @Test
    void ctrlCStopsTheRemoteCommandsAndKeepsWhatFinished() throws Exception {
        Path started = home.path().resolve("work/account/started");
        try (Pty pty = Pty.in(home.path()).start()) {
            pty.run("export PATH=~/work/bin:$PATH");
            pty.enter(
                    "r = SList([0, 1000]).each('[ $it = 0 ] || echo $$ > started; echo $it; exec sleep $it', hosts=['1/one'])");
            pty.awaitText("1/2")
                    .await("the second command", () -> started.toFile().length() > 0);
            ProcessHandle sleeper = ProcessHandle.of(
                            Long.parseLong(Files.readString(started).strip()))
                    .orElseThrow();
            pty.keys("C-c").awaitPrompt();
            assertThat(pty.run("print(r, r.unfinished)")).isEqualTo("['0'] ['1000']");
            pty.await("the remote command's end", () -> sleeper.info().command().isEmpty());
        }
    }

    /** Gives a name in the client's configuration a port on which nothing listens yet. */
    private static int assignPort(String name) throws Exception {
        int port = Sshd.freePort();
        home.bash("printf 'Host %s\\n  Port %d\\n' >> ssh_config".formatted(name, port));
        return port;
    }

    private static Sshd start(String name, int port) throws Exception {
        return Sshd.start(home, name, """
        -f /dev/null -h "$PWD/host" -o ListenAddress=127.0.0.1:%d -o AuthorizedKeysFile="$PWD/key.pub" \
        -o AuthenticationMethods=publickey -o AllowUsers=tester -o StrictModes=no -o UsePAM=no -o PidFile=none \
        -o SetEnv=SERVER=%s""".formatted(port, name));
    }

    private static ScratchHome.Result jysh(String script) throws Exception {
        ScratchHome.Result result = home.script("jysh", "export PATH=$PWD/bin:$PATH\n" + script);
        assertThat(result.status()).as(result.errors()).isZero();
        return result;
    }
}
