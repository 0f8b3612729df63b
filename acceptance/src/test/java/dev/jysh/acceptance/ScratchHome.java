package dev.jysh.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jysh.text.Utf8;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A home directory of its own in which to run the launchers, with no terminal. */
public final class ScratchHome {
    /** The checkout; Maven runs a module's tests in the module's folder. */
    public static final Path PROJECT = Path.of("..").toAbsolutePath().normalize();

    /** Enough for a Maven build on a busy machine. */
    private static final long PATIENCE_SECONDS = 600;

    /** What a program printed, as {@link Utf8} text, and how it ended. */
    public record Result(String output, String errors, int status) {}

    private final Path scratch;
    private final Path home;

    /** Makes {@code home/work} inside an empty folder, which the caller deletes. */
    public ScratchHome(Path scratch) throws IOException {
        this.scratch = scratch.toRealPath();
        home = this.scratch.resolve("home");
        Files.createDirectories(home.resolve("work"));
    }

    public Path path() {
        return home;
    }

    /** Puts a program written in sh on the {@code PATH}. */
    public void program(String name, String text) throws IOException {
        Path file = Files.createDirectories(home.resolve(".local/bin")).resolve(name);
        Files.writeString(file, "#!/bin/sh\n" + text + "\n");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
    }

    /** Runs a script file with {@code jysh} or another shell. */
    public Result script(String shell, String text) throws IOException, InterruptedException {
        Path file = Files.write(scratch.resolve("script"), Utf8.encode(text));
        return run(List.of(shell, file.toString()), "");
    }

    /** Runs a script in bash, of which every command must succeed, and gives its output. */
    public String bash(String text) throws IOException, InterruptedException {
        Result result = script("bash", "set -e\n" + text);
        assertThat(result.status()).as(result.output() + result.errors()).isZero();
        return result.output();
    }

    /** Runs a command to its end. The first word may be {@code jysh} or {@code jysh-login}. */
    public Result run(List<String> command, String input) throws IOException, InterruptedException {
        Path in = Files.write(Files.createTempFile(scratch, "in", ""), Utf8.encode(input));
        Path out = Files.createTempFile(scratch, "out", "");
        Path err = Files.createTempFile(scratch, "err", "");
        Process process = prepare(command)
                .redirectInput(in.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
            throw new AssertionError(command + " did not end; it printed:\n" + read(out) + read(err));
        }
        return new Result(read(out), read(err), process.exitValue());
    }

    /** A command with this home's directory and bare environment, for a test that starts it itself. */
    public ProcessBuilder prepare(List<String> command) {
        List<String> words = new ArrayList<>(command);
        if (words.get(0).startsWith("jysh")) {
            words.set(0, PROJECT.resolve("bin").resolve(words.get(0)).toString());
        }
        ProcessBuilder builder =
                new ProcessBuilder(words).directory(home.resolve("work").toFile());
        builder.environment().clear();
        builder.environment()
                .putAll(Map.of(
                        "HOME",
                        home.toString(),
                        "PATH",
                        PROJECT.resolve("bin") + ":" + home.resolve(".local/bin")
                                + ":/usr/local/bin:/usr/bin:/bin:/usr/sbin:/sbin",
                        "JAVA_HOME",
                        System.getProperty("java.home"),
                        "LANG",
                        "C.UTF-8",
                        "TZ",
                        "UTC"));
        return builder;
    }

    private static String read(Path file) throws IOException {
        return Utf8.decode(Files.readAllBytes(file));
    }
}
