package dev.jysh.jobs;

import java.util.function.IntConsumer;

/**
 * What signals do to this process and how they are passed on to its children. The kernel keeps one table of
 * dispositions for a process, so this class is static.
 *
 * <p>There are two layers: what the shell itself needs ({@link #handle}, {@link #shield}), and the user's traps on top.
 * Programs start with every signal at its default, except those ignored by a trap or since before the shell started.
 * Handlers run on a thread of their own.
 */
public final class Signals {
    public static final int HUP = 1;
    public static final int INT = 2;
    public static final int QUIT = 3;
    public static final int KILL = 9;
    public static final int USR1 = 10;
    public static final int USR2 = 12;
    public static final int PIPE = 13;
    public static final int TERM = 15;
    public static final int CHLD = 17;
    public static final int CONT = 18;
    public static final int STOP = 19;
    public static final int TSTP = 20;
    public static final int TTIN = 21;
    public static final int TTOU = 22;
    static final int URG = 23;
    public static final int WINCH = 28;

    private static final Dispositions TABLE = new Dispositions();

    private Signals() {}

    /** Undoes what the JVM does unlike a shell: a thread dump on Ctrl-\, and a crash on USR2. For {@code main}. */
    public static void adopt() {
        shield(QUIT);
        if (!ignoredAtStart(USR2)) {
            SignalAction.swap(USR2, SignalAction.byDefault());
        }
    }

    /** Sets the shell's own response. Does nothing for a signal that the shell's parent had it ignore. */
    public static void handle(int signal, IntConsumer handler) {
        TABLE.setOwn(signal, handler);
    }

    /** Makes the shell itself ignore a signal; programs still start with its default. */
    static void shield(int signal) {
        TABLE.setOwn(signal, Dispositions.IGNORE);
    }

    /**
     * Puts a user's handler in front of the shell's own. Has no effect on real-time signals, or on ILL, BUS, FPE and SEGV, which the JVM raises in the course of its work.
     */
    public static void trap(int signal, IntConsumer handler) {
        TABLE.setTrap(signal, handler);
    }

    /** Ignores a signal in the shell and in the programs that it starts, as {@code trap ''} does. */
    public static void ignore(int signal) {
        TABLE.setTrap(signal, Dispositions.IGNORE);
    }

    /** Undoes {@link #trap} or {@link #ignore}. */
    public static void untrap(int signal) {
        TABLE.setTrap(signal, null);
    }

    /** Whether the shell's parent had it ignore the signal, as nohup does. Such a signal cannot be trapped. */
    public static boolean ignoredAtStart(int signal) {
        return TABLE.ignoredAtStart(signal);
    }

    /** Sends to a process, or to a group if the id is negative. One to this process is handled before the return. */
    public static void send(int pid, int signal) throws SystemFailure {
        boolean toSelf = pid == ThisProcess.pid();
        if (toSelf && TABLE.deliver(signal)) {
            return;
        } else if (toSelf && Dispositions.crashesTheJvm(signal)) {
            dieOf(signal);
        }
        SystemFailure.check(Libc.kill(pid, signal));
        if (pid <= 0 && TABLE.hasTraps()) {
            TABLE.settle();
        }
    }

    /** Ends the process by a signal's default action, so that the parent sees the true cause. */
    public static void dieOf(int signal) {
        SignalAction.swap(signal, SignalAction.byDefault());
        Libc.Rare.pthread_sigmask(SignalAction.SIG_SETMASK, SignalAction.set(0), null);
        Libc.pthread_kill(Libc.pthread_self(), signal);
        Runtime.getRuntime().halt(128 + signal);
    }

    static Dispositions table() {
        return TABLE;
    }
}
