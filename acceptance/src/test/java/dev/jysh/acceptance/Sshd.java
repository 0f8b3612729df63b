package dev.jysh.acceptance;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.List;

/** A real sshd on loopback, in a mount namespace where {@code work/passwd} stands in for the password file. */
final class Sshd {
    private final Process process;

    private Sshd(Process process) {
        this.process = process;
    }

    static int freePort() throws IOException {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            return free.getLocalPort();
        }
    }

    /**
     * Starts one that logs to {@code work/NAME.log}, and waits until it listens.
     *
     * @param options more of its command line, as text for sh
     */
    static Sshd start(ScratchHome home, String name, String options) throws IOException, InterruptedException {
        String script = """
        mount --bind passwd /etc/passwd; mount -t tmpfs -o mode=755 none /run; mkdir -m 755 /run/sshd
        mount -t tmpfs none /var/log
        exec /usr/sbin/sshd -D -E "$PWD/%s.log" %s
        """.formatted(name, options);
        Process process =
                home.prepare(List.of("unshare", "--mount", "sh", "-ec", script)).start();
        home.bash("until grep -qs 'Server listening' " + name + ".log; do kill -0 " + process.pid()
                + "; sleep 0.05; done");
        return new Sshd(process);
    }

    void stop() throws InterruptedException {
        process.destroy();
        process.waitFor();
    }
}
