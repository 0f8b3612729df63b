package dev.jysh.shell.parallel;

import dev.jysh.lang.value.Errors;
import dev.jysh.profiles.Options;
import dev.jysh.shell.magic.Runner;
import dev.jysh.shell.values.EachCall;
import dev.jysh.shell.values.EachResult;
import dev.jysh.slist.SList;
import dev.jysh.text.Interruption;
import java.io.IOException;
import java.util.List;

/** {@code items.each(command)}. */
public final class Each {
    /** The variable that holds the item. */
    static final String ITEM = "it";

    private static final int INTERRUPTED = 130;

    private Each() {}

    /**
     * Runs the commands and gives their outputs. After Ctrl-C it gives those that finished, and leaves the thread
     * interrupted: the result can still be stored, but nothing goes on as if all the work were done.
     */
    public static Object run(Runner runner, EachCall call) {
        Runner.Prepared command = runner.prepareCommand(call.command());
        List<String> hosts = call.hosts() != null
                ? call.hosts()
                : Machine.configured(runner.state().settings());
        if (call.hosts() == null && hosts.isEmpty()) {
            throw Errors.valueError("each: " + Machine.NONE_CONFIGURED);
        }
        Tally tally = new Tally(call.items().size(), runner.state().settings().get(Options.CAPTURE_LIMIT));
        boolean interrupted = false;
        try (Progress progress = new Progress(runner, tally);
                Children children = new Children(runner)) {
            if (hosts.isEmpty()) {
                new LocalRun(call, command, children, tally, progress).run();
            } else {
                new RemoteRun(call, children, tally, progress).run(hosts);
            }
        } catch (Interruption e) {
            interrupted = true;
        } catch (IllegalArgumentException e) {
            throw Errors.valueError("each: " + e.getMessage());
        } catch (IOException e) {
            throw Errors.os(e);
        }
        SList lines = tally.lines().withStatus(interrupted ? INTERRUPTED : tally.firstFailure());
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        return new EachResult(lines, call.items(), tally.statuses());
    }

    /** Sets the item as code would, so that bash too takes it for one argument. */
    static void bind(Runner subshell, Object item) {
        subshell.scope().assign(ITEM, item);
        subshell.state().origins().forget(ITEM);
    }
}
