package dev.jysh.builtins.parallel;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.builtins.base.Failure;
import dev.jysh.lang.value.PyDict;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.parallel.Broadcast;
import dev.jysh.shell.values.SListValue;
import dev.jysh.text.Printable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "px",
        header = "Run a command on every configured host, and label each line of output.",
        customSynopsis = "%px [-H HOST,HOST] COMMAND",
        description = {
            "COMMAND is the rest of the line, pipes too. It runs through ssh, on all the hosts of Parallel.hosts at once."
                    + " Variables of this shell go as data; the remote shell expands all else.",
            "The status is that of the first host that failed, and 255 if it could not be reached. `r = %px COMMAND`"
                    + " gives a dict from each host to its lines, which have a .status."
        },
        footer = {"%config Parallel.hosts = ['web1', 'deploy@web2:2222']", "%px uptime"})
final class Px extends Builtin {
    @Option(
            names = {"-H", "--hosts"},
            paramLabel = "HOSTS",
            description = "Use these hosts, separated by commas, instead.")
    @Nullable
    String hosts;

    private int status;

    @Override
    protected boolean takesRawLine() {
        return true;
    }

    @Override
    protected int run(Invocation call, List<String> operands) throws IOException {
        if (operands.isEmpty()) {
            throw Failure.misuse("the command is missing");
        }
        PyDict outputs = new PyDict();
        List<String> chosen = hosts == null ? List.of() : List.of(hosts.split(",", -1));
        try {
            Broadcast.run(call.runner(), chosen, operands.get(0), answer -> {
                outputs.put(answer.host(), new SListValue(answer.output().withStatus(answer.status())));
                report(call, answer);
            });
        } catch (IllegalArgumentException e) {
            throw Failure.misuse(Printable.escape(String.valueOf(e.getMessage())));
        }
        if (call.use() == Invocation.Use.ASSIGNED) {
            call.give(outputs);
        }
        return status;
    }

    private void report(Invocation call, Broadcast.Answer answer) throws IOException {
        String label = Printable.escape(answer.host()) + ": ";
        if (call.use() != Invocation.Use.ASSIGNED) {
            answer.output().map(line -> label + line).writeTo(call.streams().output());
        }
        answer.errors().map(line -> label + line).writeTo(call.streams().error());
        if (answer.status() != 0) {
            call.warn(answer.host() + " ended with status " + answer.status());
            status = status == 0 ? answer.status() : status;
        }
    }
}
