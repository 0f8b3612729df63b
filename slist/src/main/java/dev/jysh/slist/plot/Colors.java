package dev.jysh.slist.plot;

import dev.jysh.slist.Screen;

/** Colours as {@code 0xRRGGBB}, and how a terminal is told of them. */
final class Colors {
    private static final int[] SERIES = {0x2A7AB9, 0xE8801A, 0x2E9E4F, 0xD43F3A, 0x9060C0, 0x1AA7B3};

    /** The terminal's own colours for the same series, since those suit its background. */
    private static final String[] SERIES_STYLES = {"34", "33", "32", "31", "35", "36"};

    private Colors() {}

    static int ofSeries(int index) {
        return SERIES[index % SERIES.length];
    }

    static String styleOfSeries(int index) {
        return SERIES_STYLES[index % SERIES_STYLES.length];
    }

    /** Red for 0, green for 1, blue for 2. */
    static int channel(int color, int index) {
        return color >> (16 - 8 * index) & 0xFF;
    }

    static int mix(int from, int to, double share) {
        int mixed = 0;
        for (int i = 0; i < 3; i++) {
            mixed = mixed << 8 | (int) (channel(from, i) * (1 - share) + channel(to, i) * share + 0.5);
        }
        return mixed;
    }

    /** The SGR parameters that follow 38 for a foreground, or 48 for a background. */
    static String code(int color, Screen screen) {
        if (screen.colors() == Screen.Colors.RGB) {
            return ";2;" + channel(color, 0) + ";" + channel(color, 1) + ";" + channel(color, 2);
        }
        int cube = 0;
        int cubeError = 0;
        int greyError = 0;
        int mean = (channel(color, 0) + channel(color, 1) + channel(color, 2)) / 3;
        int grey = Math.max(0, Math.min(23, (mean - 3) / 10));
        for (int i = 0; i < 3; i++) {
            // The levels of xterm's cube are 0, 95, 135, 175, 215 and 255; its greys are 8, 18 and so on.
            int value = channel(color, i);
            int level = value < 48 ? 0 : Math.max(1, (value - 35) / 40);
            cube = 6 * cube + level;
            cubeError += Math.abs(value - (level == 0 ? 0 : 55 + 40 * level));
            greyError += Math.abs(value - (8 + 10 * grey));
        }
        return ";5;" + (greyError < cubeError ? 232 + grey : 16 + cube);
    }
}
