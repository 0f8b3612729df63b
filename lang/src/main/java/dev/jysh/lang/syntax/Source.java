package dev.jysh.lang.syntax;

/** A text to parse, with the name that errors show for it. Offsets count UTF-16 units of the text. */
public record Source(String name, String text) {
    /** The number, from 1, of the line that holds an offset. */
    public int line(int offset) {
        int line = 1;
        for (int at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) {
            line++;
        }
        return line;
    }

    public int lineStart(int offset) {
        return text.lastIndexOf('\n', Math.min(offset, text.length()) - 1) + 1;
    }

    /** The offset of the newline that ends an offset's line, or the text's length. */
    public int lineEnd(int offset) {
        int end = text.indexOf('\n', offset);
        return end < 0 ? text.length() : end;
    }

    public String textOf(Located node) {
        return text.substring(node.start(), node.end());
    }
}
