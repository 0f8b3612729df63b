package dev.jysh.slist;

import java.io.IOException;

/** The input is more than may be kept as an {@link SList}. The rest of it has not been read. */
public final class OutputTooLargeException extends IOException {
    private static final long serialVersionUID = 1;

    private final boolean overLimit;

    private OutputTooLargeException(String message, boolean overLimit) {
        super(message);
        this.overLimit = overLimit;
    }

    /** Whether the caller's limit was passed, so that raising it would help. Otherwise memory ran short. */
    public boolean isOverLimit() {
        return overLimit;
    }

    static OutputTooLargeException overLimit(long limit) {
        return new OutputTooLargeException("the output is over the limit of " + size(limit), true);
    }

    static OutputTooLargeException line(long limit) {
        return new OutputTooLargeException("a line of the output is longer than " + size(limit), false);
    }

    static OutputTooLargeException tooManyLines() {
        return new OutputTooLargeException("the output has more than " + Integer.MAX_VALUE + " lines", false);
    }

    /** Refuses to hold so much that the rest of the program would have no room to work in. */
    static void checkMemory(long held) throws OutputTooLargeException {
        long room = Runtime.getRuntime().maxMemory() / 5 * 3;
        if (held > room) {
            throw new OutputTooLargeException(
                    "the output does not fit in the " + size(room >> 20 << 20) + " of memory that a capture may use",
                    false);
        }
    }

    private static String size(long bytes) {
        String[] units = {"bytes", "KiB", "MiB", "GiB"};
        long count = bytes;
        int unit = 0;
        while (unit < units.length - 1 && count > 0 && count % 1024 == 0) {
            count /= 1024;
            unit++;
        }
        return count + " " + units[unit];
    }
}
