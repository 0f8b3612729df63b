package dev.jysh.shell.parallel;

import dev.jysh.jobs.Descriptor;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Py;
import dev.jysh.shell.magic.Runner;
import dev.jysh.shell.state.Variables;
import dev.jysh.shell.syntax.Quoting;
import dev.jysh.shell.values.EachCall;
import dev.jysh.slist.SList;
import dev.jysh.text.Interruption;
import dev.jysh.text.Utf8;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Runs the commands of {@code .each} on other machines. GNU parallel decides which item goes where.
 *
 * <p>Each command is wrapped so that it reports its status in its output and always succeeds. The only failure that
 * parallel sees is then a lost connection, and its retries are what moves an item away from a dead machine.
 */
final class RemoteRun {
    /** Where the ssh wrapper notes the number of a machine that it lost. parallel drops the output of such a try. */
    private static final int LOSSES = 9;

    /** Past this many logins at once, sshd by default starts to refuse them. */
    private static final int LOGINS_AT_ONCE = 10;

    private final EachCall call;
    private final Children children;
    private final Tally tally;
    private final Progress progress;
    private final String mark = UUID.randomUUID().toString();

    RemoteRun(EachCall call, Children children, Tally tally, Progress progress) {
        this.call = call;
        this.children = children;
        this.tally = tally;
        this.progress = progress;
    }

    void run(List<String> hosts) throws IOException {
        List<Machine> all = hosts.stream().map(Machine::parse).toList();
        if (children.scratch().meanings("parallel").isEmpty()) {
            throw Errors.os(2, "each: hosts= needs GNU parallel; install the package 'parallel'");
        }
        List<String> jobs = jobs();
        List<Machine> machines = jobs.isEmpty() ? List.of() : reachable(all);
        for (int round = 0; round <= call.retries(); round++) {
            StringBuilder input = new StringBuilder();
            List<@Nullable Integer> statuses = tally.statuses();
            for (int item = 0; item < jobs.size(); item++) {
                input.append(Objects.equals(statuses.get(item), 0) ? "" : jobs.get(item) + "\0");
            }
            if (input.isEmpty()) {
                break;
            }
            spread(Utf8.encode(input.toString()), machines);
        }
        List<@Nullable Integer> statuses = tally.statuses();
        for (int item = 0; item < jobs.size(); item++) {
            if (statuses.get(item) == null) {
                tally.finish(item, Machine.UNREACHABLE, new byte[0]);
            } else if (call.timeout() > 0 && Objects.equals(statuses.get(item), LocalRun.TIMED_OUT)) {
                progress.timedOut(call.items().get(item), call.timeout());
            }
        }
    }

    /** A script for each item. {@code it} is assigned too, for a here-document or backticks to use. */
    private List<String> jobs() {
        RemoteCommand command = new RemoteCommand(call.command());
        Runner shell = children.scratch();
        Variables variables = new Variables(shell.scope(), shell.state());
        String limit = call.timeout() > 0 ? "timeout -k 2 " + call.timeout() + " " : "";
        List<String> jobs = new ArrayList<>();
        for (Object item : call.items()) {
            Interruption.check();
            Each.bind(shell, item);
            String script = Each.ITEM + "=" + Quoting.always(variables.text(item)) + "; " + command.expandedBy(shell);
            if (script.indexOf('\0') >= 0) {
                throw new IllegalArgumentException(Py.repr(item) + " holds a NUL, which no command can be given");
            }
            jobs.add("echo " + mark + "; " + limit + "\"$(command -v bash || echo sh)\" -c " + Quoting.always(script)
                    + " </dev/null; printf '\\n%s\\n' \"" + mark + " " + jobs.size() + " $?\"");
        }
        return jobs;
    }

    /** The machines that answer, each with its number of jobs settled. */
    private List<Machine> reachable(List<Machine> machines) throws IOException {
        List<Broadcast.Answer> answers = new ArrayList<>();
        Broadcast.ask(children, machines, "nproc || getconf _NPROCESSORS_ONLN", 1 << 20, answers::add);
        List<Machine> alive = new ArrayList<>();
        for (int i = 0; i < machines.size(); i++) {
            Machine machine = machines.get(i);
            Broadcast.Answer answer = answers.get(i);
            SList cores = answer.output().grep("^[1-9][0-9]{0,3}$");
            if (answer.status() != 0 || cores.isEmpty()) {
                String cause = answer.errors().isEmpty()
                        ? "status " + answer.status()
                        : answer.errors().tail(1).get(0);
                progress.warn(machine.name() + " is left out: " + cause);
            } else {
                int usual = call.jobs() > 0 ? call.jobs() : Integer.parseInt(cores.get(0));
                alive.add(new Machine(machine.name(), machine.login(), machine.jobs() > 0 ? machine.jobs() : usual));
            }
        }
        if (alive.isEmpty()) {
            throw Errors.of(Errors.CONNECTION_ERROR, "each: none of the hosts could be reached, so nothing was run");
        }
        return alive;
    }

    private void spread(byte[] jobs, List<Machine> machines) throws IOException {
        try (Descriptor input = Descriptor.memory(jobs);
                Descriptor losses = Descriptor.memory(new byte[0])) {
            Children.Body parallel = subshell -> {
                subshell.streams().set(0, input);
                subshell.streams().set(LOSSES, losses);
                subshell.state().environment().put("JYSH_SSH", sshWrapper(machines));
                subshell.state().environment().put("PARALLEL_SHELL", "/bin/sh");
                return subshell.execute(words(machines));
            };
            OutputStream reports = new LineSink(new Reports(mark, tally));
            OutputStream messages = new LineSink(progress::write);
            new Workers(children, 1, only -> children.run(parallel, 0, reports, messages))
                    .complete(1, progress::update);
            for (String lost : SList.ofText(Utf8.decode(losses.readAll())).uniq()) {
                progress.warn("lost the connection to "
                        + machines.get(Integer.parseInt(lost)).name()
                        + "; its items were tried again, elsewhere if possible");
            }
        }
    }

    private static List<String> words(List<Machine> machines) {
        List<String> words = new ArrayList<>(List.of("parallel", "--plain", "--will-cite", "--null"));
        words.addAll(List.of("--retries", Integer.toString(machines.size() + 1), "--ssh", "sh -c \"$JYSH_SSH\" ssh"));
        for (int i = 0; i < machines.size(); i++) {
            words.addAll(List.of("--sshlogin", machines.get(i).jobs() + "/host" + i));
        }
        if (machines.stream().anyMatch(machine -> machine.jobs() >= LOGINS_AT_ONCE)) {
            words.addAll(List.of("--sshdelay", "0.05"));
        }
        words.add("sh -c {}");
        return words;
    }

    /** parallel knows the machines only by number, so that it never has to parse a user's spelling of one. */
    private static String sshWrapper(List<Machine> machines) {
        StringBuilder script = new StringBuilder("host=$1; shift; [ \"$1\" = -- ] && shift; case $host in\n");
        for (int i = 0; i < machines.size(); i++) {
            String login = machines.get(i).login().stream().map(Quoting::always).collect(Collectors.joining(" "));
            script.append("host").append(i).append(") ").append(login).append(" \"$@\";;\n");
        }
        return script + "esac; status=$?; [ $status = " + Machine.UNREACHABLE + " ] && echo ${host#host} >&" + LOSSES
                + "; exit $status";
    }
}
