package dev.jysh.completers;

import dev.jysh.shell.complete.Candidate;
import dev.jysh.shell.complete.Completer;
import dev.jysh.shell.complete.Request;
import java.util.ArrayList;
import java.util.List;

/** Completes {@code PROGRAM [OPTIONS] SUBCOMMAND [OPTIONS] [OPERANDS]} from what a subclass knows of each part. */
abstract class SubcommandProgram implements Completer {
    /** The call's program and request are set; it has no subcommand yet. */
    abstract List<Subcommand> subcommands(Call call);

    /** The options that may stand before the subcommand. */
    abstract List<Option> globalOptions(Call call);

    /** The options of the call's subcommand. */
    abstract List<Option> options(Call call);

    abstract List<Candidate> values(Call call, Option option);

    abstract List<Candidate> operands(Call call);

    /** Whether the global options may also stand after the subcommand. */
    boolean globalOptionsFollow() {
        return true;
    }

    /** The main name of a subcommand that is typed by another. */
    String mainName(Call call, String typed) {
        for (Subcommand subcommand : subcommands(call)) {
            if (subcommand.aliases().contains(typed)) {
                return subcommand.name();
            }
        }
        return typed;
    }

    @Override
    public final List<Candidate> complete(Request request) {
        List<String> words = request.words();
        String program = request.locate(ProgramName.trusted(request));
        if (program == null) {
            return Offers.FILES;
        }
        Call bare = new Call(request, program, "", new Arguments(words, List.of()), request.word());
        List<Option> global = globalOptions(bare);
        Arguments before = new Arguments(words, global);
        if (before.operands().isEmpty()) {
            return complete(new Call(request, program, "", before, request.word()), List.of(), global);
        }
        String subcommand = mainName(bare, before.operands().get(0));
        Call named = new Call(request, program, subcommand, before, request.word());
        List<Option> own = options(named);
        List<Option> shared = globalOptionsFollow() ? global : List.of();
        List<Option> all = new ArrayList<>(own);
        all.addAll(shared);
        // Where options do not mix, the same letter may mean one thing before the subcommand and another after it.
        List<String> line = new ArrayList<>(words);
        if (!globalOptionsFollow()) {
            line.subList(1, before.firstOperand()).clear();
        }
        return complete(new Call(request, program, subcommand, new Arguments(line, all), request.word()), own, shared);
    }

    private List<Candidate> complete(Call call, List<Option> own, List<Option> global) {
        String word = call.word();
        Option awaiting = call.arguments().awaiting();
        if (awaiting != null) {
            return values(call, awaiting);
        } else if (!word.startsWith("-") || call.arguments().optionsEnded()) {
            return call.subcommand().isEmpty() ? Offers.only(Subcommand.candidates(subcommands(call))) : operands(call);
        }
        boolean isLong = word.startsWith("--");
        int nameEnd = isLong ? word.indexOf('=') : word.length() > 2 ? 2 : -1;
        if (nameEnd < 0) {
            return Offers.only(
                    Offers.both(Option.candidates(own, "options"), Option.candidates(global, "global options")));
        }
        String name = word.substring(0, nameEnd);
        Option option = Option.find(own, name);
        option = option == null ? Option.find(global, name) : option;
        int value = isLong ? nameEnd + 1 : nameEnd;
        return option == null || !(isLong || option.takesValue())
                ? Offers.NOTHING
                : Offers.after(word.substring(0, value), values(call.typing(word.substring(value)), option));
    }
}
