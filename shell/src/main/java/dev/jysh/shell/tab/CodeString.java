package dev.jysh.shell.tab;

import dev.jysh.shell.syntax.Names;
import dev.jysh.text.Printable;
import dev.jysh.text.Utf8;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The inside of a string of code that is still open.
 *
 * @param quote what closes it
 * @param prefix the letters before its opening quote, in lower case
 */
record CodeString(int start, String value, String quote, String prefix) implements Spelling {
    /** Reads a string's token, which starts at an offset; null if it is closed, or its value is not plain to see. */
    static @Nullable CodeString of(String token, int offset) {
        int opening = Names.end(token, 0);
        String prefix = token.substring(0, opening).toLowerCase(Locale.ROOT);
        String quote = token.substring(opening, opening + 1);
        quote = token.startsWith(quote.repeat(3), opening) ? quote.repeat(3) : quote;
        StringBuilder value = new StringBuilder();
        for (int at = opening + quote.length(); at < token.length(); at++) {
            char c = token.charAt(at);
            if (token.startsWith(quote, at) || (c == '{' && prefix.contains("f"))) {
                return null;
            } else if (c == '\\' && !prefix.contains("r")) {
                int escape = ++at < token.length() ? "\\'\"nt".indexOf(token.charAt(at)) : -1;
                if (escape < 0) {
                    return null;
                }
                c = "\\'\"\n\t".charAt(escape);
            }
            value.append(c);
        }
        return new CodeString(offset + opening + quote.length(), value.toString(), quote, prefix);
    }

    /** Where the code of an f-string's unclosed field starts in its token; -1 if there is none. */
    static int openField(String token) {
        boolean formats =
                token.substring(0, Names.end(token, 0)).toLowerCase(Locale.ROOT).contains("f");
        int brace = token.replace("{{", "  ").lastIndexOf('{');
        return formats && brace > token.lastIndexOf('}') ? brace + 1 : -1;
    }

    /** Whether this kind of string can hold a text at all. */
    boolean canHold(String text) {
        return !prefix.contains("r")
                || (Printable.escape(text).equals(text) && !text.contains("\\") && !text.contains(quote));
    }

    @Override
    public Written write(String candidate) {
        StringBuilder out = new StringBuilder();
        candidate.codePoints().forEach(c -> {
            String plain = Character.toString(c);
            if (c == '\\' || c == quote.charAt(0)) {
                out.append(prefix.contains("r") ? "" : "\\").append(plain);
            } else if ((c == '{' || c == '}') && prefix.contains("f")) {
                out.append(plain).append(plain);
            } else {
                out.append(Utf8.isRawByte(c) ? "\\u" + Integer.toHexString(c) : Printable.escape(plain));
            }
        });
        // A directory's string stays open, since there is no going on after its quote.
        return new Written(out.toString(), candidate.endsWith("/") ? "" : quote);
    }

    @Override
    public String separator() {
        return "";
    }
}
