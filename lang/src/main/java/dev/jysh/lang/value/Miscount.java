package dev.jysh.lang.value;

import java.util.List;
import java.util.Set;

/**
 * The complaints about a call with the wrong number of arguments. CPython words them in several ways, which depend on how
 * the function happens to be written.
 */
public final class Miscount {
    private static final Set<String> SEARCHES =
            Set.of("str.count", "str.find", "str.rfind", "str.index", "str.rindex", "str.startswith", "str.endswith");
    private static final List<String> WRITTEN_IN_PYTHON = List.of(
            "re.",
            "json.",
            "glob.",
            "posixpath.",
            "os.getenv",
            "os.makedirs",
            "os.removedirs",
            "os.renames",
            "os.walk");

    private Miscount() {}

    /** For a function that is written in Python. The kind is "positional" or "keyword-only". */
    public static String missing(List<String> names, String kind) {
        int last = names.size() - 1;
        String first = String.join("', '", names.subList(0, last));
        return "missing " + count(names.size(), "required " + kind + " ") + ": '"
                + (last == 0 ? "" : first + (last > 1 ? "', and '" : "' and '")) + names.get(last) + "'";
    }

    /** For a function that is written in Python. */
    public static String surplus(int required, int positional, int given, int keywordOnly) {
        String taken = required == positional
                ? count(positional, "positional ")
                : "from " + required + " to " + positional + " positional arguments";
        String passed = keywordOnly == 0
                ? given + (given == 1 ? " was" : " were")
                : count(given, "positional ") + " (and " + count(keywordOnly, "keyword-only ") + ") were";
        return "takes " + taken + " but " + passed + " given";
    }

    /** The title is a name with its type or module, as in {@code re.sub}. */
    static boolean isWrittenInPython(String title) {
        return WRITTEN_IN_PYTHON.stream().anyMatch(title::startsWith);
    }

    static String noKeywords(String title) {
        return shown(title) + "() takes no keyword arguments";
    }

    /** For a function that takes no keywords. */
    static String unnamed(String title, int least, int most, int given) {
        String bound = least == most ? "" : given < least ? "at least " : "at most ";
        String expected = bound + count(given < least ? least : most, "");
        if (title.equals("object")) {
            return "object() takes no arguments";
        } else if (SEARCHES.contains(title)) {
            return nameIn(title) + "() takes " + expected + " (" + given + " given)";
        } else if (least == most && most <= 1 && !title.equals("reversed") && !title.equals("sorted")) {
            return shown(title) + "() takes " + (most == 0 ? "no arguments" : "exactly one argument") + " (" + given
                    + " given)";
        }
        return nameIn(title) + " expected " + expected + ", got " + given;
    }

    /** The kind is empty, or ends in a space. */
    static String count(int number, String kind) {
        return number + " " + kind + (number == 1 ? "argument" : "arguments");
    }

    private static String nameIn(String title) {
        return title.substring(title.lastIndexOf('.') + 1);
    }

    private static String shown(String title) {
        return title.startsWith("os.") ? "posix." + nameIn(title) : title;
    }
}
