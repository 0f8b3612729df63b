package dev.jysh.shell.run;

import dev.jysh.lang.syntax.Source;
import dev.jysh.shell.expand.ExpansionError;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.magic.ShellExit;
import dev.jysh.shell.state.Flag;
import dev.jysh.shell.state.ShellState;
import dev.jysh.shell.state.Traps;
import dev.jysh.shell.syntax.Command;
import dev.jysh.shell.syntax.CommandList;
import dev.jysh.shell.values.Stages;
import dev.jysh.text.Interruption;
import dev.jysh.text.IoFailure;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs commands one after another (POSIX 2.9.3), with {@code set -e}, traps and {@code &}. */
public final class Lists {
    private final Context context;
    private final ShellState state;
    private final Results results;
    private List<String> exits = List.of();
    private int exit = -1;
    private boolean changesMatter = true;

    public Lists(Context context, Invocation.Use use, boolean typed) {
        this(context, new Results(use, typed));
    }

    Lists(Context context, Results results) {
        this.context = context;
        this.results = results;
        state = context.state();
    }

    /** The value that the last magic or chain of methods gave, if it was kept; it may be a {@link ShownResult}. */
    public @Nullable Object value() {
        return results.take();
    }

    public int run(CommandList commands) {
        for (CommandList.AndOr item : commands.items()) {
            if (exit < 0) {
                runItem(item, true);
            }
        }
        return commands.items().isEmpty() ? 0 : state.status();
    }

    /** Runs until a command whose text is one of these is reached, and gives its index; -1 if none was. */
    public int runUntil(CommandList commands, List<String> texts) {
        exits = texts;
        run(commands);
        return exit;
    }

    /** Runs all that a subshell is to do. */
    int runLast(CommandList commands) {
        changesMatter = commands.onlyPipeline() == null;
        return run(commands);
    }

    private void runItem(CommandList.AndOr item, boolean withAliases) {
        CommandList expanded;
        try {
            expanded = withAliases ? new Aliases(context).expand(item) : null;
        } catch (ExpansionError e) {
            context.complain(item.excerpt(), String.valueOf(e.getMessage()));
            state.setStatus(2);
            return;
        }
        if (expanded != null) {
            changesMatter |= expanded.onlyPipeline() == null;
            state.setStatus(expanded.items().isEmpty() ? 0 : state.status());
            for (CommandList.AndOr inner : expanded.items()) {
                runItem(inner, false);
            }
        } else if (item.background()) {
            state.setStatus(new Background(context).start(item));
        } else {
            runChain(item);
        }
    }

    private void runChain(CommandList.AndOr item) {
        for (int i = 0; i < item.links().size() && exit < 0; i++) {
            CommandList.Link link = item.links().get(i);
            if (i > 0 && link.afterSuccess() != (state.status() == 0)) {
                continue;
            }
            exit = exits.isEmpty()
                    ? -1
                    : exits.indexOf(link.pipeline().excerpt().text());
            if (exit < 0) {
                runPipeline(link.pipeline(), i < item.links().size() - 1);
            }
        }
    }

    private void runPipeline(CommandList.Pipeline pipeline, boolean isCondition) {
        Interruption.check();
        printEarlierValue();
        boolean wasInCondition = state.inCondition();
        boolean tested = wasInCondition || isCondition || pipeline.negated();
        Stopwatch watch = pipeline.timing() == CommandList.Timing.NONE ? null : new Stopwatch();
        int status;
        state.setInCondition(tested);
        try {
            Pipelines pipelines = new Pipelines(context, results);
            status = (changesMatter ? pipelines : pipelines.discardingChanges()).run(pipeline);
        } finally {
            state.setInCondition(wasInCondition);
            if (watch != null) {
                context.streams().warn(watch.report(pipeline.timing() == CommandList.Timing.POSIX));
            }
        }
        state.setStatus(!pipeline.negated() ? status : status == 0 ? 1 : 0);
        runPendingTraps(context);
        // Bash has applied set -e to a compound form itself, by its own finer rules.
        boolean compound =
                pipeline.stages().size() == 1 && pipeline.stages().get(0).command() instanceof Command.Compound;
        if (status != 0 && !tested && !compound) {
            runTrap(context, state.traps().get(Traps.ERROR));
            if (context.has(Flag.ERREXIT)) {
                throw ShellExit.ofScript(status);
            }
        }
    }

    /** Only the line's last value is its result. */
    private void printEarlierValue() {
        Object value = results.take();
        try {
            if (value != null && !(value instanceof ShownResult)) {
                Stages.writePlainly(
                        context.scope().task(), value, context.streams().output());
            }
        } catch (IOException e) {
            context.complain(IoFailure.reason(e));
        }
    }

    /** Runs the traps of the signals that have come. */
    public static void runPendingTraps(Context context) {
        Traps traps = context.state().traps();
        for (String command = traps.takePending(); command != null; command = traps.takePending()) {
            runTrap(context, command);
        }
    }

    private static void runTrap(Context context, @Nullable String command) {
        if (command == null || command.isEmpty()) {
            return;
        }
        ShellState state = context.state();
        int status = state.status();
        boolean wasInCondition = state.inCondition();
        state.setInCondition(true);
        try {
            context.runner().runReporting(new Source("<trap>", command), false);
        } finally {
            state.setInCondition(wasInCondition);
        }
        state.setStatus(status);
    }
}
