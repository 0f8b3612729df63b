package dev.jysh.shell;

import dev.jysh.jobs.Descriptor;
import dev.jysh.jobs.JobTable;
import dev.jysh.jobs.ThisProcess;
import dev.jysh.profiles.Profile;
import dev.jysh.profiles.Settings;
import dev.jysh.shell.magic.Catalog;
import dev.jysh.shell.magic.Magics;
import dev.jysh.shell.sh.ShBuiltins;
import dev.jysh.shell.state.Directories;
import dev.jysh.shell.state.Environment;
import dev.jysh.shell.state.Session;
import dev.jysh.shell.state.ShellState;
import dev.jysh.shell.state.Streams;
import dev.jysh.text.OsPath;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Shell} starts with. As it is made, it suits a shell inside another program: the process's environment,
 * directory and standard streams, no stored state, and no effect on the process itself.
 */
public final class ShellSetup {
    private final List<Catalog> catalogs = new ArrayList<>();
    private @Nullable Profile profile;
    private Settings settings = new Settings();
    private @Nullable Map<String, String> environment;
    private @Nullable Map<Integer, Descriptor> descriptors;
    private @Nullable String directory;
    private String scriptName = "jysh";
    private List<String> arguments = List.of();
    private boolean interactive;
    private boolean ownsProcess;

    /** Adds magics and builtins to sh's own, which every shell has. */
    public ShellSetup catalog(Catalog catalog) {
        catalogs.add(catalog);
        return this;
    }

    /** Where history and other state are stored. Its {@code %env} changes are applied at the start. */
    public ShellSetup profile(Profile stored) {
        profile = stored;
        return this;
    }

    public ShellSetup settings(Settings values) {
        settings = values;
        return this;
    }

    public ShellSetup environment(Map<String, String> variables) {
        environment = variables;
        return this;
    }

    /** The open descriptors by number, which the caller closes after the shell. */
    public ShellSetup descriptors(Map<Integer, Descriptor> open) {
        descriptors = open;
        return this;
    }

    /** The working directory, by its absolute name. */
    public ShellSetup directory(String name) {
        directory = name;
        return this;
    }

    /** {@code $0}, and {@code $1} and those after it. */
    public ShellSetup arguments(String name, List<String> words) {
        scriptName = name;
        arguments = words;
        return this;
    }

    /** Whether it will be given typed lines. */
    public ShellSetup interactive(boolean typed) {
        interactive = typed;
        return this;
    }

    /** Whether the process is the shell's own: it follows {@code cd} and {@code umask}, and the shell takes its signals. */
    public ShellSetup ownsProcess(boolean owned) {
        ownsProcess = owned;
        return this;
    }

    Magics magics() {
        List<Catalog> all = new ArrayList<>(catalogs);
        all.add(new ShBuiltins());
        return new Magics(all);
    }

    Streams streams() {
        return new Streams(descriptors != null ? descriptors : ThisProcess.descriptors());
    }

    ShellState state() {
        Profile stored = profile != null ? profile : Profile.inMemory();
        Environment exported = new Environment(environment != null ? environment : ThisProcess.environment());
        stored.environment().applyTo(exported);
        String start = directory != null ? directory : startDirectory(exported.get("PWD"));
        exported.put("PWD", start);
        Session session = new Session(stored, new JobTable(), interactive);
        Directories directories = new Directories(start, exported, ownsProcess);
        ShellState state = new ShellState(session, exported, directories, settings, ThisProcess.umask());
        state.setScriptName(scriptName);
        state.setArguments(arguments);
        return state;
    }

    /** An inherited {@code PWD} keeps the links that led here, and names a directory that has been deleted. */
    private static String startDirectory(@Nullable String inherited) {
        boolean plausible = inherited != null
                && inherited.startsWith("/")
                && inherited.equals(OsPath.text(OsPath.of(inherited).normalize()));
        String real;
        try {
            real = ThisProcess.directory();
        } catch (IOException deleted) {
            return plausible && inherited != null ? inherited : "/";
        }
        try {
            return plausible && inherited != null && Files.isSameFile(OsPath.of(inherited), OsPath.of(real))
                    ? inherited
                    : real;
        } catch (IOException stale) {
            return real;
        }
    }
}
