package dev.jysh.profiles;

import dev.jysh.text.Printable;
import dev.jysh.text.Suggestions;
import java.util.List;
import java.util.Map;

/**
 * One setting's declaration. {@link Options} has them all, and {@link Settings} has their values.
 *
 * @param <T> the Java type of its values
 */
public final class Option<T> {
    private final String name;
    private final OptionType type;
    private final T defaultValue;
    private final List<String> choices;
    private final String help;

    Option(String name, OptionType type, T defaultValue, List<String> choices, String help) {
        this.name = name;
        this.type = type;
        this.defaultValue = defaultValue;
        this.choices = choices;
        this.help = help;
    }

    /** The full name, {@code Section.option}. */
    public String name() {
        return name;
    }

    public String section() {
        return name.substring(0, name.indexOf('.'));
    }

    public OptionType type() {
        return type;
    }

    public T defaultValue() {
        return defaultValue;
    }

    /** The words allowed, if the type is {@link OptionType#CHOICE}. */
    public List<String> choices() {
        return choices;
    }

    public String help() {
        return help;
    }

    /** The values allowed, in words. */
    public String expected() {
        return choices.isEmpty() ? type.description() : "one of '" + String.join("', '", choices) + "'";
    }

    /** Checks a plain Java value, as {@link OptionType} lists them. */
    @SuppressWarnings("unchecked") // Options pairs each type with the T that it accepts.
    T accept(Object value) throws OptionException {
        // IPython numbered some choices, as in autocall = 0.
        int place = choices.isEmpty() ? -1 : List.of("0", "1", "2").indexOf(value.toString());
        Object accepted = place >= 0 && choices.get(0).equals("off") ? choices.get(place) : type.accept(value);
        if (accepted instanceof String word && !choices.isEmpty()) {
            accepted =
                    choices.stream().filter(word::equalsIgnoreCase).findFirst().orElse(null);
        }
        if (accepted == null) {
            String hint = value instanceof String word ? Suggestions.hint(word, choices) : "";
            throw new OptionException(name + " takes " + expected() + ", not " + describe(value) + hint);
        }
        return (T) accepted;
    }

    /** Reads a value from a command line: lists are {@code a,b} and dicts are {@code key=a,other=b}. */
    T parse(String word) throws OptionException {
        return accept(type.parse(word));
    }

    private static String describe(Object value) {
        if (value instanceof Boolean flag) {
            return flag ? "True" : "False";
        } else if (value instanceof OptionFunction) {
            return "a function";
        } else if (value instanceof List || value instanceof Map) {
            return value instanceof List ? "this list" : "this dict";
        }
        return Printable.escape(value instanceof String ? "'" + value + "'" : value.toString());
    }
}
