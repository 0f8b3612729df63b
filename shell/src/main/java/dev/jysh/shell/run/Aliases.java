package dev.jysh.shell.run;

import dev.jysh.rehash.Alias;
import dev.jysh.rehash.AliasTable;
import dev.jysh.shell.expand.ExpansionError;
import dev.jysh.shell.state.AliasText;
import dev.jysh.shell.syntax.Command;
import dev.jysh.shell.syntax.CommandList;
import dev.jysh.shell.syntax.CommandParser;
import dev.jysh.shell.syntax.Excerpt;
import dev.jysh.shell.syntax.Span;
import dev.jysh.shell.syntax.SyntaxFault;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Puts each alias's text in place of its name, and reads the result again, as sh does. */
public final class Aliases {
    private static final int MOST_REPLACEMENTS = 1000;

    private final AliasTable table;
    private final Lookup lookup;
    private int replacements;

    public Aliases(Context context) {
        table = context.state().aliases();
        lookup = new Lookup(context);
    }

    /** The commands with their aliases replaced; null if they have none. */
    public @Nullable CommandList expand(CommandList.AndOr item) {
        boolean found = false;
        for (CommandList.Link link : item.links()) {
            for (CommandList.Stage stage : link.pipeline().stages()) {
                found |= stage.command() instanceof Command.Simple simple
                        && !simple.words().isEmpty()
                        && replacement(simple.words().get(0).bare()) != null;
            }
        }
        if (!found) {
            return null;
        }
        int end = item.excerpt().end();
        String typed = item.excerpt().script(item.background() ? List.of(new Excerpt.Edit(end, end, " &")) : List.of());
        return parse("\n".repeat(item.excerpt().line() - 1) + replace(typed, Set.of()));
    }

    /** The commands of an alias with holes, which take the positional parameters. */
    CommandList body(Alias.Template template) {
        return parse(replace(AliasText.body(template), Set.of(template.name())));
    }

    private CommandList parse(String text) {
        try {
            return parser(text).script();
        } catch (SyntaxFault e) {
            throw new ExpansionError("with its aliases the line is '" + text.strip() + "': " + e.getMessage());
        }
    }

    private CommandParser parser(String text) {
        return new CommandParser(text, 0, "", lookup::takesRawLine);
    }

    private @Nullable String replacement(@Nullable String word) {
        Alias alias = word == null ? null : table.get(word);
        return alias == null ? null : AliasText.replacement(alias);
    }

    /** A name inside its own text gets a backslash, which makes it no alias from then on, for bash too. */
    private String replace(String text, Set<String> active) {
        StringBuilder out = new StringBuilder();
        int done = 0;
        boolean nextToo = false;
        for (Span span : words(text)) {
            String word = text.substring(span.start(), span.end());
            boolean counts = span.start() >= done && (span.kind() == Span.Kind.COMMAND || nextToo);
            String replacement = counts ? replacement(word) : null;
            nextToo = false;
            if (counts && active.contains(word)) {
                out.append(text, done, span.start()).append('\\');
                done = span.start();
            } else if (replacement != null) {
                if (++replacements > MOST_REPLACEMENTS) {
                    throw new ExpansionError(word + ": more than " + MOST_REPLACEMENTS + " aliases in one line");
                }
                Set<String> inner = new HashSet<>(active);
                inner.add(word);
                out.append(text, done, span.start()).append(replace(replacement, inner));
                done = span.end();
                nextToo = replacement.endsWith(" ") || replacement.endsWith("\t");
            }
        }
        return out.append(text, done, text.length()).toString();
    }

    private List<Span> words(String text) {
        CommandParser parser = parser(text);
        try {
            parser.script();
        } catch (SyntaxFault unfinished) {
            // An alias's text may be only the start of a command; its words so far still count.
            return words(parser.spans());
        }
        return words(parser.spans());
    }

    private static List<Span> words(List<Span> spans) {
        TreeMap<Integer, Span> words = new TreeMap<>();
        for (Span span : spans) {
            if (span.kind() == Span.Kind.COMMAND || span.kind() == Span.Kind.ARGUMENT) {
                words.put(span.start(), span);
            }
        }
        return new ArrayList<>(words.values());
    }
}
