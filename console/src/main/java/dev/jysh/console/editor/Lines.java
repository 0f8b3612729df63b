package dev.jysh.console.editor;

import org.jline.reader.Buffer;
import org.jline.utils.WCWidth;

/** Positions in a buffer that may hold several lines. JLine's buffer counts code points, not chars. */
final class Lines {
    private Lines() {}

    static int start(Buffer buffer, int position) {
        int at = position;
        while (at > 0 && buffer.atChar(at - 1) != '\n') {
            at--;
        }
        return at;
    }

    static int end(Buffer buffer, int position) {
        int at = position;
        while (at < buffer.length() && buffer.atChar(at) != '\n') {
            at++;
        }
        return at;
    }

    /** Where the text of a line starts, after its indentation. */
    static int textStart(Buffer buffer, int position) {
        int at = start(buffer, position);
        while (buffer.atChar(at) == ' ' || buffer.atChar(at) == '\t') {
            at++;
        }
        return at;
    }

    /** The position so many characters on, or back if negative. A letter and its accents count as one. */
    static int step(Buffer buffer, int position, int characters) {
        int at = position;
        for (int left = Math.abs(characters); left > 0; left--) {
            do {
                at += Integer.signum(characters);
            } while (buffer.atChar(at) > 127 && WCWidth.wcwidth(buffer.atChar(at)) == 0);
        }
        return Math.max(0, Math.min(at, buffer.length()));
    }

    /** Replaces a range, and leaves the cursor after the new text. */
    static void replace(Buffer buffer, int start, int end, String text) {
        buffer.cursor(start);
        buffer.delete(end - start);
        // Not write(CharSequence), which would start the stream machinery on the first key.
        for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
            buffer.write(text.codePointAt(at));
        }
    }

    static void insert(Buffer buffer, String text) {
        replace(buffer, buffer.cursor(), buffer.cursor(), text);
    }

    static void set(Buffer buffer, String text) {
        replace(buffer, 0, buffer.length(), text);
    }
}
