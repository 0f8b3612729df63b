package dev.jysh.slist.plot;

/** A white picture to draw on. The origin is its top left corner, and a colour is {@code 0xRRGGBB}. */
interface Canvas {
    /** The width of one character. */
    double LETTER = 8;

    int INK = 0x333333;
    int FAINT = 0xE4E4E4;

    /** Which part of a text stands at its position. */
    enum Anchor {
        START,
        MIDDLE,
        END
    }

    void rectangle(double x, double y, double width, double height, int color);

    /** A line through points, given as x and y in turn. One point gives a dot. */
    void line(int color, double thickness, double... points);

    /** Printable text, whose middle is at the height {@code y}. */
    void text(double x, double y, Anchor anchor, String text);

    /** Fills a rectangle with a grid of colours, given in rows. */
    void pixels(double x, double y, double width, double height, int[][] colors);

    /** The content of the picture's file. */
    byte[] encode();
}
