package dev.jysh.console.terminal;

import dev.jysh.jobs.Descriptor;
import dev.jysh.jobs.SystemFailure;
import dev.jysh.jobs.Tty;
import dev.jysh.jobs.TtyModes;
import dev.jysh.text.Interruption;
import dev.jysh.text.Utf8;
import org.jline.reader.UserInterruptException;
import org.jspecify.annotations.Nullable;

/**
 * The user's terminal while the editor has it. It never sends a query, and no thread reads ahead.
 *
 * <p>Whole lines that were typed ahead are read with the modes as they are. Changing them would make the kernel forget
 * where the lines and the Ctrl-Ds after them are, which the next program needs to know.
 */
public final class Device implements ByteSource {
    private static final int END_OF_FILE = 4;
    private static final int OTHER_KEYS = TtyModes.ECHO | TtyModes.ISIG | TtyModes.IEXTEN;

    /** The characters that {@code stty} can move, each followed by the byte that the key maps know it as. */
    private static final int[] SPECIAL = {
        TtyModes.VINTR, 3, TtyModes.VEOF, END_OF_FILE, TtyModes.VKILL, 21, TtyModes.VWERASE, 23, TtyModes.VERASE, 127
    };

    private final Tty tty;
    private final Descriptor output;
    private volatile @Nullable TtyModes ordinary;
    private volatile boolean gone;

    public Device(Descriptor input, Descriptor output) {
        this.tty = new Tty(input);
        this.output = output;
    }

    /** Makes ready to take keys. */
    public void take() {
        ready(0);
    }

    /** Gives the terminal back as it was. */
    public synchronized void release() {
        TtyModes modes = ordinary;
        if (modes != null) {
            ordinary = null;
            write("\033[?2004l");
            set(modes);
        }
    }

    /** Sets the editor's modes again: whoever had the terminal while this process was stopped may have changed them. */
    public synchronized void retake() {
        TtyModes modes = ordinary;
        if (modes != null) {
            // Enter still arrives as a line feed, so that lines typed ahead mean the same to the next program.
            set(modes.keyByKey()
                    .withLocalFlags(modes.localFlags() & ~(OTHER_KEYS | TtyModes.ICANON))
                    .withInputFlags(
                            modes.inputFlags() & ~(TtyModes.IXON | TtyModes.INLCR | TtyModes.IGNCR) | TtyModes.ICRNL));
            write("\033[?2004h");
        }
    }

    /** Whether the terminal has been closed. */
    public boolean isGone() {
        return gone;
    }

    @Override
    public boolean ready(int millis) {
        try {
            if (ordinary == null) {
                if (tty.descriptor().awaitInput(0)) {
                    return true;
                }
                takeKeyByKey();
            }
            return gone || tty.descriptor().awaitInput(millis);
        } catch (Interruption signalled) {
            throw new UserInterruptException("");
        }
    }

    @Override
    public int read() {
        ready(0);
        try {
            int b = gone ? Tty.END : tty.read(-1);
            if (b == Tty.END && ordinary == null && !gone) {
                // Line by line, Ctrl-D reads like a hang-up. Only a real one makes asking for the modes fail.
                tty.modes();
                return END_OF_FILE;
            }
            gone |= b == Tty.END;
            return standard(b);
        } catch (Interruption signalled) {
            throw new UserInterruptException("");
        } catch (SystemFailure e) {
            gone = true;
            return Tty.END;
        }
    }

    public int columns() {
        int columns = tty.size().columns();
        return columns > 1 ? columns : 80;
    }

    public int rows() {
        int rows = tty.size().rows();
        return rows > 0 ? rows : 24;
    }

    /** Writes all of the text, even if Ctrl-C is pending: half a sequence would garble what follows. */
    public void write(String text) {
        boolean interrupted = Thread.interrupted();
        byte[] bytes = Utf8.encode(text);
        try {
            output.write(bytes, 0, bytes.length);
        } catch (SystemFailure e) {
            gone |= e.errno() == SystemFailure.EIO;
        } catch (Interruption e) {
            interrupted = true;
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void takeKeyByKey() {
        try {
            ordinary = tty.modes();
            retake();
        } catch (SystemFailure e) {
            gone = true;
        }
    }

    private int standard(int b) {
        TtyModes modes = ordinary;
        boolean control = (b > 0 && b < ' ') || b == 127;
        if (modes == null || !control) {
            return b;
        }
        for (int i = 0; i < SPECIAL.length; i += 2) {
            if (modes.character(SPECIAL[i]) == b) {
                return SPECIAL[i + 1];
            }
        }
        return b;
    }

    private void set(TtyModes modes) {
        try {
            tty.setModes(modes);
        } catch (SystemFailure e) {
            gone = true;
        }
    }
}
