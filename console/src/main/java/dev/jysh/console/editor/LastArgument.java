package dev.jysh.console.editor;

import dev.jysh.profiles.History;
import java.util.ArrayList;
import java.util.List;
import org.jline.reader.Buffer;
import org.jspecify.annotations.Nullable;

/** Alt-.: inserts the last word of the previous input as it was typed, and each time again, of the one before. */
final class LastArgument {
    private final History history;
    private final Buffer buffer;
    private @Nullable Recall recall;
    private int index;
    private int start;
    private int position;

    LastArgument(History history, Buffer buffer) {
        this.history = history;
        this.buffer = buffer;
    }

    /** @param wordNumber which word to take, from 0, or -1 for the last */
    void insert(boolean again, int wordNumber) {
        if (!again || recall == null) {
            recall = Recall.startingWith(history, "");
            index = 0;
            start = buffer.cursor();
            position = wordNumber;
        }
        String input = recall.get(index);
        if (input != null) {
            index++;
            List<String> words = words(input);
            int wanted = position < 0 ? words.size() - 1 : position;
            Lines.replace(
                    buffer, start, buffer.cursor(), wanted >= 0 && wanted < words.size() ? words.get(wanted) : "");
        }
    }

    /** Splits at blanks and operators that no quote, backslash or bracket protects. */
    static List<String> words(String input) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        char quote = 0;
        int depth = 0;
        boolean escaped = false;
        for (char c : (input + " ").toCharArray()) {
            if (escaped || (c == '\\' && quote != '\'')) {
                escaped = !escaped;
            } else if (quote != 0 || c == '\'' || c == '"' || c == '`') {
                quote = quote == 0 ? c : c == quote ? 0 : quote;
            } else if ("({)}".indexOf(c) >= 0) {
                depth = Math.max(0, depth + (c == '(' || c == '{' ? 1 : -1));
            } else if (depth == 0 && " \t\n;&|<>".indexOf(c) >= 0) {
                words.add(word.toString());
                word.setLength(0);
                continue;
            }
            word.append(c);
        }
        words.add(word.toString().stripTrailing());
        words.removeIf(String::isEmpty);
        return words;
    }
}
