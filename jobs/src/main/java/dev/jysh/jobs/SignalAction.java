package dev.jysh.jobs;

/** Builds and reads C's {@code struct sigaction} and {@code sigset_t}. */
final class SignalAction {
    static final int SIG_SETMASK = 2;

    private static final int ACTION_WORDS = 19;
    private static final int SET_WORDS = 16;
    private static final long SIG_IGN = 1;

    private SignalAction() {}

    static long[] byDefault() {
        return new long[ACTION_WORDS];
    }

    static long[] ignoring() {
        return calling(SIG_IGN);
    }

    /** A handler that only makes a sleeping call fail with EINTR. Any harmless, signal-safe function serves. */
    static long[] doingNothing() {
        return calling(Libc.address("getpid"));
    }

    static long[] calling(long handler) {
        long[] action = new long[ACTION_WORDS];
        action[0] = handler;
        return action;
    }

    static long[] current(int signal) {
        long[] action = new long[ACTION_WORDS];
        Libc.sigaction(signal, null, action);
        return action;
    }

    /** Installs an action and gives the one that it replaced. */
    static long[] swap(int signal, long[] action) {
        long[] previous = new long[ACTION_WORDS];
        Libc.sigaction(signal, action, previous);
        return previous;
    }

    static boolean ignores(long[] action) {
        return action[0] == SIG_IGN;
    }

    /** A signal's place in a mask, as the kernel lays masks out. */
    static long bit(int signal) {
        return 1L << (signal - 1);
    }

    static long[] set(long mask) {
        long[] set = new long[SET_WORDS];
        set[0] = mask;
        return set;
    }
}
