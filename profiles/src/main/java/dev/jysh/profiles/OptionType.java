package dev.jysh.profiles;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The values that an option takes. They arrive as plain Java: Boolean, Long, Double, String, List, Map or {@link
 * OptionFunction}.
 */
public enum OptionType {
    FLAG("True or False"),
    COUNT("a whole number, 0 or more"),
    SIZE("a number of bytes, such as 1000000 or '512M'"),
    SECONDS("a number of seconds"),
    TEXT("text"),
    CHOICE("a choice"),
    TEXT_OR_FUNCTION("text or a function"),
    TEXT_LIST("a list of texts"),
    TEXT_MAP("a dict of texts"),
    ACTION_MAP("a dict of texts or functions");

    private static final String UNITS = "KMGT";

    private final String description;

    OptionType(String description) {
        this.description = description;
    }

    String description() {
        return description;
    }

    /** The value in the form in which it is kept, or null if it is not of this type. */
    @Nullable
    Object accept(Object value) {
        return switch (this) {
            case FLAG -> value instanceof Long n && (n == 0 || n == 1) ? (Object) (n == 1) : only(Boolean.class, value);
            case COUNT -> value instanceof Long n && n >= 0 ? n : null;
            case SIZE -> value instanceof String text ? size(text) : COUNT.accept(value);
            case SECONDS -> value instanceof Number n && n.doubleValue() >= 0 ? (Object) n.doubleValue() : null;
            case TEXT, CHOICE -> only(String.class, value);
            case TEXT_OR_FUNCTION -> value instanceof OptionFunction ? value : TEXT.accept(value);
            case TEXT_LIST -> value instanceof List<?> list && TEXT.acceptsAll(list) ? List.copyOf(list) : null;
            case TEXT_MAP -> map(value, TEXT);
            case ACTION_MAP -> map(value, TEXT_OR_FUNCTION);
        };
    }

    /** What a word on a command line means for this type; the word itself if nothing better. */
    Object parse(String word) {
        try {
            return switch (this) {
                case FLAG -> flag(word);
                case COUNT -> Long.valueOf(word);
                case SECONDS -> Double.valueOf(word);
                case TEXT_LIST -> word.isEmpty() ? List.of() : List.of(word.split(",", -1));
                case TEXT_MAP, ACTION_MAP -> pairs(word);
                default -> word;
            };
        } catch (NumberFormatException e) {
            return word;
        }
    }

    private boolean acceptsAll(Collection<?> values) {
        return values.stream().allMatch(value -> accept(value) != null);
    }

    private static @Nullable Object only(Class<?> type, Object value) {
        return type.isInstance(value) ? value : null;
    }

    private static @Nullable Object map(Object value, OptionType values) {
        return value instanceof Map<?, ?> map && TEXT.acceptsAll(map.keySet()) && values.acceptsAll(map.values())
                ? Collections.unmodifiableMap(new LinkedHashMap<>(map))
                : null;
    }

    private static Object flag(String word) {
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "true", "on", "yes", "1" -> true;
            case "false", "off", "no", "0" -> false;
            default -> word;
        };
    }

    private static Object pairs(String word) {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (String pair : word.isEmpty() ? new String[0] : word.split(",", -1)) {
            String[] sides = pair.split("=", 2);
            if (sides.length < 2) {
                return word;
            }
            pairs.put(sides[0], sides[1]);
        }
        return pairs;
    }

    private static @Nullable Long size(String text) {
        int unit = text.isEmpty() ? 0 : UNITS.indexOf(Character.toUpperCase(text.charAt(text.length() - 1))) + 1;
        try {
            long number = Long.parseLong(text.substring(0, text.length() - (unit > 0 ? 1 : 0)));
            return number < 0 ? null : Math.multiplyExact(number, 1L << (10 * unit));
        } catch (NumberFormatException | ArithmeticException e) {
            return null;
        }
    }
}
