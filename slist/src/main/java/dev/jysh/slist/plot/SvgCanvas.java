package dev.jysh.slist.plot;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.Locale;
import java.util.StringJoiner;

/** Draws as the elements of an SVG document. */
final class SvgCanvas implements Canvas {
    private final StringBuilder svg = new StringBuilder();

    SvgCanvas(int width, int height) {
        element(
                "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink' width='%1$d'"
                        + " height='%2$d' viewBox='0 0 %1$d %2$d' font-family='monospace' font-size='13'"
                        + " fill='#%3$06x' stroke-linecap='round' stroke-linejoin='round'>",
                width, height, INK);
        rectangle(0, 0, width, height, 0xFFFFFF);
    }

    @Override
    public void rectangle(double x, double y, double width, double height, int color) {
        element("<rect x='%.1f' y='%.1f' width='%.1f' height='%.1f' fill='#%06x'/>", x, y, width, height, color);
    }

    @Override
    public void line(int color, double thickness, double... points) {
        StringJoiner path = new StringJoiner(" ");
        for (double coordinate : points) {
            path.add(Double.toString(Math.round(coordinate * 10) / 10.0));
        }
        String dot = points.length == 2 ? "h0" : "";
        element("<path d='M%s%s' fill='none' stroke='#%06x' stroke-width='%.1f'/>", path, dot, color, thickness);
    }

    @Override
    public void text(double x, double y, Anchor anchor, String text) {
        String escaped = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
        element(
                "<text x='%.1f' y='%.1f' text-anchor='%s'>%s</text>",
                x, y + 4.5, anchor.name().toLowerCase(Locale.ROOT), escaped.replaceAll("[\uFFFE\uFFFF]", "?"));
    }

    @Override
    public void pixels(double x, double y, double width, double height, int[][] colors) {
        // Some viewers blur an enlarged image whatever it asks for, so it is enlarged here.
        int[][] enlarged = new int[(int) Math.ceil(2 * height)][(int) Math.ceil(2 * width)];
        for (int row = 0; row < enlarged.length; row++) {
            int[] source = colors[row * colors.length / enlarged.length];
            int across = enlarged[row].length;
            Arrays.setAll(enlarged[row], column -> source[column * source.length / across]);
        }
        element(
                "<image x='%.1f' y='%.1f' width='%.1f' height='%.1f' preserveAspectRatio='none'"
                        + " xlink:href='data:image/png;base64,%s'/>",
                x, y, width, height, Base64.getEncoder().encodeToString(Png.encode(enlarged)));
    }

    @Override
    public byte[] encode() {
        return (svg + "</svg>\n").getBytes(StandardCharsets.UTF_8);
    }

    @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are not a dependency.
    private void element(String template, Object... values) {
        svg.append(String.format(Locale.ROOT, template, values)).append('\n');
    }
}
