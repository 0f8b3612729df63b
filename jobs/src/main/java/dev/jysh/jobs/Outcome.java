package dev.jysh.jobs;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What came of waiting for a job.
 *
 * @param parts each process and stage, in the order that they were added
 * @param stopped the job was suspended and is now in the table
 * @param interrupted Ctrl-C ended it, and should end the enclosing line or loop too
 */
public record Outcome(List<Progress> parts, boolean stopped, boolean interrupted) {
    /** The status of the last part, or under {@code pipefail} of the last that failed. */
    public int status(boolean pipefail) {
        for (int i = parts.size() - 1; i >= 0; i--) {
            Progress part = parts.get(i);
            if (stopped ? part.isStopped() : !pipefail || part.status() != 0) {
                return part.status();
            }
        }
        return stopped ? 128 + Signals.TSTP : 0;
    }

    /** What a shell says of a program that a signal killed, such as "Segmentation fault"; null if nothing. */
    public @Nullable String complaint() {
        if (stopped || parts.isEmpty()) {
            return null;
        }
        Progress last = parts.get(parts.size() - 1);
        int signal = last.signal();
        return signal == 0 || signal == Signals.INT || signal == Signals.PIPE ? null : last.describe();
    }
}
