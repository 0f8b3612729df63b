package dev.jysh.console.editor;

import dev.jysh.console.editor.KeyBindings.Mode;
import dev.jysh.console.editor.ViMotions.Range;
import org.jline.reader.Buffer;
import org.jspecify.annotations.Nullable;

/**
 * vi's command mode: counts, motions, operators, the unnamed register and the dot. JLine's vi widgets are not used
 * because they lack the dot and text objects, and their deletions cannot be put back.
 */
final class ViCommands {
    private static final int LARGEST_COUNT = 9999;

    private final Buffer buffer;
    private final Keyboard keyboard;
    private final KeyBindings bindings;
    private final ViMotions motions;
    private String register = "";
    private boolean registerHoldsLines;
    private String lastChange = "";
    private char lastFind;
    private int lastFound;
    private int count;

    ViCommands(Buffer buffer, Keyboard keyboard, KeyBindings bindings) {
        this.buffer = buffer;
        this.keyboard = keyboard;
        this.bindings = bindings;
        this.motions = new ViMotions(buffer);
    }

    /** Reads the rest of the command that starts with this key, and carries it out. */
    void run(String key) {
        String before = buffer.toString();
        keyboard.record(key);
        count = 1;
        char command = afterCount(key);
        carryOut(command);
        if (bindings.mode() == Mode.VI_COMMAND) {
            String keys = keyboard.stopRecording();
            lastChange = buffer.toString().equals(before) ? lastChange : keys;
        }
    }

    /** Leaves insert mode. What was typed there belongs to the command that entered it. */
    void leaveInsertMode() {
        String keys = keyboard.stopRecording();
        lastChange = keys.isEmpty() ? lastChange : keys;
        bindings.mode(Mode.VI_COMMAND);
        buffer.cursor(motions.target('h', buffer.cursor()));
    }

    /** In command mode the cursor stands on a character, never after the last. */
    void keepCursorOnText() {
        if (buffer.cursor() == Lines.end(buffer, buffer.cursor())) {
            buffer.cursor(motions.target('h', buffer.cursor()));
        }
    }

    private void carryOut(char command) {
        int at = buffer.cursor();
        switch (command) {
            case 'i' -> insertAt(at);
            case 'a' -> insertAt(motions.target('l', at));
            case 'I' -> insertAt(Lines.textStart(buffer, at));
            case 'A' -> insertAt(Lines.end(buffer, at));
            case 'o', 'O' -> openLine(command == 'o');
            case 'd', 'c', 'y' -> operate(command, afterCount(keyboard.key()));
            case 'x' -> operate('d', 'l');
            case 'X' -> operate('d', 'h');
            case 's' -> operate('c', 'l');
            case 'S' -> operate('c', 'c');
            case 'D' -> operate('d', '$');
            case 'C' -> operate('c', '$');
            case 'Y' -> operate('y', 'y');
            case 'p', 'P' -> put(command == 'p');
            case 'r' -> replace(keyboard.key());
            case '~' -> swapCase();
            case 'J' -> join();
            case '.' -> keyboard.inject(lastChange.repeat(count));
            default -> {
                int target = target(command);
                buffer.cursor(target == ViMotions.NOWHERE ? at : target);
            }
        }
    }

    /** Multiplies the count by the digits that start with this key, and gives the key after them. */
    private char afterCount(String first) {
        String key = first;
        int digits = 0;
        while (key.charAt(0) <= '9' && key.charAt(0) >= (digits == 0 ? '1' : '0')) {
            digits = Math.min(LARGEST_COUNT, digits * 10 + key.charAt(0) - '0');
            key = keyboard.key();
        }
        count = Math.min(LARGEST_COUNT, count * Math.max(1, digits));
        return isText(key) ? key.charAt(0) : 0;
    }

    /** Whether a key is text. One that is not cancels the command, and is then read as a key in its own right. */
    private boolean isText(String key) {
        if (key.charAt(0) < ' ') {
            keyboard.unread(key);
        }
        return key.charAt(0) >= ' ';
    }

    private int target(char motion) {
        boolean repeats = motion == ';' || motion == ',';
        if ("fFtT".indexOf(motion) >= 0) {
            String wanted = keyboard.key();
            lastFind = isText(wanted) ? motion : 0;
            lastFound = wanted.codePointAt(0);
        } else if (!repeats) {
            int at = buffer.cursor();
            for (int i = 0; i < count && at != ViMotions.NOWHERE; i++) {
                at = motions.target(motion, at);
            }
            return at;
        }
        int direction = Character.isLowerCase(lastFind) == (motion == ',') ? -1 : 1;
        int shortfall = Character.toLowerCase(lastFind) == 't' ? direction : 0;
        int at = buffer.cursor() + (repeats ? shortfall : 0);
        for (int i = 0; i < count; i++) {
            at = lastFind == 0 ? ViMotions.NOWHERE : motions.find(lastFound, at, direction);
            if (at == ViMotions.NOWHERE) {
                return at;
            }
        }
        return at - shortfall;
    }

