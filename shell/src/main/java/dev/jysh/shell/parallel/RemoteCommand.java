package dev.jysh.shell.parallel;

import dev.jysh.shell.bridge.Mentions;
import dev.jysh.shell.magic.Runner;
import dev.jysh.shell.state.Variables;
import dev.jysh.shell.syntax.CommandParser;
import dev.jysh.shell.syntax.Quoting;
import dev.jysh.shell.syntax.Span;
import dev.jysh.shell.syntax.SyntaxFault;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A command line for another machine's shell. Whatever names a variable of this shell is worked out here and goes as
 * quoted data. The rest, such as globs, {@code $HOME} and {@code $(…)}, is the other shell's.
 */
final class RemoteCommand {
    private static final Set<Span.Kind> WORDS =
            EnumSet.of(Span.Kind.COMMAND, Span.Kind.ARGUMENT, Span.Kind.ASSIGNMENT, Span.Kind.REDIRECT_TARGET);
    private static final Pattern NAME = Pattern.compile("(?<![\\w.])[A-Za-z_]\\w*");

    private final String text;
    private final Mentions mentions;
    private final List<Span> spans;

    RemoteCommand(String text) {
        this.text = text;
        this.mentions = new Mentions(text);
        CommandParser parser = new CommandParser(text, 0, "", name -> false);
        try {
            parser.script();
        } catch (SyntaxFault e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
        spans = parser.spans().stream()
                .sorted(Comparator.comparingInt(Span::start).thenComparingInt(span -> -span.end()))
                .toList();
    }

    String expandedBy(Runner runner) {
        Variables variables = new Variables(runner.scope(), runner.state());
        StringBuilder script = new StringBuilder();
        int done = 0;
        for (Span span : spans) {
            String source = text.substring(span.start(), span.end());
            if (span.kind() == Span.Kind.VARIABLE && span.start() >= done && usesOurs(source, variables)) {
                script.append(text, done, span.start()).append(data(runner, source, isQuoted(span)));
                done = span.end();
            }
        }
        return script.append(text, done, text.length()).toString();
    }

    private boolean usesOurs(String source, Variables variables) {
        boolean plain = !source.startsWith("${") && !source.startsWith("$((");
        return !source.startsWith("$$")
                && NAME.matcher(source)
                        .results()
                        .limit(plain ? 1 : Long.MAX_VALUE)
                        .map(MatchResult::group)
                        .anyMatch(name -> variables.find(name) != null && !isAssignedThere(name));
    }

    private boolean isAssignedThere(String name) {
        return mentions.mayAssign(name)
                && Pattern.compile(
                                "(?:^|[\\s;&|(])(?:" + name + "\\+?=|(?:for|read(?:\\s+[-\\w]+)*)\\s+" + name + "\\b)")
                        .matcher(text)
                        .find();
    }

    /** Double quotes count only if they are in the same word, not around a {@code $(…)} that holds it. */
    private boolean isQuoted(Span variable) {
        int word = -1;
        int string = -1;
        for (Span span : spans) {
            if (span.start() <= variable.start() && span.end() >= variable.end()) {
                word = WORDS.contains(span.kind()) ? span.start() : word;
                string = span.kind() == Span.Kind.STRING ? span.start() : string;
            }
        }
        return string >= 0 && string >= word;
    }

    private static String data(Runner runner, String source, boolean quoted) {
        String words = runner.words(quoted ? '"' + source + '"' : source).stream()
                .map(Quoting::always)
                .collect(Collectors.joining(" "));
        return quoted ? '"' + words + '"' : words;
    }
}
