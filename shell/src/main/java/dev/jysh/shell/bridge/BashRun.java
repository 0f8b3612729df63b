package dev.jysh.shell.bridge;

import dev.jysh.jobs.Descriptor;
import dev.jysh.jobs.Job;
import dev.jysh.jobs.SystemFailure;
import dev.jysh.shell.state.Environment;
import dev.jysh.shell.state.ShellState;
import dev.jysh.shell.state.Streams;
import dev.jysh.shell.state.Variables;
import dev.jysh.text.Utf8;
import java.io.Closeable;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One run of the system shell: what to start it with, and what to do when it has ended. */
public final class BashRun implements Closeable {
    /** How the code ended. */
    public enum Ending {
        COMPLETED,
        /** By {@code exit}. */
        EXITED,
        /** By {@code set -e}, a fatal expansion or a signal. */
        FAILED,
        /** By {@code exec}, or under an {@code EXIT} trap of its own; no changes came back. */
        VANISHED
    }

    /**
     * The shell that wants the code's changes.
     *
     * @param streams its own descriptors, without the command's redirections
     */
    public record Owner(Streams streams, JobRequests.Builtins builtins) {}

    /** dash takes one digit in a redirection, and the code's own descriptors are most often 3 to 7. */
    private static final int HIGHEST_DESCRIPTOR = 9;

    private final SystemShell shell;
    private final Variables variables;
    private final @Nullable Descriptor report;
    private final @Nullable HandOver handOver;
    private final @Nullable JobRequests requests;
    private final Streams lasting;
    private final Descriptor code;
    private final List<String> words;
    private final Map<Integer, Descriptor> descriptors;

    /**
     * Prepares a run.
     *
     * @param owner null if the code's changes are not wanted
     * @param ignoresErrors whether it stands where {@code set -e} does not apply, as before {@code ||}
     */
    public BashRun(Script script, Variables variables, Streams streams, @Nullable Owner owner, boolean ignoresErrors)
            throws IOException {
        ShellState state = variables.state();
        boolean reports = owner != null;
        this.variables = variables;
        lasting = owner == null ? streams : owner.streams();
        shell = SystemShell.find(state);
        descriptors = new HashMap<>(streams.descriptors());
        int number = HIGHEST_DESCRIPTOR;
        while (descriptors.containsKey(number)) {
            number += shell.isBash() ? 1 : -1;
        }
        Driver driver = new Driver(shell);
        handOver = reports && shell.isBash() ? new HandOver() : null;
        requests = owner != null && shell.isBash() && JobRequests.areNeeded(script, state)
                ? new JobRequests(owner.builtins())
                : null;
        String setup = "exec " + number + "<&-\n" + (requests == null ? "" : requests.functions())
                + new Preamble(shell, variables, new Mentions(script.text())).write(script.lists())
                + driver.code(script.text(), script.line(), state, reports);
        report = reports ? Descriptor.memory(new byte[0]) : null;
        String ending = report == null ? driver.plainEnding() : reporting(driver, HandOver.path(report));
        code = Descriptor.memory(Utf8.encode(setup + ending));
        descriptors.put(number, code);
        String line = driver.commandLine(number, ignoresErrors);
        // Without --norc, a bash whose input is a socket takes itself for a remote shell and reads ~/.bashrc.
        words = shell.isBash()
                ? List.of("bash", "--norc", "-c", line, state.scriptName())
                : List.of("sh", "-c", line, state.scriptName());
    }

    private String reporting(Driver driver, String file) {
        return driver.reporting(
                file,
                requests == null ? "" : JobRequests.removal(),
                handOver == null ? "" : handOver.ending(file, descriptors, lasting.descriptors()));
    }

    public String program() {
        return shell.file();
    }

    public List<String> words() {
        return words;
    }

    public Map<Integer, Descriptor> descriptors() {
        return descriptors;
    }

    public Environment environment() {
        Environment environment = variables.state().environment().copy();
        for (String name : Preamble.HELD_BACK) {
            environment.remove(name);
        }
        return environment;
    }

    /** Whether the code has ended, and bash has stopped itself for a {@link #handOver}. */
    public boolean lingers() {
        return lingeringStatus() >= 0;
    }

    /** The code's status, if bash {@link #lingers}. */
    public int lingeringStatus() {
        return read().lingeringStatus();
    }

    /** Takes the descriptors and children of a bash that {@link #lingers}, and continues it. */
    public void handOver(int bash, Job job) throws IOException {
        Objects.requireNonNull(handOver)
                .complete(read(), bash, job, variables.state().jobs(), lasting);
    }

    /** For a run that was suspended, whose end the shell will not be waiting for. */
    public void declineHandOver() throws IOException {
        if (handOver != null) {
            handOver.decline();
        }
    }

    /** Applies the code's changes to the shell. */
    public Ending finish() throws IOException {
        Report read = read();
        if (!read.isWhole()) {
            return read.began() ? Ending.VANISHED : Ending.COMPLETED;
        }
        new Changes(read, shell, variables).apply();
        String last = read.get(Report.Fact.ENDING);
        if (last.equals(Driver.COMPLETED)) {
            return Ending.COMPLETED;
        }
        return last.equals("exit") || last.startsWith("exit ") ? Ending.EXITED : Ending.FAILED;
    }

    /** Forgets a function, here and in the environment if it was exported. */
    public static void removeFunction(ShellState state, String name) {
        state.bash().functions().remove(name);
        state.environment().remove(Changes.exportedName(name));
    }

    private Report read() {
        try {
            return new Report(report == null ? new byte[0] : report.readAll());
        } catch (SystemFailure closed) {
            return new Report(new byte[0]);
        }
    }

    @Override
    public void close() {
        code.close();
        if (handOver != null) {
            handOver.close();
        }
        if (requests != null) {
            requests.close();
        }
        if (report != null) {
            report.close();
        }
    }
}
