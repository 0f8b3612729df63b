package dev.jysh.shell.tab;

import dev.jysh.lang.syntax.Highlight;
import dev.jysh.lang.syntax.Keywords;
import dev.jysh.lang.value.Help;
import dev.jysh.shell.complete.Candidate;
import dev.jysh.shell.magic.Runner;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Completes code: names, attributes, keyword arguments, imports, and in a string a dict's keys or a file's name. */
final class CodeNames {
    private static final String BUILT_IN = "built in";
    private static final String KEYWORDS = "keywords";
    private static final List<String> UNSUPPORTED = List.of("async", "await", "class", "yield");

    private final Runner runner;
    private final FileNames files;

    CodeNames(Runner runner, FileNames files) {
        this.runner = runner;
        this.files = files;
    }

    Offer offer(CodeTokens tokens, String text) {
        int cursor = text.length();
        Bindings bound = new Bindings(text, this::lookUp, runner.scope().task());
        Subjects subjects = new Subjects(tokens, bound::find, runner.scope().task());
        int last = tokens.size() - 1;
        if (tokens.endsIn(Highlight.Kind.STRING)) {
            int field = CodeString.openField(tokens.text(last));
            return field < 0
                    ? inString(tokens, subjects)
                    : offer(new CodeTokens(text, tokens.start(last) + field), text);
        } else if (tokens.endsIn(Highlight.Kind.COMMENT) || tokens.endsIn(Highlight.Kind.NUMBER)) {
            return Offer.NOTHING;
        }
        boolean named = tokens.endsIn(Highlight.Kind.NAME) || tokens.endsIn(Highlight.Kind.KEYWORD);
        Spelling place = new Spelling.Plain(named ? tokens.start(last) : cursor, named ? tokens.text(last) : "", "");
        int before = named ? last - 1 : last;
        if (before >= 0 && (tokens.is(0, "import") || tokens.is(0, "from"))) {
            return Offer.of(place, shown(place, new Imports(tokens, runner.scope()).after(before, place.value())));
        } else if (tokens.is(before, ".")) {
            Object subject = subjects.endingAt(before - 1);
            return subject == null ? Offer.NOTHING : Offer.of(place, shown(place, attributes(subject)));
        } else if (tokens.is(before, "$")) {
            return Offer.of(place, new Variables(runner).all(""));
        }
        List<Candidate> names = parameters(tokens, subjects, before);
        names.addAll(new Variables(runner).ofShell(""));
        for (String name : bound.names()) {
            names.add(Candidate.of(name).in("variables"));
        }
        if (named || names.isEmpty()) {
            names.addAll(predefined(place.value()));
        }
        return Offer.of(place, shown(place, names));
    }

    /** Every name that code can start with, with no space after it. */
    List<Candidate> firstNames(String typed) {
        List<Candidate> names = new Variables(runner).ofShell("");
        names.addAll(predefined(typed));
        names.replaceAll(name -> name.group().equals(KEYWORDS) ? name : name.partial());
        return shown(new Spelling.Plain(0, typed, ""), names);
    }

    static boolean isPredefined(Candidate name) {
        return name.group().equals(BUILT_IN) || name.group().equals(KEYWORDS);
    }

    static List<Candidate> attributes(Object subject) {
        List<Candidate> names = new ArrayList<>();
        for (String name : Subjects.attributes(subject)) {
            Help help = Subjects.help(subject, name);
            names.add(Candidate.of(name, help == null ? "" : Variables.summary(help)));
        }
        return names;
    }

    private List<Candidate> predefined(String typed) {
        List<Candidate> names = new ArrayList<>();
        for (String name : runner.scope().globals().builtinNames()) {
            Object value = Match.holds(name, typed) ? lookUp(name) : null;
            if (value != null) {
                names.add(Candidate.of(name, Variables.glimpse(name, value)).in(BUILT_IN));
            }
        }
        for (String name : runner.magics().valueNames()) {
            names.add(Candidate.of(name).in(BUILT_IN));
        }
        for (String keyword : Keywords.ALL) {
            if (!UNSUPPORTED.contains(keyword)) {
                names.add(Candidate.of(keyword).in(KEYWORDS));
            }
        }
        return names;
    }

    /** Those of the call at the cursor that can still be passed by name. */
    private static List<Candidate> parameters(CodeTokens tokens, Subjects subjects, int before) {
        List<Candidate> names = new ArrayList<>();
        int open = tokens.enclosing(before + 1);
        boolean startsArgument = tokens.is(open, "(") && (before == open || tokens.is(before, ","));
        Help help = startsArgument && tokens.endsOperand(open - 1) ? subjects.helpAt(open - 1) : null;
        List<String> left = new ArrayList<>(help == null ? List.of() : help.keywords());
        for (int at = open + 1; at < before; at++) {
            if (tokens.is(at + 1, "=") && tokens.enclosing(at) == open) {
                left.remove(tokens.text(at));
            }
        }
        for (String name : left) {
            names.add(Candidate.of(name + "=").in("parameters").unsorted());
        }
        return names;
    }

    private Offer inString(CodeTokens tokens, Subjects subjects) {
        int last = tokens.size() - 1;
        CodeString string = CodeString.of(tokens.text(last), tokens.start(last));
        if (string == null) {
            return Offer.NOTHING;
        }
        List<Candidate> names = new ArrayList<>();
        if (tokens.is(last - 1, "[") && tokens.endsOperand(last - 2)) {
            for (Object key : subjects.keysOf(last - 2)) {
                if (key instanceof String name) {
                    names.add(Candidate.of(name).in("keys"));
                }
            }
        } else {
            names.addAll(files.list(string.value(), name -> true));
        }
        names.removeIf(name -> !string.canHold(name.text()));
        return Offer.of(string, names);
    }

    /** Names with a leading underscore wait until one is typed. */
    private static List<Candidate> shown(Spelling place, List<Candidate> names) {
        names.removeIf(name -> name.name().startsWith("_") && !place.value().startsWith("_"));
        return names;
    }

    private @Nullable Object lookUp(String name) {
        Object variable = runner.scope().find(name);
        return variable != null ? variable : runner.scope().builtin(name);
    }
}
