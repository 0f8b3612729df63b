package dev.jysh.shell.run;

import dev.jysh.jobs.Descriptor;
import dev.jysh.shell.bridge.Script;
import dev.jysh.shell.state.Flag;
import dev.jysh.shell.state.Streams;
import dev.jysh.shell.syntax.Command;
import dev.jysh.shell.syntax.CommandList;
import java.io.IOException;
import java.util.List;

/** Starts the stages of a pipeline, each in a subshell with its pipes, and waits for none of them. */
final class PipelineStages {
    private final Context context;
    private final Results results;

    PipelineStages(Context context, Results results) {
        this.context = context;
        this.results = results;
    }

    /**
     * Adds commands that nobody waits for, and closes this context's streams. They go to processes where they can, since
     * those outlive the shell.
     */
    void addDetached(CommandList commands, Assembly assembly) throws IOException {
        try {
            CommandList.AndOr only =
                    commands.items().size() == 1 ? commands.items().get(0) : null;
            CommandList.Pipeline pipeline = commands.onlyPipeline();
            boolean aliased = only != null && new Aliases(context).expand(only) != null;
            if (pipeline != null && !aliased && isImmediate(pipeline)) {
                addStages(pipeline, assembly);
            } else if (only != null && BashOnly.fit(commands, context)) {
                Script script = Script.of(only.excerpt(), context.variables(), new Substitutions(context, null));
                assembly.launch(script, context, null, only.excerpt());
            } else {
                Context subshell = context.subshell(context.streams().duplicate());
                assembly.start(subshell, () -> new Lists(subshell, Results.printed()).run(commands));
            }
        } finally {
            context.streams().close();
        }
    }

    /** Whether starting it runs nothing first and waits for nothing. */
    private boolean isImmediate(CommandList.Pipeline pipeline) {
        for (CommandList.Stage stage : pipeline.stages()) {
            String text = stage.command().excerpt().text();
            if (text.contains("$(") || text.contains("`") || Redirections.mayBlock(context, stage.command())) {
                return false;
            }
        }
        return !pipeline.negated() && pipeline.timing() == CommandList.Timing.NONE;
    }

    void addStages(CommandList.Pipeline pipeline, Assembly assembly) throws IOException {
        assembly.job().setPipefail(context.has(Flag.PIPEFAIL));
        Descriptor input = null;
        for (int i = 0; i < pipeline.stages().size(); i++) {
            CommandList.Stage stage = pipeline.stages().get(i);
            boolean last = i == pipeline.stages().size() - 1;
            Streams streams = context.streams().duplicate();
            if (input != null) {
                streams.keep(0, input);
            }
            if (!last) {
                Descriptor.Pipe pipe = Descriptor.pipe();
                streams.keep(1, pipe.writer());
                input = pipe.reader();
            }
            if (stage.pipesErrors()) {
                streams.set(2, streams.get(1));
            }
            // A value at the end of a pipeline is the prompt's result, and in a script it is the pipeline's output.
            addStage(
                    stage.command(),
                    context.subshell(streams),
                    last && results.typed() ? results : Results.printed(),
                    assembly);
        }
    }

    private void addStage(Command command, Context subshell, Results own, Assembly assembly) throws IOException {
        if (Redirections.mayBlock(subshell, command)) {
            CommandList.Pipeline alone = new CommandList.Pipeline(
                    command.excerpt(), false, CommandList.Timing.NONE, List.of(new CommandList.Stage(command, false)));
            assembly.start(
                    subshell,
                    () -> new Pipelines(subshell, own).discardingChanges().run(alone));
            return;
        }
        Preparation preparation = new Preparation(subshell, command, own, assembly);
        boolean handedOver = false;
        try {
            Step step = preparation.step();
            if (step instanceof Step.Program program) {
                assembly.launch(program.launch(), preparation.context(), command.excerpt());
            } else if (step instanceof Step.Bridged bridged) {
                assembly.launch(bridged.script(), preparation.context(), null, command.excerpt());
            } else if (step instanceof Step.Inner inner) {
                assembly.start(subshell, () -> {
                    try (preparation) {
                        return inner.work().run();
                    }
                });
                handedOver = true;
            } else {
                assembly.settle(((Step.Settled) step).status());
            }
        } finally {
            if (!handedOver) {
                preparation.close();
                subshell.streams().close();
            }
        }
    }
}
