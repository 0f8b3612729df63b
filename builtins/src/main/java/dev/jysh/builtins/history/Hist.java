package dev.jysh.builtins.history;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.builtins.base.Failure;
import dev.jysh.builtins.base.Listing;
import dev.jysh.builtins.base.Operands;
import dev.jysh.builtins.base.UserFile;
import dev.jysh.profiles.ForeignHistory;
import dev.jysh.profiles.HistoryEntry;
import dev.jysh.profiles.StateException;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.state.Environment;
import dev.jysh.shell.values.SListValue;
import dev.jysh.slist.SList;
import dev.jysh.text.Wildcard;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "hist",
        header = "List, search, delete or import earlier inputs.",
        customSynopsis = {
            "%hist [-n] [-v] [-f FILE] [-a] [--failed] [--here | --dir DIR] [N | RANGE...]",
            "%hist [-d] -g PATTERN",
            "%hist -d RANGE...",
            "%hist --import bash|zsh|fish [FILE]"
        },
        description = {
            "With no argument it lists this shell's inputs, and N lists the last N. A RANGE is `4-7` with its end, `4:8`"
                    + " without, or `4-` for all from 4 on.",
            "Searches and filters cover every shell of the profile. Those entries have numbers like `@120`, which work"
                    + " in any range, and in %rep, %macro, %save and %edit."
        },
        footer = {"%hist 4-7", "%hist -g 'ssh*prod'", "%hist --here --failed 5"})
class Hist extends Builtin {
    @Option(names = "-n", description = "Leave out the numbers.")
    boolean bare;

    @Option(names = "-v", description = "Show the time, status, duration and directory too.")
    boolean verbose;

    @Option(names = "-a", description = "List the inputs of every shell of the profile.")
    boolean all;

    @Option(names = "-g", description = "Keep the inputs that hold PATTERN, in which * ? and [] are wild.")
    boolean search;

    @Option(names = "-f", paramLabel = "FILE", description = "Write the inputs, without numbers, to a new file.")
    @Nullable
    String file;

    @Option(names = "-d", description = "Delete the inputs for good.")
    boolean delete;

    @Option(names = "--failed", description = "Keep the inputs whose status was not 0.")
    boolean failed;

    @Option(names = "--here", description = "Keep the inputs typed in the working directory.")
    boolean here;

    @Option(names = "--dir", paramLabel = "DIR", description = "Keep the inputs typed in DIR.")
    @Nullable
    String directory;

    @Option(names = "--import", paramLabel = "SHELL", description = "Add the history of bash, zsh or fish.")
    @Nullable
    ForeignHistory foreign;

    @Override
    protected boolean takesOptionsAnywhere() {
        return true;
    }

    @Override
    protected boolean takesPatterns() {
        return true;
    }

    @Override
    protected int run(Invocation call, List<String> operands) throws IOException, StateException {
        if (foreign != null) {
            return importFrom(call, foreign, operands);
        } else if (delete && operands.isEmpty() && !isFiltered()) {
            throw Failure.misuse("-d needs a range, a pattern or a filter");
        }
        Inputs inputs = new Inputs(call.session());
        List<Input> chosen = choose(call, inputs, operands);
        if (delete) {
            int count = inputs.earlier(chosen).size();
            inputs.delete(chosen);
            call.confirm("Deleted " + count + (count == 1 ? " entry" : " entries"));
        } else if (file != null) {
            UserFile target = UserFile.named(call, file);
            target.requireNew("to replace it, use %hist -n > FILE");
            target.write(Input.script(chosen), false);
            call.confirm("Wrote " + file);
        } else if (Listing.isAssigned(call)) {
            call.give(new SListValue(new SList(chosen.stream().map(Input::text).toList())));
        } else {
            new InputTable(call, !bare, verbose).print(chosen);
        }
        return 0;
    }

    private boolean isFiltered() {
        return failed || here || directory != null;
    }

    private List<Input> choose(Invocation call, Inputs inputs, List<String> operands) {
        boolean counts =
                !delete && operands.size() <= 2 && operands.stream().allMatch(word -> Operands.isDigits(word, 0));
        List<Input> chosen;
        if (search) {
            Operands.first("a pattern", operands);
            Wildcard pattern = Wildcard.sh("*" + String.join(" ", operands) + "*");
            // The line that deletes a secret has the secret in it, and must go too.
            chosen = delete ? inputs.stored() : inputs.earlier(inputs.stored());
            chosen.removeIf(input -> !pattern.matches(input.text()));
        } else if (operands.isEmpty() || (counts && operands.size() == 1)) {
            chosen = all || isFiltered() ? inputs.stored() : inputs.own();
        } else {
            List<String> ranges = counts ? List.of(String.join(":", operands)) : operands;
            chosen = inputs.select(ranges.stream()
                    .map(word -> all && !word.startsWith("@") ? "@" + word : word)
                    .toList());
        }
        String wanted = here || directory != null
                ? call.state().directories().logical(directory == null ? "." : directory)
                : null;
        chosen.removeIf(input -> !passes(input.entry(), wanted));
        if (!delete && (file != null || Listing.isAssigned(call))) {
            chosen = inputs.earlier(chosen);
        }
        int most = !search && counts && operands.size() == 1 ? Operands.count(operands.get(0)) : chosen.size();
        return chosen.subList(Math.max(0, chosen.size() - most), chosen.size());
    }

    private boolean passes(@Nullable HistoryEntry entry, @Nullable String wanted) {
        if (entry == null) {
            return !isFiltered();
        }
        return (!failed || entry.failed())
                && (wanted == null || entry.directory().equals(wanted));
    }

    private static int importFrom(Invocation call, ForeignHistory shell, List<String> operands)
            throws IOException, StateException {
        Operands.atMost(1, operands);
        Environment environment = call.state().environment();
        String name = operands.isEmpty() ? shell.usualFile(environment, environment.home()) : operands.get(0);
        byte[] content;
        try {
            content = Files.readAllBytes(UserFile.named(call, name).path());
        } catch (IOException e) {
            throw Failure.cannot("read", name, e);
        }
        int added = call.session().profile().history().importAll(shell.parse(content));
        call.confirm("Imported " + added + (added == 1 ? " command" : " commands") + " from " + name);
        return 0;
    }
}
