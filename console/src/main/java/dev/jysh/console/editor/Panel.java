package dev.jysh.console.editor;

import dev.jysh.console.screen.StyledText;
import dev.jysh.console.screen.Theme;
import java.util.List;

/** What is shown under the input, such as a menu. It is asked again whenever the window changes size. */
interface Panel {
    List<StyledText> rows(int columns, int height, Theme theme);
}
