package dev.jysh.builtins.help;

import dev.jysh.builtins.base.Failure;
import dev.jysh.lang.core.HelpText;
import dev.jysh.lang.eval.PyFunction;
import dev.jysh.lang.value.Attributes;
import dev.jysh.lang.value.Help;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyError;
import dev.jysh.lang.value.PyList;
import dev.jysh.lang.value.PyModule;
import dev.jysh.lang.value.PyObject;
import dev.jysh.lang.value.PySequence;
import dev.jysh.lang.value.PyType;
import dev.jysh.shell.magic.Macro;
import dev.jysh.shell.magic.Meaning;
import dev.jysh.shell.magic.Runner;
import dev.jysh.text.Suggestions;
import dev.jysh.text.Utf8;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds what a name stands for. It reads attributes, and calls nothing. */
final class Topics {
    private static final int LONGEST_VALUE = 200;
    private static final int LARGEST_SCRIPT = 1 << 20;

    private final Runner runner;

    Topics(Runner runner) {
        this.runner = runner;
    }

    /** Every meaning, the nearest first. Throws a {@link Failure} if there is none. */
    List<Topic> about(String name) {
        List<Topic> topics = new ArrayList<>();
        Topic value = name.startsWith("%") ? null : value(name);
        for (Meaning meaning : runner.meanings(name)) {
            if (!(meaning instanceof Meaning.Program)
                    || topics.stream().allMatch(topic -> topic.file().isEmpty())) {
                topics.add(meaning(name, meaning));
            }
        }
        if (value != null) {
            topics.add(runner.scope().find(name) != null ? 0 : topics.size(), value);
        }
        if (topics.isEmpty()) {
            throw new Failure(
                    Failure.quoted(name) + " is not a command or a variable" + Suggestions.hint(name, names()));
        }
        return topics;
    }

    /** The names of variables, built-in functions, aliases, functions and magics. */
    SortedSet<String> names() {
        SortedSet<String> names = new TreeSet<>(runner.scope().names());
        names.addAll(runner.scope().globals().builtinNames());
        names.addAll(runner.magics().valueNames());
        names.addAll(runner.magics().names());
        names.addAll(runner.state().aliases().names());
        names.addAll(runner.state().bash().functions().keySet());
        return names;
    }

    /** The value of a name, a literal, or attributes and items of those; null if there is none. */
    @Nullable
    Object find(String expression) {
        try {
            boolean calls = expression.contains("(") && !expression.startsWith("(");
            return calls ? null : runner.evaluate(expression);
        } catch (PyError e) {
            return null;
        }
    }

    private @Nullable Topic value(String name) {
        int dot = name.lastIndexOf('.');
        Object owner = dot > 0 ? find(name.substring(0, dot)) : null;
        Help member = owner == null ? null : Attributes.help(owner, name.substring(dot + 1));
        if (member != null) {
            String kind = (member.signature().isEmpty() ? "attribute of " : "method of ")
                    + (owner instanceof PyType type ? type.name() : Py.typeName(Objects.requireNonNull(owner)));
            return new Topic(
                    Map.of("Type", owner instanceof PyModule ? "function" : kind),
                    member.signature(),
                    member.doc(),
                    "",
                    "");
        }
        Object value = find(name);
        return value == null ? null : describe(value);
    }

    private static Topic describe(Object value) {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Type", Py.typeName(value));
        Help help = value instanceof PyObject object ? object.help() : null;
        if (value instanceof PyFunction function && help != null) {
            String file = function.source().name();
            return new Topic(
                    facts, help.signature(), help.doc(), function.sourceText(), file.startsWith("<") ? "" : file);
        } else if (help != null) {
            return new Topic(facts, help.signature(), help.doc(), HelpText.of(value), "");
        }
        String shown = Py.repr(
                value instanceof PySequence items && items.size() > LONGEST_VALUE
                        ? PyList.copyOf(IntStream.range(0, LONGEST_VALUE)
                                .mapToObj(items::get)
                                .toList())
                        : value);
        facts.put("Value", shown.length() > LONGEST_VALUE ? shown.substring(0, LONGEST_VALUE) + "..." : shown);
        if (value instanceof String || (value instanceof PyObject object && object.length() >= 0)) {
            facts.put("Length", Long.toString(Py.length(value)));
        }
        String source = value instanceof Macro macro ? macro.text() : "";
        return new Topic(facts, "", Py.typeOf(value).help().doc(), source, "");
    }

    private Topic meaning(String name, Meaning meaning) {
        if (meaning instanceof Meaning.Builtin builtin) {
            return new Topic(Map.of(), "", builtin.magic().help(), "", "");
        } else if (meaning instanceof Meaning.OfMagic magic) {
            return new Topic(Map.of(), "", magic.magic().help(), "", "");
        } else if (meaning instanceof Meaning.Aliased aliased) {
            return new Topic(
                    Map.of("Type", "alias"),
                    "",
                    aliased.alias().text(),
                    aliased.alias().text(),
                    "");
        } else if (meaning instanceof Meaning.Function function) {
            return new Topic(Map.of("Type", "function of bash"), "", "", function.definition(), "");
        } else if (meaning instanceof Meaning.Program program) {
            return new Topic(
                    Map.of("Type", "program"), "", "See `man " + name + "`.", script(program.file()), program.file());
        }
        String kind = ((Meaning.OfBash) meaning).keyword() ? "keyword of bash" : "builtin of bash";
        return new Topic(Map.of("Type", kind), "", "See `bash -c 'help " + name + "'`.", "", "");
    }

    private String script(String file) {
        try (InputStream in = Files.newInputStream(runner.state().directories().resolve(file))) {
            String text = Utf8.decode(in.readNBytes(LARGEST_SCRIPT));
            return text.startsWith("#!") ? text : "";
        } catch (IOException e) {
            return "";
        }
    }
}
