package dev.jysh.jobs;

import dev.jysh.text.Interruption;
import dev.jysh.text.Utf8;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.commons.exec.ExecuteWatchdog;
import org.apache.commons.exec.PumpStreamHandler;

/**
 * Runs a program for its output, out of the user's sight: no input, no error output, a process group of its own that
 * never has the terminal, and a deadline at which the whole group is killed. For completers and prompts.
 */
public final class Probe {
    /** What the program printed, which is only a part of it if it timed out. */
    public record Result(byte[] output, int status, boolean timedOut) {

        public String text() {
            return Utf8.decode(output);
        }
    }

    private Probe() {}

    /**
     * An interrupt kills the program and throws {@link Interruption}.
     *
     * @param program a path, which is not searched for
     * @param arguments the whole of {@code argv}
     */
    public static Result run(
            String program, List<String> arguments, EnvironmentBlock environment, String directory, Duration deadline)
            throws IOException {
        int umask = ThisProcess.umask();
        // A file, unlike a pipe, needs no reader, and a daemon that the program leaves behind cannot hold it up.
        try (Descriptor nothing = Descriptor.open("/dev/null", Descriptor.Mode.READ_WRITE, umask);
                Descriptor output = Descriptor.memory(new byte[0])) {
            Map<Integer, Descriptor> descriptors = Map.of(0, nothing, 1, output, 2, nothing);
            ExecuteWatchdog watchdog =
                    ExecuteWatchdog.builder().setTimeout(deadline).get();
            SpawnExecutor executor = new SpawnExecutor();
            executor.setWatchdog(watchdog);
            int status = executor.execute(
                    new Launch(program, arguments, environment, descriptors, directory, umask),
                    new Placement(Placement.NEW_GROUP, Placement.NO_TERMINAL, 0),
                    new PumpStreamHandler(null, null, null));
            if (status == SpawnExecutor.INVALID_EXITVALUE) {
                throw new Interruption();
            }
            return new Result(output.readAll(), status, watchdog.killedProcess());
        }
    }
}
