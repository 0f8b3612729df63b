package dev.jysh.shell.run;

import dev.jysh.jobs.Job;
import dev.jysh.jobs.Launch;
import dev.jysh.jobs.Outcome;
import dev.jysh.jobs.Progress;
import dev.jysh.jobs.Signals;
import dev.jysh.shell.bridge.BashRun;
import dev.jysh.shell.bridge.Script;
import dev.jysh.shell.magic.ShellExit;
import dev.jysh.shell.state.Flag;
import dev.jysh.shell.state.ShellState;
import dev.jysh.shell.state.Traps;
import dev.jysh.shell.syntax.Command;
import dev.jysh.shell.syntax.CommandList;
import dev.jysh.shell.syntax.Excerpt;
import dev.jysh.shell.syntax.Quoting;
import dev.jysh.text.Interruption;
import dev.jysh.text.IoFailure;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Runs one pipeline as one job. */
public final class Pipelines {
    private final Context context;
    private final ShellState state;
    private final Results results;
    private boolean changesMatter = true;

    Pipelines(Context context, Results results) {
        this.context = context;
        this.results = results;
        state = context.state();
    }

    /** Runs words that are expanded already. */
    public static int execute(Context context, List<String> words) {
        Command command = standIn(words);
        Results results = Results.printed();
        try (Assembly assembly = new Assembly(
                        context, command.excerpt().text(), context.host().mode());
                Preparation preparation = new Preparation(context, command, results, assembly)) {
            return new Pipelines(context, results).runAlone(preparation.resolve(words), preparation, assembly, command);
        }
    }

    /** Runs one program. */
    public static int execute(Context context, Launch launch) {
        Excerpt place = standIn(launch.arguments()).excerpt();
        try (Assembly assembly =
                new Assembly(context, place.text(), context.host().mode())) {
            assembly.launch(launch, context, place);
            return new Pipelines(context, Results.printed()).conclude(assembly.await());
        }
    }

    /** Runs words in the system shell, even if jysh has a builtin of that name. */
    public static int executeInBash(Context context, List<String> words) {
        return executeInBash(context, words, Script.of(words, 1));
    }

    /** Runs a script in bash, as a job that the words name. */
    public static int executeInBash(Context context, List<String> words, Script script) {
        Command command = standIn(words);
        try (Assembly assembly =
                new Assembly(context, command.excerpt().text(), context.host().mode())) {
            return new Pipelines(context, Results.printed()).bridge(script, context, assembly, command.excerpt());
        }
    }

    /** A command that only names the job and the place of an error. */
    private static Command standIn(List<String> words) {
        return new Command.Compound(Excerpt.of(Quoting.line(words)));
    }

    /** For the last thing that a subshell does: bash need not report what it changed. */
    Pipelines discardingChanges() {
        changesMatter = false;
        return this;
    }

    int run(CommandList.Pipeline pipeline) {
        try (Assembly assembly =
                new Assembly(context, pipeline.excerpt().text(), context.host().mode())) {
            if (pipeline.stages().isEmpty()) {
                return 0;
            } else if (pipeline.stages().size() == 1) {
                Command command = pipeline.stages().get(0).command();
                try (Preparation preparation = new Preparation(context, command, results, assembly)) {
                    return runAlone(preparation.step(), preparation, assembly, command);
                }
            }
            new PipelineStages(context, results).addStages(pipeline, assembly);
            return conclude(assembly.await());
        } catch (IOException e) {
            context.complain(pipeline.excerpt(), IoFailure.reason(e));
            return 1;
        }
    }

    private int runAlone(Step step, Preparation preparation, Assembly assembly, Command command) {
        if (step instanceof Step.Bridged bridged) {
            return bridge(bridged.script(), preparation.context(), assembly, command.excerpt());
        } else if (step instanceof Step.Program program) {
            assembly.launch(program.launch(), preparation.context(), command.excerpt());
            preparation.close();
            return conclude(assembly.await());
        }
        int status = step instanceof Step.Inner inner ? inner.work().run() : ((Step.Settled) step).status();
        state.setPipeStatuses(List.of(status));
        if (assembly.isBegun()) {
            preparation.close();
            assembly.settle(status);
            conclude(assembly.await());
        }
        return status;
    }

    private int bridge(Script script, Context where, Assembly assembly, Excerpt place) {
        try {
            BashRun.Owner owner =
                    changesMatter ? new BashRun.Owner(context.streams(), new BuiltinsForBash(context)) : null;
            BashRun run = assembly.launch(script, where, owner, place);
            Job job = assembly.job();
            int bash = job.releaseWhenStoppedIf(run::lingers);
            if (where.streams() != context.streams()) {
                // Or a >(…) would never see the end of its input.
                where.streams().close();
            }
            Outcome outcome = assembly.await();
            if (outcome.stopped() && run.lingers()) {
                finish(run);
                run.handOver(bash, job);
                return run.lingeringStatus();
            } else if (outcome.stopped()) {
                run.declineHandOver();
                assembly.release(run);
                job.whenDone(() -> finishLater(run));
                return conclude(outcome);
            }
            BashRun.Ending ending = finish(run);
            return end(ending, conclude(outcome));
        } catch (IOException e) {
            context.complain(place, "cannot start the system shell: " + IoFailure.reason(e));
            return 1;
        }
    }

    private int end(BashRun.Ending ending, int status) {
        if (ending == BashRun.Ending.VANISHED && !state.session().interactive()) {
            state.traps().set(Traps.EXIT, null);
        }
        return switch (ending) {
            case COMPLETED -> status;
            case EXITED -> throw new ShellExit(status);
            case VANISHED -> throw ShellExit.ofScript(status);
            // Under -c, bash ends with 127 at a fatal expansion, where a script would end with 1.
            case FAILED -> throw ShellExit.ofScript(status == 127 && !context.has(Flag.ERREXIT) ? 1 : status);
        };
    }

    private BashRun.Ending finish(BashRun run) {
        try {
            return run.finish();
        } catch (IOException e) {
            context.complain("cannot follow the system shell to its directory: " + IoFailure.reason(e));
            return BashRun.Ending.COMPLETED;
        }
    }

    private void finishLater(BashRun run) {
        try (run) {
            finish(run);
        }
    }

    private int conclude(Outcome outcome) {
        List<Integer> statuses = new ArrayList<>(outcome.parts().size());
        for (Progress part : outcome.parts()) {
            statuses.add(part.status());
        }
        state.setPipeStatuses(statuses);
        int status = outcome.stopped() ? 128 + Signals.TSTP : outcome.status(context.has(Flag.PIPEFAIL));
        String complaint = outcome.complaint();
        if (complaint != null && !outcome.interrupted()) {
            context.streams().warn(complaint);
        }
        if (outcome.interrupted()) {
            throw new Interruption();
        } else if (outcome.stopped() && !results.typed()) {
            // As in bash, Ctrl-Z ends a loop; it would otherwise start the next turn's program at once.
            throw ShellExit.ofScript(status);
        }
        return status;
    }
}
