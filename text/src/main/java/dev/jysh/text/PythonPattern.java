package dev.jysh.text;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * A regular expression with Python's syntax and meaning, run by java.util.regex. Safe to share between threads.
 * Matching throws {@link Interruption} if the thread is interrupted.
 */
public final class PythonPattern {
    // The values of Python's re module.
    public static final int IGNORECASE = 2;
    public static final int MULTILINE = 8;
    public static final int DOTALL = 16;
    public static final int UNICODE = 32;
    public static final int VERBOSE = 64;
    public static final int ASCII = 256;

    private final String source;
    private final int flags;
    private final Map<String, Integer> names;
    private final List<Integer> closingOrder;
    private final boolean markers;
    private final Pattern java;
    private volatile @Nullable Pattern nonEmpty;

    private PythonPattern(String source, int flags) {
        PatternTranslator translator = new PatternTranslator(source, flags);
        String translated = translator.translate();
        this.source = source;
        this.flags = translator.flags();
        this.names = Collections.unmodifiableMap(translator.names());
        this.closingOrder = translator.closingOrder();
        this.markers = translator.hasMarkers();
        try {
            this.java = Pattern.compile(translated, Pattern.UNIX_LINES);
        } catch (PatternSyntaxException e) {
            throw new PatternException("this pattern is not supported: " + e.getDescription(), source, -1);
        }
    }

    /**
     * Compiles a pattern with the given flags or'ed together.
     *
     * @throws PatternException if it is not valid
     */
    public static PythonPattern compile(String pattern, int flags) {
        return new PythonPattern(pattern, flags);
    }

    /** The pattern that matches just this text, as {@code re.escape} writes it. */
    public static String escape(String text) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ("()[]{}?*+-|^$\\.&~# \t\n\r\013\f".indexOf(c) >= 0) {
                out.append('\\');
            }
            out.append(c);
        }
        return out.toString();
    }

    public String source() {
        return source;
    }

    /** The flags given, and those that the pattern turns on with a leading {@code (?i)} or the like. */
    public int flags() {
        return flags;
    }

    public int groupCount() {
        return closingOrder.size();
    }

    /** The numbers of the named groups, in order. */
    public Map<String, Integer> groupNames() {
        return names;
    }

    /** Whether the pattern matches anywhere in the text. For many texts, one {@link #matcher()} is faster. */
    public boolean isFoundIn(CharSequence text) {
        return matcher().reset(text).find();
    }

    /** A matcher for one thread, with an empty text. */
    public PythonMatcher matcher() {
        return new PythonMatcher(this);
    }

    Pattern java() {
        return java;
    }

    /** The same pattern, refusing to end where the search began. */
    Pattern nonEmpty() {
        Pattern pattern = nonEmpty;
        if (pattern == null) {
            pattern = Pattern.compile(java.pattern() + "(?!\\G)", Pattern.UNIX_LINES);
            nonEmpty = pattern;
        }
        return pattern;
    }

    int javaGroup(int group) {
        return markers && group > 0 ? 2 * group - 1 : group;
    }

    List<Integer> closingOrder() {
        return closingOrder;
    }
}
