package dev.jysh.console.prompt;

import dev.jysh.console.screen.Ansi;
import dev.jysh.console.screen.Role;
import dev.jysh.console.screen.Theme;
import dev.jysh.text.Printable;

/**
 * Fills in a prompt's escapes, in one pass: what an escape gives is never looked at again, so a directory that is
 * called {@code ${x}} stays a name.
 */
final class Template {
    /** IPython's colour names, each with its SGR parameters. A name that starts another comes after it. */
    private static final String[] COLORS = {
        "Black",
        "0;30",
        "Blue",
        "0;34",
        "Brown",
        "0;33",
        "Cyan",
        "0;36",
        "DarkGray",
        "1;30",
        "Green",
        "0;32",
        "LightBlue",
        "1;34",
        "LightCyan",
        "1;36",
        "LightGray",
        "0;37",
        "LightGreen",
        "1;32",
        "LightPurple",
        "1;35",
        "LightRed",
        "1;31",
        "NoColor",
        "0",
        "Normal",
        "0",
        "Purple",
        "0;35",
        "Red",
        "0;31",
        "White",
        "1;37",
        "Yellow",
        "1;33"
    };

    private final String text;
    private final Facts facts;
    private final UserCode code;
    private final Theme theme;
    private final StringBuilder out = new StringBuilder();
    private String style;
    private int at;

    Template(String text, Facts facts, UserCode code, Theme theme, Role role) {
        this.text = text;
        this.facts = facts;
        this.code = code;
        this.theme = theme;
        this.style = theme.style(role);
    }

    /** The prompt, written for a terminal. Throws what the user's code in it throws. */
    String fill() {
        out.append(style);
        while (at < text.length()) {
            int close = text.startsWith("${", at) ? closingBrace(at + 2) : -1;
            if (close >= 0) {
                insertOutput(code.evaluate(text.substring(at + 2, close)));
                at = close + 1;
            } else if (text.charAt(at) == '\\' && at + 1 < text.length()) {
                at += 2;
                escape(text.charAt(at - 1));
            } else {
                out.append(text.charAt(at++));
            }
        }
        return out.toString();
    }

    private void escape(char letter) {
        String number = String.valueOf(facts.number());
        switch (letter) {
            case '#' -> insertStyled(number, theme.hasColor() ? style + "\033[1m" : "");
            case 'N' -> out.append(number);
            case 'D' -> out.append(".".repeat(number.length()));
            case 'w' -> insert(facts.directory().withTilde());
            case 'W' -> insert(facts.directory().lastPart());
            case 'X', 'Y' -> insert(facts.directory().lastParts(digit(), letter == 'Y'));
            case 'u' -> insert(facts.user());
            case 'h' -> insert(facts.shortHost());
            case 'H' -> insert(facts.host());
            case '$' -> out.append(facts.isRoot() ? '#' : '$');
            case 'v' -> out.append(facts.version());
            case 'n' -> out.append('\n');
            case 'r' -> out.append('\r');
            case 'e' -> out.append(Ansi.ESC);
            case '\\' -> out.append('\\');
            case 'C' -> color();
            case '{' -> field();
            default -> out.append('\\').append(letter);
        }
    }

    private int digit() {
        int digit = at < text.length() ? "0123456789".indexOf(text.charAt(at)) : -1;
        at += digit < 0 ? 0 : 1;
        return Math.max(0, digit);
    }

    private void color() {
        for (int i = 0; i < COLORS.length; i += 2) {
            if (text.startsWith("_" + COLORS[i], at)) {
                at += 1 + COLORS[i].length();
                style = "\033[" + COLORS[i + 1] + "m";
                out.append(style);
                return;
            }
        }
        out.append("\\C");
    }

    /** The parts of the default prompt. Those that may be empty bring their own space. */
    private void field() {
        int close = text.indexOf('}', at);
        switch (close < 0 ? "" : text.substring(at, close)) {
            case "dir" -> insertStyled(facts.shortDirectory(), theme.style(Role.DIRECTORY));
            case "venv" -> insertPart(facts.virtualEnvironment(), Role.VENV);
            case "branch" -> insertPart(facts.branch(), Role.BRANCH);
            case "status" -> insertPart(facts.failure(), Role.STATUS);
            case "duration" -> insertPart(facts.longDuration(), Role.DURATION);
            default -> {
                out.append("\\{");
                return;
            }
        }
        at = close + 1;
    }

    private void insert(String name) {
        out.append(Printable.escape(name));
    }

    private void insertPart(String name, Role role) {
        if (!name.isEmpty()) {
            insertStyled(name, theme.style(role));
            out.append(' ');
        }
    }

    private void insertStyled(String name, String own) {
        out.append(Ansi.RESET)
                .append(own)
                .append(Printable.escape(name))
                .append(Ansi.RESET)
                .append(style);
    }

    private void insertOutput(String value) {
        String kept = Ansi.keepStyles(value);
        if (kept.indexOf(Ansi.ESC) < 0) {
            out.append(kept);
        } else {
            out.append(Ansi.RESET).append(kept).append(Ansi.RESET).append(style);
        }
    }

    /** The brace that ends an expression, past the braces and strings inside it; -1 if there is none. */
    private int closingBrace(int from) {
        int depth = 0;
        char quote = 0;
        for (int i = from; i < text.length(); i++) {
            char c = text.charAt(i);
            if (quote != 0) {
                i += c == '\\' ? 1 : 0;
                quote = c == quote ? 0 : quote;
            } else if (c == '\'' || c == '"') {
                quote = c;
            } else if (c == '{') {
                depth++;
            } else if (c == '}' && depth-- == 0) {
                return i;
            }
        }
        return -1;
    }
}
