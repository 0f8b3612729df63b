package dev.jysh.lang.lib.strings;

import dev.jysh.text.CodePoints;
import java.util.Locale;

/** Changes and tests the case of text with Unicode's full mappings, in which "ß" becomes "SS". */
final class LetterCase {
    private static final char SIGMA = 'Σ';
    private static final char IOTA_SUBSCRIPT = '\u0345';

    private LetterCase() {}

    static String lower(String text) {
        return text.indexOf(SIGMA) < 0 ? text.toLowerCase(Locale.ROOT) : map(text, LetterCase::lowerAt);
    }

    static String upper(String text) {
        return text.toUpperCase(Locale.ROOT);
    }

    static String casefold(String text) {
        return map(text, (all, at) -> folded(all.codePointAt(at)));
    }

    static String swapcase(String text) {
        return map(text, (all, at) -> {
            int c = all.codePointAt(at);
            String same = Character.toString(c);
            return Character.isUpperCase(c) ? lowerAt(all, at) : Character.isLowerCase(c) ? upper(same) : same;
        });
    }

    static String capitalize(String text) {
        return map(text, (all, at) -> at == 0 ? titled(all.codePointAt(0)) : lowerAt(all, at));
    }

    static String title(String text) {
        return map(
                text,
                (all, at) ->
                        at > 0 && isCased(all.codePointBefore(at)) ? lowerAt(all, at) : titled(all.codePointAt(at)));
    }

    /** Whether it has cased characters, and all of them are upper, or all lower. */
    static boolean isAll(String text, boolean upper) {
        boolean any = false;
        for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
            int c = text.codePointAt(at);
            if (upper ? Character.isUpperCase(c) : Character.isLowerCase(c)) {
                any = true;
            } else if (isCased(c)) {
                return false;
            }
        }
        return any;
    }

    static boolean isTitle(String text) {
        boolean inWord = false;
        boolean any = false;
        for (int c : text.codePoints().toArray()) {
            if (isCased(c) && Character.isLowerCase(c) != inWord) {
                return false;
            }
            inWord = isCased(c);
            any |= inWord;
        }
        return any;
    }

    private interface Mapping {
        String at(String text, int offset);
    }

    private static String map(String text, Mapping mapping) {
        StringBuilder out = new StringBuilder(text.length());
        for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
            out.append(mapping.at(text, at));
        }
        return out.toString();
    }

    private static String lowerAt(String text, int at) {
        int c = text.codePointAt(at);
        if (c == SIGMA) {
            return hasCasedNeighbour(text, at, -1) && !hasCasedNeighbour(text, at + 1, 1) ? "ς" : "σ";
        }
        return c < 0x80
                ? CodePoints.of(Character.toLowerCase(c))
                : Character.toString(c).toLowerCase(Locale.ROOT);
    }

    private static boolean hasCasedNeighbour(String text, int from, int direction) {
        int at = from;
        while (direction < 0 ? at > 0 : at < text.length()) {
            int c = direction < 0 ? text.codePointBefore(at) : text.codePointAt(at);
            if (!isCaseIgnorable(c)) {
                return isCased(c);
            }
            at += direction * Character.charCount(c);
        }
        return false;
    }

    private static String titled(int c) {
        if (c < 0x80) {
            return CodePoints.of(Character.toUpperCase(c));
        }
        String upper = upper(Character.toString(c));
        if (upper.codePointCount(0, upper.length()) == 1 || Character.isTitleCase(Character.toTitleCase(c))) {
            return Character.toString(Character.toTitleCase(c));
        } else if (c == 'ŉ') {
            return upper;
        }
        return upper.charAt(0) + upper.substring(1).replace('Ι', IOTA_SUBSCRIPT).toLowerCase(Locale.ROOT);
    }

    private static String folded(int c) {
        String same = Character.toString(c);
        if (c == 'ı') {
            return same;
        } else if (Character.UnicodeScript.of(c) == Character.UnicodeScript.CHEROKEE) {
            return upper(same);
        }
        return upper(same.toLowerCase(Locale.ROOT)).toLowerCase(Locale.ROOT).replace('ς', 'σ');
    }

    private static boolean isCased(int c) {
        return Character.isLowerCase(c) || Character.isUpperCase(c) || Character.isTitleCase(c);
    }

    private static boolean isCaseIgnorable(int c) {
        return switch (Character.getType(c)) {
            case Character.NON_SPACING_MARK,
                    Character.ENCLOSING_MARK,
                    Character.FORMAT,
                    Character.MODIFIER_LETTER,
                    Character.MODIFIER_SYMBOL -> true;
            default -> "'.:·‘’".indexOf(c) >= 0;
        };
    }
}
