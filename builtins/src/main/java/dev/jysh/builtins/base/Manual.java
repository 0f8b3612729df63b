package dev.jysh.builtins.base;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * What a magic's annotations say. They are read directly: Picocli's own help takes them for format strings, in which
 * every {@code %name} and <code>${name}</code> would need escaping.
 */
public record Manual(
        String name,
        String summary,
        List<String> usage,
        List<String> paragraphs,
        List<Flag> flags,
        List<String> example) {
    private static final int WIDTH = 78;

    /**
     * One option.
     *
     * @param value the label of the value that it takes; empty if it takes none
     * @param choices the values allowed, if they are few
     */
    public record Flag(List<String> names, String value, String help, List<String> choices) {
        /** As it is typed, such as {@code -f, --file FILE}. */
        public String spelling() {
            return String.join(", ", names) + (value.isEmpty() ? "" : " " + value);
        }
    }

    public static Manual of(Class<? extends Builtin> type) {
        Command command = Objects.requireNonNull(type.getAnnotation(Command.class), type.getName());
        List<Flag> flags = new ArrayList<>();
        for (Class<?> owner = type; owner != Builtin.class; owner = owner.getSuperclass()) {
            for (Field field : owner.getDeclaredFields()) {
                Option option = field.getAnnotation(Option.class);
                if (option != null && !option.hidden()) {
                    flags.add(flag(option, field.getType()));
                }
            }
        }
        return new Manual(
                command.name(),
                String.join(" ", command.header()),
                List.of(command.customSynopsis()),
                List.of(command.description()),
                List.copyOf(flags),
                List.of(command.footer()));
    }

    /** The help, for a terminal. */
    public String text() {
        StringBuilder text = new StringBuilder(Paragraph.wrap(summary, WIDTH, 0)).append("\n\n");
        text.append("Usage: ").append(String.join("\n       ", usage)).append('\n');
        for (String paragraph : paragraphs) {
            text.append('\n').append(Paragraph.wrap(paragraph, WIDTH, 0)).append('\n');
        }
        int column = 0;
        for (Flag flag : flags) {
            column = Math.max(column, flag.spelling().length() + 4);
        }
        text.append(flags.isEmpty() ? "" : "\nOptions:\n");
        for (Flag flag : flags) {
            text.append("  ").append(flag.spelling());
            text.append(" ".repeat(column - 2 - flag.spelling().length()));
            text.append(Paragraph.wrap(flag.help(), WIDTH, column)).append('\n');
        }
        return text + "\nExample:\n  " + String.join("\n  ", example) + "\n";
    }

    private static Flag flag(Option option, Class<?> type) {
        boolean takesValue = type != boolean.class
                && type != Boolean.class
                && !option.arity().equals("0");
        String label = option.paramLabel().isEmpty() ? "VALUE" : option.paramLabel();
        List<String> choices = new ArrayList<>();
        for (Object constant : type.isEnum() ? type.getEnumConstants() : new Object[0]) {
            choices.add(((Enum<?>) constant).name().toLowerCase(Locale.ROOT));
        }
        return new Flag(
                List.of(option.names()), takesValue ? label : "", String.join(" ", option.description()), choices);
    }
}