    private void operate(char operator, char motion) {
        boolean wholeLines = motion == operator;
        Range range = wholeLines ? lines() : range(operator, motion);
        if (range == null) {
            return;
        }
        register = buffer.substring(range.start(), range.end());
        registerHoldsLines = wholeLines && buffer.toString().contains("\n");
        if (operator == 'y') {
            buffer.cursor(wholeLines ? buffer.cursor() : range.start());
            return;
        }
        Lines.replace(buffer, range.start(), range.end(), "");
        if (operator == 'c') {
            bindings.mode(Mode.VI_INSERT);
        } else if (wholeLines) {
            if (!buffer.delete()) {
                buffer.backspace();
            }
            buffer.cursor(Lines.textStart(buffer, buffer.cursor()));
        }
    }

    private Range lines() {
        int end = Lines.end(buffer, buffer.cursor());
        for (int i = 1; i < count && end < buffer.length(); i++) {
            end = Lines.end(buffer, end + 1);
        }
        return new Range(Lines.start(buffer, buffer.cursor()), end);
    }

    private @Nullable Range range(char operator, char motion) {
        int at = buffer.cursor();
        if (motion == 'i' || motion == 'a') {
            String name = keyboard.key();
            return isText(name) ? motions.object(name.charAt(0), motion == 'a', at) : null;
        }
        boolean byWord = motion == 'w' || motion == 'W';
        if (byWord && operator == 'c' && !Character.isWhitespace(buffer.atChar(at))) {
            // As in vi, "cw" spares the blanks after the word.
            int end = motions.runEnd(at, motion == 'W');
            for (int i = 1; i < count; i++) {
                end = motions.target(motion == 'W' ? 'E' : 'e', end - 1) + 1;
            }
            return new Range(at, end);
        }
        int target = target(motion);
        if (target == ViMotions.NOWHERE) {
            return null;
        }
        boolean inclusive = motion == '%' || (target >= at && "eEft;,".indexOf(motion) >= 0);
        int end = Math.min(Math.max(at, target) + (inclusive ? 1 : 0), buffer.length());
        return new Range(Math.min(at, target), byWord ? Math.min(end, Lines.end(buffer, at)) : end);
    }

    private void put(boolean after) {
        int at = buffer.cursor();
        if (registerHoldsLines) {
            int edge = after ? Lines.end(buffer, at) : Lines.start(buffer, at);
            Lines.replace(buffer, edge, edge, (after ? "\n" + register : register + "\n").repeat(count));
            buffer.cursor(after ? edge + 1 : edge);
        } else if (!register.isEmpty()) {
            buffer.cursor(after ? motions.target('l', at) : at);
            Lines.insert(buffer, register.repeat(count));
            buffer.move(-1);
        }
    }

    private void replace(String key) {
        int at = buffer.cursor();
        if (isText(key) && at + count <= Lines.end(buffer, at)) {
            Lines.replace(buffer, at, Lines.step(buffer, at, count), key.repeat(count));
            buffer.move(-1);
        }
    }

    private void swapCase() {
        for (int i = 0; i < count && buffer.cursor() < Lines.end(buffer, buffer.cursor()); i++) {
            int c = buffer.currChar();
            buffer.currChar(Character.isUpperCase(c) ? Character.toLowerCase(c) : Character.toUpperCase(c));
            buffer.move(1);
        }
    }

    private void join() {
        int end = Lines.end(buffer, buffer.cursor());
        if (end < buffer.length()) {
            Lines.replace(buffer, end, Lines.textStart(buffer, end + 1), " ");
            buffer.move(-1);
        }
    }

    private void openLine(boolean below) {
        int start = Lines.start(buffer, buffer.cursor());
        String indent = buffer.substring(start, Lines.textStart(buffer, start));
        int edge = below ? Lines.end(buffer, start) : start;
        Lines.replace(buffer, edge, edge, below ? "\n" + indent : indent + "\n");
        insertAt(buffer.cursor() - (below ? 0 : 1));
    }

    private void insertAt(int position) {
        buffer.cursor(position);
        bindings.mode(Mode.VI_INSERT);
    }
}
