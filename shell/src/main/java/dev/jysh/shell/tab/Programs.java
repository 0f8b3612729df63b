package dev.jysh.shell.tab;

import dev.jysh.jobs.EnvironmentBlock;
import dev.jysh.jobs.Probe;
import dev.jysh.rehash.PathIndex;
import dev.jysh.text.OsPath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/** Runs programs for one search. Each command runs once, however often it is asked for. */
final class Programs {
    /** No program that only lists things needs this long. */
    static final Duration LIMIT = Duration.ofSeconds(60);

    private final String directory;
    private final Map<String, String> environment;
    private final PathIndex paths;
    private final Map<List<Object>, FutureTask<String>> outputs = new ConcurrentHashMap<>();

    /** Takes a copy of the environment, since the search may outlive the line that it is for. */
    Programs(String directory, Map<String, String> environment, PathIndex paths) {
        this.directory = directory;
        this.environment = Map.copyOf(environment);
        this.paths = paths;
    }

    String directory() {
        return directory;
    }

    Map<String, String> environment() {
        return environment;
    }

    @Nullable
    String locate(String program) {
        String file =
                program.contains("/") ? program : paths.find(program, environment.getOrDefault("PATH", ""), directory);
        Path path = file == null ? null : OsPath.resolve(directory, file);
        return path != null && Files.isRegularFile(path) && Files.isExecutable(path) ? OsPath.text(path) : null;
    }

    String run(List<String> command, Map<String, String> variables) {
        FutureTask<String> output = outputs.computeIfAbsent(
                List.of(List.copyOf(command), Map.copyOf(variables)),
                key -> new FutureTask<>(() -> start(command, variables)));
        output.run();
        return Background.result(output);
    }

    private String start(List<String> command, Map<String, String> variables) {
        String program = locate(command.get(0));
        if (program == null) {
            return "";
        }
        Map<String, String> all = new HashMap<>(environment);
        all.putAll(variables);
        try {
            Probe.Result result = Probe.run(program, command, EnvironmentBlock.of(all), directory, LIMIT);
            if (result.timedOut()) {
                throw new CancellationException(program + " ran too long");
            }
            return result.text();
        } catch (IOException e) {
            return "";
        }
    }
}
