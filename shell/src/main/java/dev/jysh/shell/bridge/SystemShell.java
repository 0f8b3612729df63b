package dev.jysh.shell.bridge;

import dev.jysh.shell.state.ShellState;
import dev.jysh.shell.syntax.Quoting;
import dev.jysh.text.Utf8;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** The shell that the bridge runs: bash, or {@code /bin/sh} on a machine without it. */
public record SystemShell(String file, boolean isBash) {
    private static final List<String> PLACES = List.of("/bin/bash", "/usr/bin/bash", "/usr/local/bin/bash");

    /** The builtins of bash that jysh has none of its own for, or that are programs too. */
    private static final Set<String> BUILTINS = Set.of(
            "bind",
            "break",
            "caller",
            "compgen",
            "complete",
            "compopt",
            "continue",
            "declare",
            "enable",
            "getopts",
            "let",
            "local",
            "mapfile",
            "readarray",
            "readonly",
            "return",
            "shopt",
            "times",
            "typeset");

    private static final Set<String> KEYWORDS = Set.of(
            "!",
            "[[",
            "]]",
            "{",
            "}",
            "case",
            "do",
            "done",
            "elif",
            "else",
            "esac",
            "fi",
            "for",
            "function",
            "if",
            "in",
            "select",
            "then",
            "time",
            "until",
            "while");

    /** The usual places come first, so that a changed {@code PATH} changes nothing. */
    public static SystemShell find(ShellState state) {
        for (String place : PLACES) {
            if (Files.isExecutable(Path.of(place))) {
                return new SystemShell(place, true);
            }
        }
        String found = state.session()
                .paths()
                .find(
                        "bash",
                        state.environment().searchPath(),
                        state.directories().current());
        return new SystemShell(found != null ? found : "/bin/sh", found != null);
    }

    public static boolean hasBuiltin(String name) {
        return BUILTINS.contains(name);
    }

    public static boolean hasKeyword(String name) {
        return KEYWORDS.contains(name);
    }

    /** Text as one word. For bash it is all ASCII, since in some locales a stray byte would swallow the closing quote. */
    String quote(String text) {
        int plain = 0;
        while (plain < text.length() && text.charAt(plain) > 0 && text.charAt(plain) < 0x80) {
            plain++;
        }
        if (plain == text.length() || !isBash) {
            return Quoting.always(text);
        }
        StringBuilder out = new StringBuilder("$'");
        for (byte b : Utf8.encode(text)) {
            if (b >= ' ' && b != '\'' && b != '\\') {
                out.append((char) b);
            } else {
                out.append("\\x").append(Character.forDigit((b >> 4) & 15, 16)).append(Character.forDigit(b & 15, 16));
            }
        }
        return out.append('\'').toString();
    }
}
