package dev.jysh.completers;

import dev.jysh.shell.complete.Candidate;
import dev.jysh.shell.complete.Completer;
import dev.jysh.shell.complete.Request;
import dev.jysh.shell.state.BashState;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Whatever bash-completion offers, with options described by the manual page, or taken from it if bash has none. */
final class AnyProgram implements Completer {
    private final BashState sourced;

    AnyProgram(BashState sourced) {
        this.sourced = sourced;
    }

    @Override
    public boolean completes(String program) {
        return true;
    }

    @Override
    public List<Candidate> complete(Request request) {
        List<Candidate> offered = BashCompletion.ask(request, sourced);
        String word = request.word();
        if (word.startsWith("--color=") && offered.isEmpty()) {
            return Offers.after("--color=", Offers.oneOf("always auto never"));
        }
        if (!word.startsWith("-") || word.contains("=") || request.words().contains("--")) {
            return offered;
        }
        List<Option> options = ManPage.options(request, ProgramName.of(request));
        List<Candidate> described = new ArrayList<>();
        for (Candidate candidate : offered) {
            if (candidate.name().startsWith("-")) {
                Option option = Option.find(options, candidate.name().replace("=", ""));
                described.add(candidate
                        .describedAs(option == null ? "" : HelpText.summary(option.help()))
                        .in("options"));
            }
        }
        if (described.isEmpty()) {
            return Offers.both(Option.candidates(options, "options"), offered);
        }
        // Many of bash's completers leave out the short options, and some long ones.
        Set<String> known = new HashSet<>();
        described.forEach(option -> known.add(option.name().replace("=", "")));
        for (Candidate option : isFirstLevel(request) ? Option.candidates(options, "options") : List.<Candidate>of()) {
            if (known.add(option.name())) {
                described.add(option);
            }
        }
        return described;
    }

    /** Whether nothing that could be a subcommand, with options of its own, has been typed. */
    private static boolean isFirstLevel(Request request) {
        return new Arguments(request.words(), List.of()).operands().isEmpty();
    }
}
