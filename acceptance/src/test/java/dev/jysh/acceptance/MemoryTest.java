package dev.jysh.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A shell that sits in a pane for weeks does not keep the memory of its largest capture. */
class MemoryTest {
    @Test
    void anIdleShellGivesBackTheMemoryOfADroppedCapture(@TempDir Path home) {
        try (Pty pty = Pty.in(home).start()) {
            Path status = Path.of("/proc/" + pty.pid() + "/status");
            pty.run("lines = !seq 30000000");
            assertThat(residentMegabytes(status)).isGreaterThan(300);
            pty.run("del lines");
            pty.await("the shell to shrink", () -> residentMegabytes(status) < 120);
        }
    }

    private static long residentMegabytes(Path status) {
        try {
            return Long.parseLong(Files.readString(status).replaceAll("(?s).*VmRSS:\\s*(\\d+).*", "$1")) / 1024;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
