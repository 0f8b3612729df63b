package dev.jysh.slist.plot;

import dev.jysh.slist.Screen;
import dev.jysh.text.OsPath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A finished plot, which can be shown in a terminal of any size or saved as a picture. It never changes.
 *
 * <pre>{@code
 * Plot sizes = Dataset.read(SList.read(du.getInputStream())).plot().titled("Disk use");
 * sizes.show(Screen.plain(80, 24)).forEach(System.out::println);
 * sizes.save(Path.of("sizes.png"));
 * }</pre>
 */
public final class Plot {
    private static final int TITLE_HEIGHT = 28;

    private final Chart chart;
    private final String title;

    Plot(Chart chart, String title) {
        this.chart = chart;
        this.title = title;
    }

    /** The same plot under a title. */
    public Plot titled(String text) {
        return new Plot(chart, text);
    }

    /** The lines that draw the plot on a screen. */
    public List<String> show(Screen screen) {
        List<String> lines = new ArrayList<>(chart.lines(screen));
        if (!title.isEmpty()) {
            lines.add(0, screen.styled(screen.clip(title, screen.width()), "1"));
        }
        return lines;
    }

    /** The plot as a PNG file. Its lettering is ASCII: a letter loses its accents, and any other character is a box. */
    public byte[] png() {
        return drawnOn(new RasterCanvas(Chart.PICTURE_WIDTH, top() + chart.pictureHeight()));
    }

    /** The plot as an SVG file. */
    public byte[] svg() {
        return drawnOn(new SvgCanvas(Chart.PICTURE_WIDTH, top() + chart.pictureHeight()));
    }

    /**
     * Writes a picture, in the format that the file's name ends with.
     *
     * @throws IllegalArgumentException if that is neither {@code .png} nor {@code .svg}
     */
    public void save(Path file) throws IOException {
        String name = OsPath.text(file).toLowerCase(Locale.ROOT);
        if (!name.endsWith(".png") && !name.endsWith(".svg")) {
            throw new IllegalArgumentException("the file's name must end with .png or .svg");
        }
        Files.write(file, name.endsWith(".png") ? png() : svg());
    }

    /** The plot in plain ASCII, 80 columns wide. */
    @Override
    public String toString() {
        return String.join("\n", show(Screen.plain(80, 24)));
    }

    private int top() {
        return title.isEmpty() ? 0 : TITLE_HEIGHT;
    }

    private byte[] drawnOn(Canvas canvas) {
        if (!title.isEmpty()) {
            canvas.text(Chart.PICTURE_WIDTH / 2.0, 22, Canvas.Anchor.MIDDLE, Chart.caption(title, 96));
        }
        chart.draw(canvas, top());
        return canvas.encode();
    }
}
