package dev.jysh.console.terminal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.Writer;
import org.jline.terminal.Attributes;
import org.jline.terminal.Size;
import org.jline.terminal.Sized;
import org.jline.terminal.impl.AbstractTerminal;
import org.jline.terminal.spi.SystemStream;
import org.jline.terminal.spi.TerminalProvider;
import org.jline.utils.NonBlocking;
import org.jline.utils.NonBlockingReader;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Device} as JLine's reader wants it. JLine's own terminals run {@code infocmp}, probe the terminal and so eat
 * keys that were typed ahead, take over signals, and read on a thread that outlives the prompt. This one has no
 * capabilities and no streams, since the editor reads and paints through the device.
 */
public final class TtyTerminal extends AbstractTerminal {
    private final Device device;
    private final PrintWriter writer = new PrintWriter(Writer.nullWriter());

    public TtyTerminal(Device device) throws IOException {
        super("jysh", "ansi");
        this.device = device;
    }

    @Override
    public Attributes enterRawMode() {
        device.take();
        return getAttributes();
    }

    /** A token: the device keeps the real modes, with the flags that JLine has no names for. */
    @Override
    public Attributes getAttributes() {
        return new Attributes();
    }

    /** The reader calls this only to leave raw mode. */
    @Override
    public void setAttributes(Attributes attributes) {
        device.release();
    }

    @Override
    public Size getSize() {
        return Size.of(device.columns(), device.rows());
    }

    @Override
    public void setSize(Sized size) {
        throw new UnsupportedOperationException("the window's size is the user's to change");
    }

    @Override
    public NonBlockingReader reader() {
        return NonBlocking.nonBlocking("jysh", Reader.nullReader());
    }

    @Override
    public PrintWriter writer() {
        return writer;
    }

    @Override
    public InputStream input() {
        return InputStream.nullInputStream();
    }

    @Override
    public OutputStream output() {
        return OutputStream.nullOutputStream();
    }

    @Override
    public @Nullable TerminalProvider getProvider() {
        return null;
    }

    @Override
    public @Nullable SystemStream getSystemStream() {
        return null;
    }
}
