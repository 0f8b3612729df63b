package dev.jysh.shell.state;

import java.util.LinkedHashMap;
import java.util.Map;

/** What only bash understands, kept as its own text between one use of the bridge and the next. */
public final class BashState {
    /** With a program's name after it, the subject of the setting that is its {@code complete} command. */
    public static final String COMPLETION = "complete ";

    private final Map<String, String> functions = new LinkedHashMap<>();
    private final Map<String, String> declarations = new LinkedHashMap<>();
    private final Map<String, String> settings = new LinkedHashMap<>();

    /** Each function's definition, by name. Change it in place. */
    public Map<String, String> functions() {
        return functions;
    }

    /**
     * The {@code declare} command of each variable that is more than text or a list: read-only, an integer, a reference,
     * an array with keys or gaps. Change it in place.
     */
    public Map<String, String> declarations() {
        return declarations;
    }

    /** The commands that restore the rest, such as {@code shopt}'s options, by subject. Change it in place. */
    public Map<String, String> settings() {
        return settings;
    }

    void copyTo(BashState other) {
        other.functions.putAll(functions);
        other.declarations.putAll(declarations);
        other.settings.putAll(settings);
    }
}
