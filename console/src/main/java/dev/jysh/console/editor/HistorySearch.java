package dev.jysh.console.editor;

import dev.jysh.console.editor.KeyBindings.Stroke;
import dev.jysh.console.screen.Role;
import dev.jysh.console.screen.StyledText;
import dev.jysh.console.screen.Theme;
import dev.jysh.profiles.History;
import java.util.ArrayList;
import java.util.List;
import org.jline.reader.Buffer;

/** Ctrl-R: one search through the history, with the matches listed under the input as the search text grows. */
final class HistorySearch {
    private static final int LISTED = 8;

    private final History history;
    private final Buffer buffer;
    private final Keyboard keyboard;
    private final KeyBindings bindings;
    private final LineView view;
    private String wanted = "";
    private Recall matches;
    private int selected;

    HistorySearch(History history, Buffer buffer, Keyboard keyboard, KeyBindings bindings, LineView view) {
        this.history = history;
        this.buffer = buffer;
        this.keyboard = keyboard;
        this.bindings = bindings;
        this.view = view;
        this.matches = Recall.containing(history, "");
    }

    /** Searches until a key ends it. A key with no meaning here keeps the match and then does its usual work. */
    void run() {
        String original = buffer.toString();
        search(original.contains("\n") ? "" : original);
        while (true) {
            String match = matches.get(selected);
            Lines.set(buffer, match == null ? original : match);
            if (!keyboard.ready(0)) {
                int start = match == null ? original.length() : match.indexOf(wanted);
                view.showMatch(start, match == null ? start : start + wanted.length(), listing());
            }
            Stroke stroke = bindings.readInPanel(keyboard);
            if (stroke.keys().equals(Keyboard.ESCAPE) || stroke.keys().equals("\t")) {
                return;
            } else if (stroke.binding() == Action.ABORT || stroke.binding() == Action.INTERRUPT) {
                Lines.set(buffer, original);
                return;
            } else if (!(stroke.binding() instanceof Action action && steer(action, stroke.keys()))) {
                keyboard.unread(stroke.keys());
                return;
            }
        }
    }

    private boolean steer(Action action, String keys) {
        switch (action) {
            case SELF_INSERT -> search(wanted + keys);
            case BRACKETED_PASTE_BEGIN -> search(wanted + keyboard.pasted().strip());
            case BACKWARD_DELETE_CHAR ->
                search(wanted.isEmpty() ? "" : wanted.substring(0, wanted.offsetByCodePoints(wanted.length(), -1)));
            case BACKWARD_KILL_LINE, UNIX_WORD_RUBOUT -> search("");
            case REVERSE_SEARCH_HISTORY, HISTORY_SEARCH_FORWARD, NEXT_HISTORY ->
                selected += matches.get(selected + 1) == null ? 0 : 1;
            case FORWARD_SEARCH_HISTORY, HISTORY_SEARCH_BACKWARD, PREVIOUS_HISTORY ->
                selected = Math.max(0, selected - 1);
            default -> {
                return false;
            }
        }
        return true;
    }

    private void search(String text) {
        wanted = text;
        matches = Recall.containing(history, text);
        selected = 0;
    }

    private Panel listing() {
        int first = selected / LISTED * LISTED;
        List<String> page = new ArrayList<>();
        for (int i = first; i < first + LISTED && matches.get(i) != null; i++) {
            page.add(matches.get(i));
        }
        return new Listing(wanted, page, selected - first);
    }

    private record Listing(String wanted, List<String> page, int selected) implements Panel {
        @Override
        public List<StyledText> rows(int columns, int height, Theme theme) {
            List<StyledText> rows = new ArrayList<>();
            rows.add(StyledText.of("search: ", theme.style(Role.NOTE))
                    .add(wanted.replace('\n', ' '), "")
                    .add(page.isEmpty() ? " (no match)" : "", theme.style(Role.UNKNOWN)));
            int first = Math.max(0, selected - height + 2);
            for (int i = first; i < page.size() && rows.size() < height; i++) {
                String line = page.get(i).replace('\n', ' ');
                int start = line.indexOf(wanted.replace('\n', ' '));
                String style = i == selected ? theme.style(Role.SELECTION) : "";
                rows.add(StyledText.of("  " + line.substring(0, start), style)
                        .add(line.substring(start, start + wanted.length()), style + theme.style(Role.MATCH))
                        .add(line.substring(start + wanted.length()), style));
            }
            return rows;
        }
    }
}
