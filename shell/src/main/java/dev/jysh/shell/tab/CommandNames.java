package dev.jysh.shell.tab;

import dev.jysh.profiles.Options;
import dev.jysh.rehash.Alias;
import dev.jysh.shell.complete.Candidate;
import dev.jysh.shell.complete.Request;
import dev.jysh.shell.magic.Magic;
import dev.jysh.shell.magic.Magics;
import dev.jysh.shell.state.ShellState;
import dev.jysh.shell.syntax.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** What can be the first word of a command. */
final class CommandNames {
    private static final List<String> MANUAL_INDEX = List.of("/var/cache/man/index.db");

    private final ShellState state;
    private final Magics magics;
    private final Request request;

    CommandNames(ShellState state, Magics magics, Request request) {
        this.state = state;
        this.magics = magics;
        this.request = request;
    }

    /** In the order that the shell looks a name up, so that each is described as what it would run. */
    List<Candidate> all() {
        List<Candidate> names = aliases();
        if (request.word().startsWith("%")) {
            return magics("%", "magics", name -> true);
        }
        for (String function : state.bash().functions().keySet()) {
            if (!function.startsWith("_") || request.word().startsWith("_")) {
                names.add(Candidate.of(function, "shell function").in("commands"));
            }
        }
        names.addAll(magics("", "commands", name -> !name.startsWith("%")));
        names.addAll(programs(""));
        if (state.settings().get(Options.AUTOMAGIC)) {
            names.addAll(magics("", "magics", name -> name.startsWith("%")));
        }
        return names;
    }

    List<Candidate> aliases() {
        List<Candidate> names = new ArrayList<>();
        for (Alias alias : state.aliases().all()) {
            names.add(Candidate.of(alias.name(), alias.text()).in("aliases"));
        }
        return names;
    }

    /** Those on the search path and in some more directories, described by the index of the manual. */
    List<Candidate> programs(String morePath) {
        List<String> summaries = request.cachedIfReady("manual-summaries", MANUAL_INDEX, this::readSummaries);
        List<Candidate> names = new ArrayList<>();
        for (String name :
                state.session().paths().names(state.environment().searchPath() + morePath, request.directory())) {
            if (Match.holds(name, request.word())) {
                String start = name + " ";
                int next = -Collections.binarySearch(summaries, start) - 1;
                boolean described = next >= 0
                        && next < summaries.size()
                        && summaries.get(next).startsWith(start);
                names.add(Candidate.of(name, described ? summaries.get(next).substring(start.length()) : "")
                        .in("commands"));
            }
        }
        return names;
    }

    private List<Candidate> magics(String sign, String group, Predicate<String> wanted) {
        String typed = request.word().substring(sign.length());
        List<Candidate> names = new ArrayList<>();
        for (String name : magics.names()) {
            String bare = name.startsWith("%") ? name.substring(1) : name;
            // A summary loads the magic's class, so only those that may match are asked.
            Magic magic = wanted.test(name) && (sign.isEmpty() || Names.isName(bare)) && Match.holds(bare, typed)
                    ? magics.magic(bare)
                    : null;
            if (magic != null) {
                names.add(Candidate.of(sign + bare, magic.summary()).in(group));
            }
        }
        return names;
    }

    /** Each as the name, a space and the summary, sorted. With no manual there is one empty line, which is kept. */
    private List<String> readSummaries() {
        List<String> summaries = new ArrayList<>(List.of(""));
        for (String line : request.run(List.of("apropos", "--long", "--sections=1:6:8", "."), Map.of())
                .split("\n", -1)) {
            int dash = line.indexOf(" - ");
            if (dash > 0) {
                summaries.add(line.substring(0, line.indexOf(' ')) + line.substring(dash + 2));
            }
        }
        Collections.sort(summaries);
        return summaries;
    }
}
