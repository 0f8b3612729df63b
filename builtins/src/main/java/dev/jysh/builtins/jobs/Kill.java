package dev.jysh.builtins.jobs;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.builtins.base.Failure;
import dev.jysh.builtins.base.Operands;
import dev.jysh.jobs.Job;
import dev.jysh.jobs.JobTable;
import dev.jysh.jobs.SignalNames;
import dev.jysh.jobs.Signals;
import dev.jysh.jobs.SystemFailure;
import dev.jysh.shell.complete.Candidate;
import dev.jysh.shell.complete.Request;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.text.Printable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "kill",
        header = "Send a signal to jobs or processes.",
        customSynopsis = {"kill [-SIGNAL | -s SIGNAL] JOB|PID...", "kill -l [SIGNAL|STATUS...]"},
        description = "The signal is a name or a number, and TERM unless one is given. A negative PID is a process"
                + " group. A stopped job is continued so that it can act on TERM or HUP. Code that runs in the job is"
                + " interrupted.",
        footer = {"kill %1", "kill -HUP 4242"})
final class Kill extends Builtin {
    private static final Set<String> OPTIONS = Set.of("-s", "-n", "-l", "-L");

    @Option(
            names = {"-s", "-n"},
            paramLabel = "SIGNAL",
            description = "The signal to send.")
    @Nullable
    String signalName;

    @Option(
            names = {"-l", "-L"},
            description = "List the signals, or turn names into numbers and numbers into names.")
    boolean list;

    @Override
    protected boolean isOperand(String word) {
        return !OPTIONS.contains(word);
    }

    @Override
    protected int run(Invocation call, List<String> operands) throws IOException {
        if (list) {
            call.print(operands.isEmpty() ? SignalWords.table() : "");
            return JobSpecs.forEach(call, operands, word -> call.println(translate(word)));
        }
        List<String> targets = new ArrayList<>(operands);
        if (signalName == null && !targets.isEmpty() && call.arguments().get(0).matches("-[^-].*")) {
            signalName = targets.remove(0).substring(1);
            targets.remove("--");
        }
        int signal = signalName == null ? Signals.TERM : SignalWords.number(signalName);
        Operands.first("a job or a process id", targets);
        call.streams().flush();
        return JobSpecs.forEach(call, targets, word -> send(call, word, signal));
    }

    private static String translate(String word) {
        if (!Operands.isDigits(word, 0)) {
            return Integer.toString(SignalWords.number(word));
        }
        int number = Operands.count(word);
        String name = SignalNames.name(number > 128 ? number - 128 : number);
        if (name == null) {
            throw new Failure("no signal has the number " + word);
        }
        return name;
    }

    private static void send(Invocation call, String word, int signal) {
        JobTable table = JobSpecs.visible(call);
        try {
            if (word.startsWith("%")) {
                signal(JobSpecs.find(table, word), signal);
                return;
            }
            boolean group = word.startsWith("-");
            if (!Operands.isDigits(word, group ? 1 : 0)) {
                throw new Failure(Failure.quoted(word) + " is neither a process id nor a job such as %1");
            }
            int pid = Operands.count(word.substring(group ? 1 : 0));
            Job job = JobTable.isStandIn(pid) ? table.withPid(pid) : null;
            if (job != null) {
                signal(job, signal);
            } else {
                Signals.send(group ? -pid : pid, signal);
            }
        } catch (SystemFailure refused) {
            throw new Failure(Printable.escape(word) + ": " + refused.getMessage());
        }
    }

    private static void signal(Job job, int signal) throws SystemFailure {
        if (job.progress().isDone()) {
            throw new SystemFailure(SystemFailure.ESRCH);
        }
        job.signal(signal);
    }

    @Override
    protected List<Candidate> completeOperand(Request request) {
        String previous = request.words().get(request.words().size() - 1);
        if (OPTIONS.contains(previous)) {
            return SignalWords.candidates("");
        }
        return request.word().startsWith("-") ? SignalWords.candidates("-") : JobSpecs.candidates(request);
    }
}
