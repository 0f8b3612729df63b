package dev.jysh.jobs;

import dev.jysh.text.Interruption;

/** A terminal's modes and size, and reads from it that leave nothing pending behind. */
public final class Tty {
    /** What {@link #read} gives when the terminal has gone. */
    public static final int END = -1;

    /** What {@link #read} gives when no key came in time. */
    public static final int TIMED_OUT = -2;

    /** Either is 0 where the terminal does not say. */
    public record Size(int columns, int rows) {}

    private static final int TCSADRAIN = 1;
    private static final int TIOCGWINSZ = 0x5413;

    private final Descriptor descriptor;

    public Tty(Descriptor descriptor) {
        this.descriptor = descriptor;
    }

    public Descriptor descriptor() {
        return descriptor;
    }

    public TtyModes modes() throws SystemFailure {
        int[] termios = new int[TtyModes.WORDS];
        SystemFailure.check(Libc.tcgetattr(descriptor.number(), termios));
        return new TtyModes(termios);
    }

    /** Takes effect once pending output is written. Input that was typed ahead is kept. */
    public void setModes(TtyModes modes) throws SystemFailure {
        while (Libc.tcsetattr(descriptor.number(), TCSADRAIN, modes.termios()) < 0) {
            if (Libc.errno() != SystemFailure.EINTR) {
                throw SystemFailure.last();
            }
        }
    }

    public Size size() {
        int[] window = new int[2];
        Libc.ioctl(descriptor.number(), TIOCGWINSZ, window);
        return new Size(window[0] >>> 16, window[0] & 0xffff);
    }

    /**
     * Reads one byte on the calling thread, waiting for ever if the time is negative. Later bytes stay with the
     * terminal for the next program. An interrupt throws {@link Interruption}.
     */
    public int read(long milliseconds) throws SystemFailure {
        if (!descriptor.awaitInput(milliseconds)) {
            return TIMED_OUT;
        }
        byte[] one = new byte[1];
        try {
            return descriptor.read(one, 0, 1) < 0 ? END : one[0] & 0xff;
        } catch (SystemFailure failure) {
            if (failure.errno() == SystemFailure.EIO) {
                return END;
            }
            throw failure;
        }
    }
}
