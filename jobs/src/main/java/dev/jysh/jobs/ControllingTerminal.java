package dev.jysh.jobs;

import org.jspecify.annotations.Nullable;

/** The terminal of a shell with job control: whose process group has it, and in which modes. */
final class ControllingTerminal {
    private static final int[] STOP_SIGNALS = {Signals.TSTP, Signals.TTIN, Signals.TTOU};

    /** An orphaned group is never stopped, so asking for the foreground must not go on for ever. */
    private static final int ATTEMPTS = 50;

    /** Out of the way of the numbers that scripts use, as in bash. */
    private static final int PREFERRED_NUMBER = 10;

    private final Tty tty;
    private final int formerGroup;
    private final SpawnGuard guard;

    private ControllingTerminal(Tty tty, int formerGroup) {
        this.tty = tty;
        this.formerGroup = formerGroup;
        guard = new SpawnGuard(tty.descriptor().number());
    }

    /** Makes the shell a process group of its own, in the foreground. */
    static ControllingTerminal take(Descriptor terminal) throws SystemFailure {
        int formerGroup = Libc.getpgid(0);
        for (int i = 0; SystemFailure.check(Libc.tcgetpgrp(terminal.number())) != formerGroup; i++) {
            if (i == ATTEMPTS) {
                throw new SystemFailure(SystemFailure.EIO, "another process group has the terminal");
            }
            // Started in the background: stop until the parent shell brings us forward.
            SignalAction.swap(Signals.TTIN, SignalAction.byDefault());
            Libc.kill(0, Signals.TTIN);
            // Another thread may take the signal for the process; this one must not run on meanwhile.
            Libc.poll(new int[0], 0, 20);
        }
        for (int signal : STOP_SIGNALS) {
            Signals.table().reclaim(signal);
            Signals.shield(signal);
        }
        Signals.shield(Signals.QUIT);
        Signals.shield(Signals.TERM);
        ControllingTerminal taken = new ControllingTerminal(new Tty(terminal.duplicate(PREFERRED_NUMBER)), formerGroup);
        taken.leadOwnGroup();
        taken.guard.start();
        return taken;
    }

    int number() {
        return tty.descriptor().number();
    }

    SpawnGuard guard() {
        return guard;
    }

    void giveTo(int group) {
        Libc.tcsetpgrp(number(), group);
    }

    void takeBack() {
        giveTo(ThisProcess.pid());
        // A program that leaves the terminal non-blocking would make the next one's first read fail.
        int flags = Libc.fcntl(number(), Libc.F_GETFL, 0);
        if (flags > 0 && (flags & Libc.O_NONBLOCK) != 0) {
            Libc.fcntl(number(), Libc.F_SETFL, flags & ~Libc.O_NONBLOCK);
        }
    }

    /** False if the terminal has gone. */
    boolean endLine() {
        try {
            tty.descriptor().write(new byte[] {'\n'}, 0, 1);
            return true;
        } catch (SystemFailure hungUp) {
            return false;
        }
    }

    /** Null once the terminal has hung up. */
    @Nullable
    TtyModes modes() {
        try {
            return tty.modes();
        } catch (SystemFailure hungUp) {
            return null;
        }
    }

    /** False if there was nothing to restore, or no terminal any more. */
    boolean restore(@Nullable TtyModes modes) {
        try {
            if (modes != null) {
                tty.setModes(modes);
            }
            return modes != null;
        } catch (SystemFailure hungUp) {
            return false;
        }
    }

    /** Leaves things as the parent had them, since one without job control cannot take the terminal back itself. */
    void rejoinFormerGroup() {
        if (formerGroup != ThisProcess.pid()) {
            giveTo(formerGroup);
            Libc.setpgid(0, formerGroup);
        }
    }

    /** Stops the shell until its parent continues it. False if it leads its session, where nobody would. */
    boolean suspend() {
        if (Libc.Rare.getsid(0) == formerGroup) {
            return false;
        }
        TtyModes modes = modes();
        rejoinFormerGroup();
        // This stops a wrapper such as sudo, and not the shell, which ignores it.
        Libc.kill(0, Signals.TSTP);
        do {
            Libc.pthread_kill(Libc.pthread_self(), Signals.STOP);
        } while (Libc.tcgetpgrp(number()) > 0 && Libc.tcgetpgrp(number()) != formerGroup);
        leadOwnGroup();
        restore(modes);
        return true;
    }

    void leadOwnGroup() {
        // This fails only for the leader of a session, which leads its group already.
        Libc.setpgid(0, 0);
        takeBack();
    }

    void release() {
        rejoinFormerGroup();
        guard.dismiss();
        tty.descriptor().close();
    }
}
