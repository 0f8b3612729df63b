package dev.jysh.shell.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Commands that run one after another. */
public record CommandList(List<AndOr> items) {
    /** The only pipeline, if the list is one pipeline that runs in the foreground. */
    public @Nullable Pipeline onlyPipeline() {
        boolean single = items.size() == 1
                && items.get(0).links().size() == 1
                && !items.get(0).background();
        return single ? items.get(0).links().get(0).pipeline() : null;
    }

    /** The only command, if the list is nothing more than that. */
    public @Nullable Command onlyCommand() {
        Pipeline only = onlyPipeline();
        boolean single = only != null && only.stages().size() == 1 && !only.negated() && only.timing() == Timing.NONE;
        return only != null && single ? only.stages().get(0).command() : null;
    }

    /** Every stage of every pipeline, in order. */
    public List<Command> commands() {
        List<Command> commands = new ArrayList<>();
        for (AndOr item : items) {
            for (Link link : item.links()) {
                for (Stage stage : link.pipeline().stages()) {
                    commands.add(stage.command());
                }
            }
        }
        return commands;
    }

    /** Pipelines joined by {@code &&} and {@code ||}. */
    public record AndOr(Excerpt excerpt, List<Link> links, boolean background) {}

    /** A pipeline, and whether it runs after success or after failure. The first of a chain always runs. */
    public record Link(boolean afterSuccess, Pipeline pipeline) {}

    /** Stages joined by pipes. */
    public record Pipeline(Excerpt excerpt, boolean negated, Timing timing, List<Stage> stages) {}

    /** A command, and whether {@code |&} sends its standard error down the pipe too. */
    public record Stage(Command command, boolean pipesErrors) {}

    /** Whether {@code time} or {@code time -p} stands before a pipeline. */
    public enum Timing {
        NONE,
        DEFAULT,
        POSIX
    }
}
