package dev.jysh.shell.values;

import dev.jysh.lang.value.Args;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.Task;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The checked arguments of {@code .each}.
 *
 * @param jobs how many commands run at once on a machine; 0 for one a core
 * @param timeout in seconds, for each try; 0 for none
 * @param hosts the machines to use; empty for this one, and null for those of the configuration
 */
public record EachCall(
        List<Object> items,
        String command,
        int jobs,
        int retries,
        double timeout,
        @Nullable List<String> hosts) {
    static final String OPTIONS = "jobs=None, retries=0, timeout=None, hosts=None)";
    static final String DOC =
            "Runs a command for every item, with the item as $it, and gives the outputs in item order."
                    + " jobs commands run at once (one a core by default). One that fails is tried again up to retries times,"
                    + " and one that takes more than timeout seconds is killed. hosts spreads the items over machines through"
                    + " ssh; True means those of Parallel.hosts. The result has .status, .failed and .unfinished.";

    static Object run(Task task, Object items, Object[] arguments) {
        if (!(task.host() instanceof CommandHost shell)) {
            throw Errors.unsupported("each() outside a shell");
        }
        String command = Py.text(arguments[0]);
        if (command == null) {
            throw Errors.typeError("each() takes a command line, such as 'gzip $it', not " + Py.typeName(arguments[0])
                    + (Py.isCallable(arguments[0]) ? "; map() takes a function" : ""));
        }
        int jobs = Args.given(arguments[1]) ? Args.toInt(arguments[1]) : 0;
        int retries = Args.toInt(arguments[2]);
        double timeout = Args.given(arguments[3]) ? Args.toDouble(arguments[3]) : 0;
        require(!command.isBlank(), "the command is empty");
        require(
                !command.contains("{}") || command.contains("$it") || command.contains("${"),
                "the item is $it, not {}");
        require(jobs > 0 || !Args.given(arguments[1]), "jobs must be 1 or more");
        require(retries >= 0, "retries cannot be negative");
        require(timeout > 0 || !Args.given(arguments[3]), "timeout must be more than 0 seconds");
        List<Object> all = Arrays.asList(Py.toArray(task, items));
        return shell.each(task, new EachCall(all, command, jobs, retries, timeout, hosts(task, arguments[4])));
    }

    private static @Nullable List<String> hosts(Task task, Object given) {
        if (given instanceof Boolean || !Args.given(given)) {
            return Py.truth(given) ? null : List.of();
        }
        List<String> hosts = Conversions.lines(task, given);
        require(!hosts.isEmpty(), "hosts is empty; leave it out to use this machine");
        return hosts;
    }

    private static void require(boolean condition, String complaint) {
        if (!condition) {
            throw Errors.valueError("each: " + complaint);
        }
    }
}
