package dev.jysh.slist.plot;

import dev.jysh.slist.Screen;

/** The axes of a plot in a picture, and where values fall between them. */
record PictureFrame(Axis x, Axis y, double left, double top, double width, double height) {
    /** The frame that fills a chart's part of the picture, but for the room that labels need. */
    static PictureFrame of(Axis x, Axis y, double top, double height) {
        double left = 24 + y.widestLabel() * Canvas.LETTER;
        double right = Math.max(24, 8 + x.widestLabel() * Canvas.LETTER / 2);
        return new PictureFrame(x, y, left, top + 20, Chart.PICTURE_WIDTH - left - right, height - 74);
    }

    double across(double value) {
        return left + x.share(value) * width;
    }

    double down(double value) {
        return top + (1 - y.share(value)) * height;
    }

    void draw(Canvas canvas, String xName) {
        double bottom = top + height;
        for (Axis.Tick tick : y.ticks()) {
            canvas.line(Canvas.FAINT, 1, left, down(tick.value()), left + width, down(tick.value()));
            canvas.text(left - 8, down(tick.value()), Canvas.Anchor.END, tick.label());
        }
        double free = 0;
        for (Axis.Tick tick : x.ticks()) {
            double at = across(tick.value());
            double half = Screen.widthOf(tick.label()) * Canvas.LETTER / 2;
            if (at - half >= free) {
                canvas.line(Canvas.INK, 1, at, bottom, at, bottom + 5);
                canvas.text(at, bottom + 16, Canvas.Anchor.MIDDLE, tick.label());
                free = at + half + Canvas.LETTER;
            }
        }
        canvas.line(Canvas.INK, 1, left, top, left, bottom, left + width, bottom);
        canvas.text(left + width / 2, bottom + 38, Canvas.Anchor.MIDDLE, Chart.caption(xName, 80));
    }
}
