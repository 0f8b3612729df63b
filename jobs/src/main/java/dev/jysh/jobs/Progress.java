package dev.jysh.jobs;

/**
 * How far a process, a stage or a job has come.
 *
 * @param status as {@code $?} would have it; 128 plus the signal where there is one
 * @param signal what killed or stopped it, or 0
 */
public record Progress(Phase phase, int status, int signal, boolean coreDumped) {
    public enum Phase {
        RUNNING,
        STOPPED,
        DONE
    }

    static final Progress RUNNING = new Progress(Phase.RUNNING, 0, 0, false);

    static Progress exited(int status) {
        return new Progress(Phase.DONE, status, 0, false);
    }

    static Progress stopped(int signal) {
        return new Progress(Phase.STOPPED, 128 + signal, signal, false);
    }

    static Progress killed(int signal) {
        return new Progress(Phase.DONE, 128 + signal, signal, false);
    }

    /** Decodes what {@code waitpid} reports. */
    static Progress of(int waitStatus) {
        int low = waitStatus & 0x7f;
        int high = waitStatus >> 8 & 0xff;
        if (waitStatus == 0xffff) {
            return RUNNING;
        } else if (low == 0x7f) {
            return stopped(high);
        }
        return low == 0 ? exited(high) : new Progress(Phase.DONE, 128 + low, low, (waitStatus & 0x80) != 0);
    }

    public boolean isRunning() {
        return phase == Phase.RUNNING;
    }

    public boolean isStopped() {
        return phase == Phase.STOPPED;
    }

    public boolean isDone() {
        return phase == Phase.DONE;
    }

    /** In the words of {@code jobs}: "Running", "Stopped", "Done", "Exit 2", "Killed". */
    String describe() {
        if (isRunning()) {
            return "Running";
        } else if (isStopped()) {
            return signal == Signals.TTIN || signal == Signals.TTOU ? SignalNames.description(signal) : "Stopped";
        } else if (signal != 0) {
            return SignalNames.description(signal) + (coreDumped ? " (core dumped)" : "");
        }
        return status == 0 ? "Done" : "Exit " + status;
    }
}
