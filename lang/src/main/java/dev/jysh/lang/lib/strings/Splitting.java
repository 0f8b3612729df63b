package dev.jysh.lang.lib.strings;

import dev.jysh.text.CodePoints;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts text into pieces and trims its ends. A negative {@code most} sets no limit on the cuts. */
final class Splitting {
    private static final String LINE_ENDS = "\n\r\013\f\034\035\036\u0085\u2028\u2029";

    private Splitting() {}

    static List<Object> words(String text, long most) {
        List<Object> words = new ArrayList<>();
        int at = 0;
        while (true) {
            while (at < text.length() && CodePoints.isSpace(text.charAt(at))) {
                at++;
            }
            if (at == text.length()) {
                return words;
            }
            int start = at;
            at = words.size() == most ? text.length() : at;
            while (at < text.length() && !CodePoints.isSpace(text.charAt(at))) {
                at++;
            }
            words.add(text.substring(start, at));
        }
    }

    static List<Object> wordsFromEnd(String text, long most) {
        List<Object> words = new ArrayList<>();
        int at = text.length();
        while (true) {
            while (at > 0 && CodePoints.isSpace(text.charAt(at - 1))) {
                at--;
            }
            if (at == 0) {
                Collections.reverse(words);
                return words;
            }
            int end = at;
            at = words.size() == most ? 0 : at;
            while (at > 0 && !CodePoints.isSpace(text.charAt(at - 1))) {
                at--;
            }
            words.add(text.substring(at, end));
        }
    }

    static List<Object> fields(String text, String separator, long most) {
        List<Object> fields = new ArrayList<>();
        int start = 0;
        int end;
        while (fields.size() != most && (end = CodePoints.indexOf(text, separator, start)) >= 0) {
            fields.add(text.substring(start, end));
            start = end + separator.length();
        }
        fields.add(text.substring(start));
        return fields;
    }

    static List<Object> fieldsFromEnd(String text, String separator, long most) {
        List<Object> fields = new ArrayList<>();
        int end = text.length();
        int at;
        while (fields.size() != most && (at = CodePoints.lastIndexOf(text, separator, end - separator.length())) >= 0) {
            fields.add(text.substring(at + separator.length(), end));
            end = at;
        }
        fields.add(text.substring(0, end));
        Collections.reverse(fields);
        return fields;
    }

    static List<Object> lines(String text, boolean keepEnds) {
        List<Object> lines = new ArrayList<>();
        int start = 0;
        while (start < text.length()) {
            int end = start;
            while (end < text.length() && !endsLine(text.charAt(end))) {
                end++;
            }
            int next = Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
            lines.add(text.substring(start, keepEnds ? next : end));
            start = next;
        }
        return lines;
    }

    /** Drops the given characters, or white space if there are none, from the chosen ends. */
    static String strip(String text, @Nullable String characters, boolean left, boolean right) {
        int start = 0;
        int end = text.length();
        while (left && start < end && isAmong(text.codePointAt(start), characters)) {
            start += Character.charCount(text.codePointAt(start));
        }
        while (right && start < end && isAmong(text.codePointBefore(end), characters)) {
            end -= Character.charCount(text.codePointBefore(end));
        }
        return text.substring(start, end);
    }

    private static boolean isAmong(int c, @Nullable String characters) {
        return characters == null ? CodePoints.isSpace(c) : CodePoints.indexOf(characters, CodePoints.of(c)) >= 0;
    }

    private static boolean endsLine(char c) {
        return (c < ' ' || c > '~') && LINE_ENDS.indexOf(c) >= 0;
    }
}
