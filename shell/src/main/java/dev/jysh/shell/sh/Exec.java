package dev.jysh.shell.sh;

import dev.jysh.jobs.EnvironmentBlock;
import dev.jysh.jobs.Launch;
import dev.jysh.jobs.SystemFailure;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.magic.ShellExit;
import dev.jysh.shell.run.Context;
import dev.jysh.shell.run.Pipelines;
import dev.jysh.shell.run.Programs;
import dev.jysh.shell.state.ShellState;
import dev.jysh.shell.state.Traps;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** With no words, its redirections have been applied to the shell itself before this runs. */
final class Exec extends ShBuiltin {
    Exec() {
        super(
                "exec [-c] [-l] [-a NAME] [PROGRAM [ARGUMENT...]]",
                "Replace the shell with a program, or keep redirections for the rest of its life.",
                "-c empties the environment, -a sets the program's own name, and -l puts a dash before that.",
                "exec 3> log");
    }

    @Override
    public int run(Invocation call) {
        List<String> words = new ArrayList<>(call.arguments());
        String options = "";
        String title = null;
        while (!words.isEmpty() && words.get(0).startsWith("-") && !options.endsWith("--")) {
            options += words.remove(0);
            title = options.endsWith("a") && !words.isEmpty() ? words.remove(0) : title;
        }
        if (!options.matches("[-cla]*")) {
            return call.fail(2, options + ": no such option");
        } else if (words.isEmpty()) {
            return 0;
        }
        ShellState state = call.state();
        String name = words.get(0);
        String file = name.contains("/")
                ? name
                : state.session()
                        .paths()
                        .find(
                                name,
                                state.environment().searchPath(),
                                state.directories().current());
        if (file == null) {
            throw ShellExit.ofScript(call.fail(127, name + ": not found"));
        }
        words.set(0, (options.contains("l") ? "-" : "") + Objects.requireNonNullElse(title, name));
        Context context = Context.of(call.scope());
        Launch usual = Programs.launch(context, file, words);
        EnvironmentBlock environment = options.contains("c") ? EnvironmentBlock.of(Map.of()) : usual.environment();
        return replace(
                call, new Launch(file, words, environment, usual.descriptors(), usual.directory(), usual.umask()));
    }

    /** A subshell is a thread, which cannot be replaced: it runs the program and ends. */
    private static int replace(Invocation call, Launch launch) {
        ShellState state = call.state();
        Context context = Context.of(call.scope());
        call.streams().settle();
        if (!state.directories().ownsProcess()) {
            state.traps().set(Traps.EXIT, null);
            throw new ShellExit(Pipelines.execute(context, launch));
        }
        try {
            try {
                state.jobs().exec(launch);
            } catch (SystemFailure e) {
                if (e.errno() != SystemFailure.ENOEXEC || !Programs.isText(launch)) {
                    throw e;
                }
                state.jobs().exec(Programs.inSystemShell(launch, context));
            }
            return 0;
        } catch (SystemFailure e) {
            int status = e.errno() == SystemFailure.ENOENT ? 127 : 126;
            throw ShellExit.ofScript(call.fail(status, launch.program() + ": " + Programs.reason(launch, e)));
        }
    }
}
