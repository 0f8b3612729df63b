package dev.jysh.console.prompt;

import dev.jysh.jobs.ThisProcess;
import dev.jysh.profiles.Options;
import dev.jysh.shell.state.Environment;
import dev.jysh.shell.state.ShellState;
import java.util.Objects;

/**
 * What one prompt can tell. Each fact is found only if a template asks for it.
 *
 * @param columns the terminal's width
 * @param status that of the input just before this prompt, or 0 if none ran
 * @param millis how long that input ran
 */
record Facts(ShellState state, int number, int columns, int status, long millis) {
    /** However narrow the window, a path of this length is not shortened. */
    private static final int SHORT_PATH = 16;

    DirectoryName directory() {
        return new DirectoryName(
                state.directories().current(), state.environment().home());
    }

    /** The directory, shortened if it would take more than half of the row. */
    String shortDirectory() {
        return directory().shortenedTo(Math.max(SHORT_PATH, columns / 2));
    }

    String branch() {
        return Branch.of(state.directories().current());
    }

    String virtualEnvironment() {
        Environment environment = state.environment();
        String path = environment.getOrDefault("VIRTUAL_ENV", "");
        if (path.isEmpty()) {
            String conda = environment.getOrDefault("CONDA_DEFAULT_ENV", "");
            return conda.isEmpty() ? "" : "(" + conda + ")";
        }
        // Python 3.10 to 3.12 put the brackets in the variable; later ones do not.
        String chosen = environment.getOrDefault("VIRTUAL_ENV_PROMPT", "").strip();
        String name = chosen.isEmpty() ? new DirectoryName(path, "").lastPart() : chosen;
        return name.startsWith("(") ? name : "(" + name + ")";
    }

    String failure() {
        return status == 0 ? "" : "[" + status + "]";
    }

    String longDuration() {
        if (millis == 0 || millis < state.settings().get(Options.PROMPT_SLOW) * 1000) {
            return "";
        }
        long seconds = millis / 1000;
        if (seconds < 60) {
            return seconds + "." + millis % 1000 / 100 + "s";
        }
        return seconds < 3600
                ? seconds / 60 + "m" + seconds % 60 + "s"
                : seconds / 3600 + "h" + seconds / 60 % 60 + "m";
    }

    String user() {
        return System.getProperty("user.name", "");
    }

    boolean isRoot() {
        return ThisProcess.userId() == 0;
    }

    String host() {
        return HostName.read();
    }

    String shortHost() {
        String host = host();
        return host.indexOf('.') < 0 ? host : host.substring(0, host.indexOf('.'));
    }

    String version() {
        return Objects.requireNonNullElse(Facts.class.getPackage().getImplementationVersion(), "unpackaged");
    }
}
