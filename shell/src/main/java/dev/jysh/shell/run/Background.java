package dev.jysh.shell.run;

import dev.jysh.jobs.Descriptor;
import dev.jysh.jobs.Job;
import dev.jysh.jobs.JobTable;
import dev.jysh.shell.state.ShellState;
import dev.jysh.shell.state.Streams;
import dev.jysh.shell.syntax.Command;
import dev.jysh.shell.syntax.CommandList;
import dev.jysh.text.IoFailure;
import java.io.IOException;
import java.util.List;

/** Starts what stands before {@code &}. */
final class Background {
    private final Context context;

    Background(Context context) {
        this.context = context;
    }

    int start(CommandList.AndOr item) {
        ShellState state = context.state();
        CommandList commands = new CommandList(List.of(new CommandList.AndOr(item.excerpt(), item.links(), false)));
        if (commands.onlyCommand() instanceof Command.Simple simple && isJob(simple)) {
            return Pipelines.execute(context, List.of("bg", simple.excerpt().text()));
        }
        boolean controlled = state.jobs().hasControl();
        Streams streams = context.streams().copy();
        try (Assembly assembly = new Assembly(context, item.excerpt().text(), Job.Mode.BACKGROUND)) {
            if (!controlled) {
                // POSIX 2.9.3: it must not compete with the script for its input.
                streams.keep(0, Descriptor.open("/dev/null", Descriptor.Mode.READ, 0));
            }
            new PipelineStages(context.with(streams), Results.printed()).addDetached(commands, assembly);
            Job job = assembly.job();
            job.background();
            state.setLastBackground(job.pid());
            if (controlled && !state.isSubshell()) {
                context.streams()
                        .warn("[" + job.number() + "]" + (JobTable.isStandIn(job.pid()) ? "" : " " + job.pid()));
            }
            return 0;
        } catch (IOException e) {
            context.complain(item.excerpt(), IoFailure.reason(e));
            return 1;
        }
    }

    private boolean isJob(Command.Simple command) {
        String text = command.excerpt().text();
        return command.words().size() == 1 && text.startsWith("%") && new Lookup(context).find(text, false) == null;
    }
}
