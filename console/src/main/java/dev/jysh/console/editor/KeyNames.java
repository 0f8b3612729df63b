package dev.jysh.console.editor;

import dev.jysh.text.Printable;
import java.util.Locale;

/** The ways to write a key: by name ({@code ctrl-x ctrl-e}), or in readline's quoted form ({@code \C-x\C-e}). */
final class KeyNames {
    private static final String[] FUNCTION_KEYS = {
        "P", "Q", "R", "S", "15~", "17~", "18~", "19~", "20~", "21~", "23~", "24~"
    };

    private KeyNames() {}

    /**
     * The keys that a binding in the config means.
     *
     * @throws IllegalArgumentException if it names no key
     */
    static String parse(String text) {
        String keys;
        if (text.startsWith("\\") && text.length() > 1) {
            keys = unquote(text);
        } else {
            StringBuilder named = new StringBuilder();
            for (String name : text.strip().split(" ", -1)) {
                named.append(named(name));
            }
            keys = named.toString();
        }
        return canonical(keys);
    }

    /** One spelling for keys that terminals send in several ways. The terminal hands Enter over as a line feed. */
    static String canonical(String keys) {
        String plain = keys.replace('\r', '\n');
        if (plain.length() == 3 && plain.startsWith("\033O")) {
            return "\033[" + plain.charAt(2);
        }
        return switch (plain) {
            case "\033[1~", "\033[7~" -> "\033[H";
            case "\033[4~", "\033[8~" -> "\033[F";
            default -> plain;
        };
    }

    /** Expands readline's backslash escapes. */
    static String unquote(String text) {
        StringBuilder keys = new StringBuilder();
        boolean control = false;
        int at = 0;
        while (at < text.length()) {
            if (text.startsWith("\\C-", at) || text.startsWith("\\M-", at)) {
                control |= text.charAt(at + 1) == 'C';
                keys.append(text.charAt(at + 1) == 'M' ? Keyboard.ESCAPE : "");
                at += 3;
                continue;
            }
            char c = text.charAt(at++);
            if (c == '\\' && at < text.length()) {
                int radix = text.charAt(at) == 'x' ? 16 : 8;
                int start = radix == 16 ? at + 1 : at;
                int end = start;
                while (end < Math.min(at + 3, text.length()) && Character.digit(text.charAt(end), radix) >= 0) {
                    end++;
                }
                int letter = "abdefnrtv".indexOf(text.charAt(at));
                c = end > start
                        ? (char) Integer.parseInt(text, start, end, radix)
                        : letter >= 0 ? "\007\b\177\033\f\n\r\t\013".charAt(letter) : text.charAt(at);
                at = end > start ? end : at + 1;
            }
            keys.append(control ? control(c) : c);
            control = false;
        }
        return keys.toString();
    }

    private static String named(String name) {
        boolean control = false;
        boolean alt = false;
        boolean shift = false;
        String rest = name;
        for (int dash = rest.indexOf('-'); dash > 0 && dash < rest.length() - 1; dash = rest.indexOf('-')) {
            switch (rest.substring(0, dash).toLowerCase(Locale.ROOT)) {
                case "ctrl", "control", "c" -> control = true;
                case "alt", "meta", "m" -> alt = true;
                case "shift", "s" -> shift = true;
                default -> throw unknown(name);
            }
            rest = rest.substring(dash + 1);
        }
        String key = rest.length() == 1 ? rest : special(rest.toLowerCase(Locale.ROOT));
        if (key.isEmpty() || key.charAt(0) > 127) {
            throw unknown(name);
        } else if (key.length() > 1) {
            return modified(key, 1 + (shift ? 1 : 0) + (alt ? 2 : 0) + (control ? 4 : 0));
        } else if (shift) {
            key = key.equals("\t") ? "\033[Z" : key.toUpperCase(Locale.ROOT);
        }
        return (alt ? Keyboard.ESCAPE : "") + (control ? String.valueOf(control(key.charAt(0))) : key);
    }

    /** A special key with modifiers, as xterm numbers them. */
    private static String modified(String key, int modifiers) {
        int last = key.length() - 1;
        return modifiers == 1
                ? key
                : key.substring(0, last) + (key.endsWith("~") ? ";" : "1;") + modifiers + key.charAt(last);
    }

    private static String special(String name) {
        for (int i = 0; i < FUNCTION_KEYS.length; i++) {
            if (name.equals("f" + (i + 1))) {
                return "\033[" + FUNCTION_KEYS[i];
            }
        }
        return switch (name) {
            case "up" -> "\033[A";
            case "down" -> "\033[B";
            case "right" -> "\033[C";
            case "left" -> "\033[D";
            case "home" -> "\033[H";
            case "end" -> "\033[F";
            case "insert" -> "\033[2~";
            case "delete" -> "\033[3~";
            case "pageup" -> "\033[5~";
            case "pagedown" -> "\033[6~";
            case "tab" -> "\t";
            case "enter", "return", "ret", "newline", "lfd" -> "\n";
            case "space", "spc" -> " ";
            case "esc", "escape" -> Keyboard.ESCAPE;
            case "backspace", "rubout", "del" -> "\177";
            default -> "";
        };
    }

    private static char control(char c) {
        return c == '?' ? 127 : c == 127 ? '\b' : c == '/' ? 31 : (char) (c & 31);
    }

    private static IllegalArgumentException unknown(String name) {
        return new IllegalArgumentException(
                "no key is called '" + Printable.escape(name) + "' (write keys like 'ctrl-t', 'alt-left' or 'f5')");
    }
}
