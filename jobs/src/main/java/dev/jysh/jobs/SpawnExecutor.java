package dev.jysh.jobs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.apache.commons.exec.CommandLine;
import org.apache.commons.exec.DefaultExecutor;
import org.apache.commons.exec.ExecuteStreamHandler;
import org.jspecify.annotations.Nullable;

/** Commons Exec's executor, with {@code posix_spawn} in place of {@link ProcessBuilder}. */
final class SpawnExecutor extends DefaultExecutor {
    private static final PosixSpawn SPAWN = new PosixSpawn(SpawnFeatures.detect());

    /** Carries a launch past {@link CommandLine}, which would quote and trim the arguments. */
    private static final class ExactCommandLine extends CommandLine {
        private final Launch launch;
        private final Placement placement;

        ExactCommandLine(Launch launch, Placement placement) {
            super("program");
            this.launch = launch;
            this.placement = placement;
        }
    }

    // The builder, which replaces this constructor, cannot make a subclass.
    @SuppressWarnings("deprecation")
    SpawnExecutor() {
        setExitValues(null);
    }

    /** Starts a process and leaves the waiting to the caller, since {@code execute} knows nothing of stopped jobs. */
    Child start(Launch launch, Placement placement) throws SystemFailure {
        return launch(new ExactCommandLine(launch, placement), null, (Path) null);
    }

    /** Runs a process to its end, under the watchdog and with the stream handler that were set. */
    int execute(Launch launch, Placement placement, ExecuteStreamHandler streams) throws IOException {
        setStreamHandler(streams);
        return execute(new ExactCommandLine(launch, placement));
    }

    @Override
    protected Child launch(CommandLine command, @Nullable Map<String, String> environment, @Nullable Path directory)
            throws SystemFailure {
        ExactCommandLine exact = (ExactCommandLine) command;
        return new Child(SPAWN.start(exact.launch, exact.placement), exact.placement.group() == Placement.NEW_GROUP);
    }
}
