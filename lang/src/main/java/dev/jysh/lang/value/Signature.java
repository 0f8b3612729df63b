package dev.jysh.lang.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parameters of a built-in function, and the matching of arguments to them in CPython's words. */
final class Signature {
    private final String text;
    private final String name;
    private final List<String> names = new ArrayList<>();
    private final @Nullable Object[] defaults;
    private int positionalOnly;
    private int positional = -1;
    private int required;
    private int rest = -1;
    private int keywordRest = -1;

    Signature(String text) {
        this.text = text;
        int open = text.indexOf('(');
        name = text.substring(0, open);
        List<@Nullable Object> values = new ArrayList<>();
        for (int at = open + 1; at < text.length() - 1; ) {
            int end = endOfParameter(text, at);
            declare(text.substring(at, end).strip(), values);
            at = end + 1;
        }
        if (positional < 0) {
            positional = keywordRest < 0 ? names.size() : keywordRest;
        }
        defaults = values.toArray();
        while (required < positional && defaults[required] == null) {
            required++;
        }
    }

    private static int endOfParameter(String text, int from) {
        int at = from;
        while (at < text.length() - 1 && text.charAt(at) != ',') {
            char c = text.charAt(at);
            at = c == '\'' || c == '"' ? text.indexOf(c, at + 1) + 1 : at + 1;
        }
        return at;
    }

    private void declare(String parameter, List<@Nullable Object> values) {
        if (parameter.equals("/")) {
            positionalOnly = names.size();
            return;
        } else if (parameter.startsWith("**")) {
            keywordRest = names.size();
        } else if (parameter.startsWith("*")) {
            positional = names.size();
            if (parameter.length() == 1) {
                return;
            }
            rest = positional;
        }
        int equals = parameter.indexOf('=');
        names.add(equals < 0 ? parameter : parameter.substring(0, equals));
        values.add(equals < 0 ? null : literal(parameter.substring(equals + 1)));
    }

    private static Object literal(String text) {
        return switch (text) {
            case "?" -> Args.ABSENT;
            case "None" -> None.VALUE;
            case "True" -> true;
            case "False" -> false;
            case "()" -> PyTuple.EMPTY;
            default -> {
                if (text.startsWith("'") || text.startsWith("\"")) {
                    yield text.substring(1, text.length() - 1).translateEscapes();
                } else if (text.startsWith("0o")) {
                    yield Long.valueOf(text.substring(2), 8);
                } else if (text.contains(".") || text.contains("e")) {
                    yield Double.valueOf(text);
                }
                yield Long.valueOf(text);
            }
        };
    }

    String name() {
        return name;
    }

    int size() {
        return defaults.length;
    }

    /** Whether this many positional arguments, followed by defaults, fill every parameter. */
    boolean takesPlainly(int count) {
        if (count > positional || rest >= 0 || keywordRest >= 0) {
            return false;
        }
        for (int i = count; i < defaults.length; i++) {
            if (defaults[i] == null) {
                return false;
            }
        }
        return true;
    }

    /** A parameter's default; ABSENT if it has none, or if there is no such parameter. */
    Object defaultAt(int index) {
        Object value = index >= 0 && index < defaults.length ? defaults[index] : null;
        return value == null ? Args.ABSENT : value;
    }

    Help help(String doc) {
        List<String> keywords = new ArrayList<>(names.subList(positionalOnly, names.size()));
        keywords.removeIf(parameter -> parameter.startsWith("*"));
        return new Help(name, text.replace("=?", "=..."), doc, keywords);
    }

    /** One value for each parameter, from the arguments that start at {@code from}. */
    Object[] bind(String title, Object[] arguments, int from, String[] keywords) {
        int given = arguments.length - from - keywords.length;
        boolean byPositionOnly = positionalOnly + (rest < 0 ? 0 : 1) + (keywordRest < 0 ? 0 : 1) == size();
        if (keywords.length > 0 && byPositionOnly && keywordRest < 0) {
            throw Errors.typeError(Miscount.noKeywords(title));
        } else if ((given > positional && rest < 0) || given < Math.min(required, positionalOnly)) {
            throw Errors.typeError(wrongCount(title, byPositionOnly, given));
        }
        Object[] values = new Object[size()];
        int taken = Math.min(given, positional);
        System.arraycopy(arguments, from, values, 0, taken);
        if (rest >= 0) {
            values[rest] = PyTuple.of(Arrays.copyOfRange(arguments, from + taken, from + given));
        }
        if (keywordRest >= 0) {
            values[keywordRest] = new PyDict();
        }
        String unknown = null;
        for (int i = 0; i < keywords.length; i++) {
            if (!bindKeyword(values, keywords[i], arguments[from + given + i]) && unknown == null) {
                unknown = keywords[i];
            }
        }
        for (int i = taken; i < values.length; i++) {
            if (values[i] == null) {
                if (defaults[i] == null) {
                    throw Errors.typeError(name + "() " + missing(title, values, i));
                }
                values[i] = defaults[i];
            }
        }
        if (unknown != null) {
            throw Errors.typeError(
                    Miscount.isWrittenInPython(title)
                            ? name + "() got an unexpected keyword argument '" + unknown + "'"
                            : "'" + unknown + "' is an invalid keyword argument for "
                                    + (title.equals("sorted") ? "sort" : name) + "()");
        }
        return values;
    }

    private boolean bindKeyword(Object[] values, String keyword, Object value) {
        int index = names.indexOf(keyword);
        if (index < positionalOnly || index == rest || index == keywordRest) {
            if (keywordRest >= 0) {
                ((PyDict) values[keywordRest]).put(keyword, value);
            }
            return keywordRest >= 0;
        } else if (values[index] != null) {
            throw Errors.typeError(
                    "argument for " + name + "() given by name ('" + keyword + "') and position (" + (index + 1) + ")");
        }
        values[index] = value;
        return true;
    }

    private String missing(String title, @Nullable Object[] values, int first) {
        if (!Miscount.isWrittenInPython(title)) {
            return "missing required argument '" + names.get(first)
                    + (title.equals("enumerate") ? "'" : "' (pos " + (first + 1) + ")");
        }
        List<String> absent = new ArrayList<>();
        for (int i = first; i < values.length; i++) {
            if (values[i] == null && defaults[i] == null) {
                absent.add(names.get(i));
            }
        }
        return Miscount.missing(absent, "positional");
    }

    private String wrongCount(String title, boolean byPositionOnly, int given) {
        if (given > positional && Miscount.isWrittenInPython(title)) {
            return name + "() " + Miscount.surplus(required, positional, given, 0);
        }
        return byPositionOnly || title.equals("sorted")
                ? Miscount.unnamed(title, required, rest < 0 ? positional : Integer.MAX_VALUE, given)
                : wrongPositionals(given);
    }

    private String wrongPositionals(int given) {
        String expected;
        if (given > size()) {
            expected = "at most " + Miscount.count(size(), "");
        } else if (positional == 0) {
            return name + "() takes no positional arguments";
        } else if (given > positional) {
            expected = (required == positional ? "exactly " : "at most ") + Miscount.count(positional, "positional ");
        } else {
            int least = Math.min(required, positionalOnly);
            expected = (least == positional ? "exactly " : "at least ") + Miscount.count(least, "positional ");
        }
        return name + "() takes " + expected + " (" + given + " given)";
    }
}
