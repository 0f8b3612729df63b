package dev.jysh.builtins.jobs;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.builtins.base.Failure;
import dev.jysh.builtins.base.Operands;
import dev.jysh.jobs.SignalNames;
import dev.jysh.shell.complete.Candidate;
import dev.jysh.shell.complete.Request;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.state.Traps;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "trap",
        header = "Run a command when the shell exits or gets a signal.",
        customSynopsis = {"trap COMMAND CONDITION...", "trap - CONDITION...", "trap [-lp] [CONDITION...]"},
        description = {
            "A CONDITION is a signal, `EXIT`, or `ERR` for a command that fails where `set -e` would end the script."
                    + " A signal's command runs once the present command has ended.",
            "An empty COMMAND ignores the signal, in programs too, and `-` restores it. A signal that was ignored when"
                    + " the shell started stays so."
        },
        footer = {"tmp=$(mktemp -d)", "trap 'rm -r $tmp' EXIT"})
final class Trap extends Builtin {
    @Option(names = "-p", description = "Print the traps as commands that set them.")
    boolean print;

    @Option(names = "-l", description = "List the signals.")
    boolean list;

    @Override
    protected int run(Invocation call, List<String> operands) throws IOException {
        Traps traps = call.state().traps();
        if (list) {
            call.print(SignalWords.table());
            return 0;
        } else if (print || operands.isEmpty()) {
            Map<String, String> shown = traps.shown();
            List<String> words = operands.isEmpty() ? inOrder(shown.keySet()) : operands;
            return JobSpecs.forEach(call, words, word -> show(call, condition(word), shown));
        }
        String first = operands.get(0);
        // POSIX: if the first operand is a number, all of them are conditions to reset. bash adds a lone name.
        boolean onlyConditions = (operands.size() == 1 || Operands.isDigits(first, 0)) && isCondition(first);
        if (operands.size() == 1 && !onlyConditions) {
            throw Failure.misuse("needs a condition, such as EXIT or INT, after the command");
        }
        String command = onlyConditions || first.equals("-") ? null : first;
        List<String> conditions = operands.subList(onlyConditions ? 0 : 1, operands.size());
        return JobSpecs.forEach(call, conditions, word -> traps.set(condition(word), command));
    }

    private static boolean isCondition(String word) {
        return word.equalsIgnoreCase(Traps.ERROR) || SignalNames.number(word) >= 0;
    }

    private static String condition(String word) {
        if (word.equalsIgnoreCase(Traps.ERROR)) {
            return Traps.ERROR;
        } else if (word.equalsIgnoreCase("DEBUG") || word.equalsIgnoreCase("RETURN")) {
            throw new Failure(word + " is not supported; the pre_command and post_command hooks do that work");
        }
        int signal = SignalWords.number(word);
        String name = SignalNames.name(signal);
        return name == null ? Integer.toString(signal) : name;
    }

    private static List<String> inOrder(Set<String> conditions) {
        return conditions.stream()
                .sorted(Comparator.comparingInt(
                        name -> name.equals(Traps.ERROR) ? Integer.MAX_VALUE : SignalNames.number(name)))
                .toList();
    }

    private static void show(Invocation call, String condition, Map<String, String> commands) throws IOException {
        String command = commands.get(condition);
        if (command != null) {
            String prefix = SignalNames.number(condition) > 0 ? "SIG" : "";
            call.println("trap -- '" + command.replace("'", "'\\''") + "' " + prefix + condition);
        }
    }

    @Override
    protected List<Candidate> completeOperand(Request request) {
        List<Candidate> candidates = SignalWords.candidates("");
        candidates.add(Candidate.of(Traps.EXIT, "the shell ends"));
        candidates.add(Candidate.of(Traps.ERROR, "a command fails"));
        return request.words().size() > 1 ? candidates : List.of(Candidate.NO_FILES);
    }
}
