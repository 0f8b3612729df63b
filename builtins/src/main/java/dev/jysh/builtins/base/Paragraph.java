package dev.jysh.builtins.base;

/** Lays out running text. */
public final class Paragraph {
    private Paragraph() {}

    /**
     * Breaks a text at spaces. A line break in the text stays.
     *
     * @param indent the column at which the first line is taken to start, and to which the others are indented
     */
    public static String wrap(String text, int width, int indent) {
        StringBuilder wrapped = new StringBuilder();
        String lineBreak = "\n" + " ".repeat(indent);
        for (String line : text.split("\n", -1)) {
            wrapped.append(wrapped.isEmpty() ? "" : lineBreak);
            String rest = line;
            for (int cut = cut(rest, width - indent); cut > 0; cut = cut(rest, width - indent)) {
                wrapped.append(rest, 0, cut).append(lineBreak);
                rest = rest.substring(cut + 1);
            }
            wrapped.append(rest);
        }
        return wrapped.toString();
    }

    private static int cut(String line, int room) {
        if (line.length() <= room) {
            return -1;
        }
        int space = line.lastIndexOf(' ', room);
        return space > 0 ? space : line.indexOf(' ', room);
    }
}
