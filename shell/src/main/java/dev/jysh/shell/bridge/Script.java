package dev.jysh.shell.bridge;

import dev.jysh.jobs.ThisProcess;
import dev.jysh.shell.expand.Surroundings;
import dev.jysh.shell.expand.Value;
import dev.jysh.shell.state.Origins;
import dev.jysh.shell.state.Variables;
import dev.jysh.shell.syntax.CommandParser;
import dev.jysh.shell.syntax.Excerpt;
import dev.jysh.shell.syntax.Part;
import dev.jysh.shell.syntax.Quoting;
import dev.jysh.shell.syntax.Span;
import dev.jysh.shell.syntax.SyntaxFault;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/**
 * Text for the system shell.
 *
 * @param line where it starts in its file, for bash's messages
 * @param lists values that the text names though they are no variables
 */
public record Script(String text, int line, Map<String, List<String>> lists) {
    /** Text for {@code eval}, in which {@code $$} is this shell's id. */
    public static String withOwnId(String text) {
        if (!text.contains("$$")) {
            return text;
        }
        CommandParser parser = new CommandParser(text, 0, "", String::isEmpty);
        try {
            parser.script();
        } catch (SyntaxFault leftToBash) {
            return text;
        }
        StringBuilder out = new StringBuilder(text);
        List<Span> spans = parser.spans();
        for (int i = spans.size() - 1; i >= 0; i--) {
            Span span = spans.get(i);
            if (span.kind() == Span.Kind.VARIABLE
                    && text.substring(span.start(), span.end()).equals("$$")) {
                out.replace(span.start(), span.end(), Integer.toString(ThisProcess.pid()));
            }
        }
        return out.toString();
    }

    /** A command whose words are expanded already. */
    public static Script of(List<String> words, int line) {
        StringJoiner text = new StringJoiner(" ");
        for (String word : words) {
            text.add(Quoting.always(word));
        }
        return new Script(text.toString(), line, Map.of());
    }

    /**
     * The user's own text, in which a use of a variable from code keeps its meaning: text stays one argument, a list
     * gives one an item, and {@code $lines.s} is worked out first. A variable that the text may assign is bash's.
     */
    public static Script of(Excerpt excerpt, Variables variables, Surroundings shell) {
        Mentions mentions = new Mentions(excerpt.text());
        List<Excerpt.Edit> edits = new ArrayList<>();
        Map<String, List<String>> lists = new HashMap<>();
        for (Excerpt.Reference reference : excerpt.references()) {
            String name = reference.variable().name();
            if (name.equals("$") || (name.equals("!") && !excerpt.text().contains("&"))) {
                Value number = shell.parameter(name);
                edits.add(new Excerpt.Edit(reference.start(), reference.end(), number == null ? "" : number.text()));
            } else if (variables.find(name) != null
                    && variables.origin(name) == Origins.Origin.CODE
                    && !mentions.mayAssign(name)
                    && !excerpt.definesFunction()) {
                rewrite(reference, shell, edits, lists);
            }
        }
        return new Script(excerpt.script(edits), excerpt.line(), lists);
    }

    private static void rewrite(
            Excerpt.Reference reference,
            Surroundings shell,
            List<Excerpt.Edit> edits,
            Map<String, List<String>> lists) {
        Part.Variable variable = reference.variable();
        Surroundings.Reached reached = shell.reach(variable);
        Value value = reached.value();
        if (value == null || value.kind() == Value.Kind.SPLIT) {
            return;
        }
        int end = reference.start() + 1 + variable.name().length();
        for (Part.Accessor accessor : variable.accessors().subList(0, reached.accessorsUsed())) {
            end += accessor.source().length();
        }
        String name = variable.name();
        if (reached.accessorsUsed() > 0 || value.hasItems()) {
            name = "__jysh_" + lists.size();
            lists.put(name, value.items());
        }
        String subscript = !value.hasItems() ? "" : reference.quoted() ? "[*]" : "[@]";
        String use = "${" + name + subscript + "}";
        edits.add(new Excerpt.Edit(reference.start(), end, reference.quoted() ? use : '"' + use + '"'));
    }
}
