package dev.jysh.console;

import dev.jysh.builtins.Builtins;
import dev.jysh.builtins.config.Configuration;
import dev.jysh.builtins.config.OptionFlags;
import dev.jysh.console.doctor.Doctor;
import dev.jysh.console.start.Arguments;
import dev.jysh.console.start.DeletedDirectory;
import dev.jysh.console.start.Inheritance;
import dev.jysh.jobs.Descriptor;
import dev.jysh.jobs.Signals;
import dev.jysh.jobs.SystemFailure;
import dev.jysh.lang.syntax.Source;
import dev.jysh.profiles.OptionException;
import dev.jysh.profiles.ProfileFolders;
import dev.jysh.profiles.Settings;
import dev.jysh.shell.Shell;
import dev.jysh.shell.ShellSetup;
import dev.jysh.shell.magic.ScriptFile;
import dev.jysh.shell.state.Flag;
import dev.jysh.text.IoFailure;
import dev.jysh.text.OsPath;
import dev.jysh.text.Printable;
import dev.jysh.text.Suggestions;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The order of a start: the profile, the shell, its configuration, and then the script or the prompt. */
final class Startup {
    private final Arguments arguments;
    private final Inheritance inheritance;
    private final Map<String, String> environment;
    private final ProfileFolders folders;
    private final String profile;
    private final Settings overrides = new Settings();

    Startup(Arguments arguments, Inheritance inheritance) throws StartFailure {
        this.arguments = arguments;
        this.inheritance = inheritance;
        environment = inheritance.environment();
        String home = environment.getOrDefault("HOME", "");
        folders = ProfileFolders.locate(
                environment, home.isEmpty() ? System.getProperty("user.home") : home, System.getProperty("user.dir"));
        profile = Objects.requireNonNullElse(arguments.profile(), ProfileFolders.DEFAULT_PROFILE);
        if (arguments.task() != Arguments.Task.PROFILE && !folders.exists(profile)) {
            throw new StartFailure(folders.describeMissing(profile), 2);
        }
        try {
            for (String word : arguments.options()) {
                OptionFlags.parse(word, overrides);
            }
        } catch (OptionException e) {
            throw new StartFailure(e.getMessage(), 2);
        }
    }

    ProfileFolders folders() {
        return folders;
    }

    /** Runs a shell to its end, and gives its status. */
    int run() throws StartFailure {
        boolean prompt = arguments.task() == Arguments.Task.INPUT
                && Descriptor.inherited(0).isTerminal();
        boolean interactive = prompt || arguments.interactive();
        ShellSetup setup = setup(interactive).profile(folders.open(profile, new Complaints()));
        Source script = arguments.task() == Arguments.Task.FILE ? readScript() : null;
        Shell shell = Shell.open(setup);
        configure(shell, interactive);
        if (script != null) {
            shell.run(script);
        } else if (arguments.task() == Arguments.Task.TEXT) {
            shell.runAndPrint(arguments.script());
        } else if (interactive) {
            shell.runner().state().setStatus(PromptLoop.run(shell));
        } else {
            shell.runInput();
        }
        shell.close();
        if (shell.interrupted()) {
            // Only so does a calling script learn that it should stop too.
            Signals.dieOf(Signals.INT);
        }
        return shell.status();
    }

    /** Runs {@code jysh doctor}. */
    int examine() {
        return new Doctor(System.out).run(environment, folders, profile, () -> {
            // The state files have a check of their own, which reports what this would.
            ShellSetup setup = common().profile(folders.open(profile, warning -> {}));
            try (Shell shell = Shell.open(setup)) {
                return new Configuration(shell.runner(), overrides).load();
            }
        });
    }

    private ShellSetup common() {
        return new ShellSetup()
                .catalog(new Builtins())
                .settings(Configuration.settings(profile, overrides))
                .environment(environment);
    }

    private ShellSetup setup(boolean interactive) throws StartFailure {
        if (interactive) {
            environment.put("SHLVL", Integer.toString(level() + 1));
        }
        ShellSetup setup = common().arguments(arguments.name(), arguments.operands())
                .interactive(interactive)
                .ownsProcess(true);
        DeletedDirectory deleted = inheritance.deletedDirectory();
        if (deleted == null) {
            return setup;
        }
        String complaint = "the directory " + Printable.escape(deleted.name()) + " was deleted";
        if (inheritance.expectsPrompt()) {
            String above = deleted.leave();
            Complaints.say(complaint + "; starting in " + Printable.escape(above));
            return setup.directory(above);
        }
        try {
            return setup.directory(deleted.enter());
        } catch (SystemFailure e) {
            throw new StartFailure(complaint + "; cd to another first", 1);
        }
    }

    private int level() {
        try {
            return Integer.parseInt(environment.getOrDefault("SHLVL", "0"));
        } catch (NumberFormatException notANumber) {
            return 0;
        }
    }

    private Source readScript() throws StartFailure {
        String name = arguments.script();
        if (name.isEmpty()) {
            throw new StartFailure("the script's name is empty", 127);
        }
        try {
            // The JVM takes a relative name from user.dir, in which bytes that are not UTF-8 are lost.
            return ScriptFile.read(OsPath.resolve("/proc/self/cwd", name), name);
        } catch (IOException e) {
            String hint = e instanceof NoSuchFileException ? Suggestions.hint(name, List.of("doctor", "profile")) : "";
            int status = e instanceof NoSuchFileException ? 127 : 126;
            throw new StartFailure(Printable.escape(name) + ": " + IoFailure.reason(e) + hint, status);
        }
    }

    /** The flags come after the user's files, so that {@code -x} and {@code -e} concern only what was asked for. */
    private void configure(Shell shell, boolean interactive) {
        Configuration configuration = new Configuration(shell.runner(), overrides);
        if (!arguments.quick() && (interactive || arguments.profile() != null)) {
            configuration.load();
            if (interactive) {
                configuration.startUp();
            }
            shell.runner().state().setStatus(0);
        }
        Set<Flag> flags = shell.runner().state().flags();
        for (Arguments.Switch change : arguments.switches()) {
            if (change.on()) {
                flags.add(change.flag());
            } else {
                flags.remove(change.flag());
            }
        }
        String log = arguments.log();
        if (log != null) {
            configuration.replay(log);
        }
    }
}
