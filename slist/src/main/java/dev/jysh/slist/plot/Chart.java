package dev.jysh.slist.plot;

import dev.jysh.slist.Screen;
import java.util.List;

/** One kind of plot, which can lay itself out in characters and in a picture. */
interface Chart {
    int PICTURE_WIDTH = 800;

    List<String> lines(Screen screen);

    default int pictureHeight() {
        return 460;
    }

    /** Draws in the {@link #pictureHeight()} below a height. */
    void draw(Canvas canvas, double top);

    /** Text made harmless and short enough for a picture. */
    static String caption(String text, int letters) {
        return Screen.plain(letters, 1).clip(text, letters);
    }
}
