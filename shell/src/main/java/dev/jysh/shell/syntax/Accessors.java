package dev.jysh.shell.syntax;

import java.util.ArrayList;
import java.util.List;

/** Reads the {@code .attr}, {@code .method(…)} and {@code [index]} that may follow {@code $name}. */
final class Accessors {
    private Accessors() {}

    static List<Part.Accessor> read(Cursor in, WordReader.Mode mode) {
        List<Part.Accessor> accessors = new ArrayList<>();
        while (true) {
            int start = in.at;
            int nameEnd = in.peek() == '.' ? Names.end(in.text, start + 1) : start;
            boolean dotted = nameEnd > start + 1;
            int end = dotted ? callEnd(in, nameEnd, mode) : in.peek() == '[' ? indexEnd(in, mode) : start;
            if (end == start) {
                return accessors;
            }
            String source = in.text.substring(start, end);
            String attribute = dotted ? in.text.substring(start + 1, nameEnd) : null;
            List<Part> plain = mode.quoted || dotted
                    ? List.of(new Part.Text(source, mode.quoted))
                    : new WordReader(in.nested(source)).parts(WordReader.Mode.OPERAND, "");
            accessors.add(new Part.Accessor(source, attribute, dotted && end > nameEnd, plain));
            in.at = end;
        }
    }

    private static int callEnd(Cursor in, int nameEnd, WordReader.Mode mode) {
        int end = in.text.startsWith("(", nameEnd) ? Brackets.end(in.text, nameEnd) : -1;
        return end < 0 || (mode.quoted && meansMoreToSh(in.text.substring(nameEnd, end))) ? nameEnd : end;
    }

    /** An index is a number, a name, a slice or a quoted key; {@code [0-9]} and its kin stay globs. */
    private static int indexEnd(Cursor in, WordReader.Mode mode) {
        int end = Brackets.end(in.text, in.at);
        if (end < in.at + 3) {
            return in.at;
        }
        String index = in.text.substring(in.at + 1, end - 1);
        char first = index.charAt(0);
        if ((first == '\'' || first == '"') && index.indexOf(first, 1) == index.length() - 1) {
            return meansMoreToSh(mode.quoted ? index : index.replace('"', ' ')) ? in.at : end;
        }
        for (String bound : index.split(":", -1)) {
            String unsigned = bound.startsWith("-") ? bound.substring(1) : bound;
            boolean number = Names.isNumber(unsigned) && (unsigned.length() == 1 || unsigned.charAt(0) != '0');
            if (!bound.isEmpty() && !number && !Names.isName(unsigned)) {
                return in.at;
            }
        }
        return end;
    }

    private static boolean meansMoreToSh(String text) {
        for (int i = 0; i < text.length(); i++) {
            if ("\"$`\n".indexOf(text.charAt(i)) >= 0) {
                return true;
            }
        }
        return false;
    }
}
