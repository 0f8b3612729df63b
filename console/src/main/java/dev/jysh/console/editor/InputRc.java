package dev.jysh.console.editor;

import dev.jysh.console.editor.KeyBindings.Mode;
import dev.jysh.text.OsPath;
import dev.jysh.text.Utf8;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import org.jline.reader.Binding;
import org.jline.reader.Macro;

/**
 * Reads readline's start-up file. Other programs share that file, so whatever jysh has no use for is passed over in
 * silence. JLine's own reader is not used because it knows neither readline's function names nor {@code $include}.
 */
final class InputRc {
    private static final int DEEPEST_INCLUDE = 8;

    private final KeyBindings bindings;
    private final String home;
    private final String term;
    private final Deque<Boolean> conditions = new ArrayDeque<>();
    private boolean vi;
    private Mode target = Mode.EMACS;

    InputRc(KeyBindings bindings, String home, String term) {
        this.bindings = bindings;
        this.home = home;
        this.term = term;
    }

    /** Applies a file, if there is one, and tells whether it asks for vi's keys. */
    boolean load(String file) {
        include(file, 0);
        return vi;
    }

    private void include(String file, int depth) {
        String text;
        try {
            Path path = OsPath.resolve(home, file.startsWith("~/") ? file.substring(2) : file);
            if (depth > DEEPEST_INCLUDE || !Files.isRegularFile(path)) {
                return;
            }
            text = Utf8.decode(Files.readAllBytes(path));
        } catch (IOException | InvalidPathException unreadable) {
            return;
        }
        for (String line : text.replace("\uFEFF", "").split("\n", -1)) {
            read(line.strip().replace('\t', ' '), depth);
        }
    }

    private void read(String line, int depth) {
        String directive = firstWord(line).toLowerCase(Locale.ROOT);
        String rest = line.substring(firstWord(line).length()).strip();
        if (directive.equals("$if")) {
            conditions.push(holds(rest.replace(" ", "").toLowerCase(Locale.ROOT)));
        } else if (directive.equals("$else") && !conditions.isEmpty()) {
            conditions.push(!conditions.pop());
        } else if (directive.equals("$endif")) {
            conditions.poll();
        } else if (conditions.contains(false) || line.startsWith("#")) {
            return;
        } else if (directive.equals("$include")) {
            include(rest, depth + 1);
        } else if (directive.equals("set")) {
            set(
                    firstWord(rest),
                    firstWord(rest.substring(firstWord(rest).length()).strip()));
        } else {
            bind(line);
        }
    }

    private boolean holds(String condition) {
        if (condition.startsWith("term=")) {
            return term.equals(condition.substring(5)) || term.startsWith(condition.substring(5) + "-");
        }
        return condition.equals(vi ? "mode=vi" : "mode=emacs") || condition.equals("jysh");
    }

    private void set(String name, String value) {
        if (name.equalsIgnoreCase("editing-mode")) {
            vi = value.equalsIgnoreCase("vi");
            target = vi ? Mode.VI_INSERT : Mode.EMACS;
        } else if (name.equalsIgnoreCase("keymap")) {
            target = value.equals("vi-insert") ? Mode.VI_INSERT : value.startsWith("vi") ? Mode.VI_COMMAND : Mode.EMACS;
        }
    }

    private void bind(String line) {
        boolean quoted = line.startsWith("\"");
        int keyEnd = quoted ? closingQuote(line) : 1;
        int colon = line.indexOf(':', keyEnd);
        if (colon < 0) {
            return;
        }
        String value = line.substring(colon + 1).strip();
        Binding binding = value.startsWith("\"") || value.startsWith("'")
                ? new Macro(KeyNames.unquote(value.substring(1, closingQuote(value))))
                : Action.named(firstWord(value));
        String keys;
        try {
            keys = quoted
                    ? KeyNames.canonical(KeyNames.unquote(line.substring(1, keyEnd)))
                    : KeyNames.parse(line.substring(0, colon));
        } catch (IllegalArgumentException unknownKey) {
            return;
        }
        if (binding != null) {
            bindings.map(target).bind(binding, keys);
        }
    }

    private static int closingQuote(String text) {
        int at = 1;
        while (at < text.length() && text.charAt(at) != text.charAt(0)) {
            at += text.charAt(at) == '\\' ? 2 : 1;
        }
        return Math.min(at, text.length());
    }

    private static String firstWord(String text) {
        int space = text.indexOf(' ');
        return space < 0 ? text : text.substring(0, space);
    }
}
