package dev.jysh.acceptance;

import dev.jysh.text.Utf8;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A private tmux server, which the first command starts. */
record Tmux(Path socket, Path config) {
    String call(String... arguments) {
        return feed(new byte[0], List.of(arguments));
    }

    /** Runs one tmux command line with this on its standard input, and gives its output. */
    String feed(byte[] input, List<String> arguments) {
        List<String> command = new ArrayList<>(List.of("tmux", "-u", "-S", socket.toString(), "-f", config.toString()));
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().remove("TMUX");
        builder.environment().put("SHELL", "/bin/sh");
        builder.environment().put("LC_ALL", "C.UTF-8");
        try {
            Process client = builder.start();
            try (OutputStream stdin = client.getOutputStream()) {
                stdin.write(input);
            }
            String output = Utf8.decode(client.getInputStream().readAllBytes());
            if (client.waitFor() != 0) {
                throw new AssertionError("tmux " + arguments + " failed: " + output);
            }
            return output;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new AssertionError("interrupted while tmux ran " + arguments, e);
        }
    }
}
