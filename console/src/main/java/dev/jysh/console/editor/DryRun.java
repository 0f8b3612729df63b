package dev.jysh.console.editor;

import dev.jysh.console.terminal.TtyTerminal;
import dev.jysh.console.terminal.Window;
import java.io.IOException;
import org.jline.reader.Widget;

/** Takes JLine's reader through one empty input with no terminal, so that the real one finds it loaded and linked. */
final class DryRun implements Window, EditedText.Driver, Widget {
    private final EditedText text = new EditedText(new TtyTerminal(this), this);

    DryRun() throws IOException {}

    void run() {
        text.edit("");
    }

    @Override
    public Widget next() {
        return this;
    }

    @Override
    public boolean apply() {
        text.accept();
        return true;
    }

    @Override
    public int columns() {
        return 80;
    }

    @Override
    public int rows() {
        return 24;
    }

    @Override
    public void take() {}

    @Override
    public void release() {}

    @Override
    public void show() {}

    @Override
    public void showAgain() {}
}
