package dev.jysh.console.editor;

import org.jline.reader.Buffer;

/** The grey rest of a past input that starts as this one does. */
final class Suggestion {
    /** The first look reads the history file, so it waits for a pause in the typing. */
    private static final int FIRST_PAUSE_MILLIS = 50;

    private final Errands errands;
    private final Buffer buffer;
    private String askedFor = "";
    private String command = "";
    private boolean hasLooked;

    Suggestion(Errands errands, Buffer buffer) {
        this.errands = errands;
        this.buffer = buffer;
    }

    void clear() {
        askedFor = "";
        command = "";
    }

    /** Looks for a suggestion unless the user is still typing, and tells whether that changed what to show. */
    boolean refresh(Keyboard keyboard) {
        String text = keyboard.ready(0) ? "" : buffer.toString();
        if (text.equals(askedFor) || text.isBlank() || (!hasLooked && keyboard.ready(FIRST_PAUSE_MILLIS))) {
            return false;
        }
        String before = rest();
        String found = errands.suggest(text);
        hasLooked = true;
        askedFor = text;
        command = found == null ? "" : found;
        return !rest().equals(before);
    }

    /** What would be added. It stops at the end of a line, so that the screen does not jump about. */
    String rest() {
        if (command.isEmpty() || buffer.cursor() < buffer.length() || buffer.length() == 0) {
            return "";
        }
        String text = buffer.toString();
        int lineEnd = command.indexOf('\n', text.length());
        return command.startsWith(text)
                ? command.substring(text.length(), lineEnd < 0 ? command.length() : lineEnd)
                : "";
    }

    /** Takes all of the suggestion, or its next word. Tells whether there was one. */
    boolean accept(boolean all) {
        String rest = rest();
        int end = all ? rest.length() : 0;
        while (end < rest.length() && " /".indexOf(rest.charAt(end)) >= 0) {
            end++;
        }
        while (end < rest.length() && " /".indexOf(rest.charAt(end)) < 0) {
            end++;
        }
        Lines.insert(buffer, rest.substring(0, end));
        return end > 0;
    }
}
