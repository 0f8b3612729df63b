package dev.jysh.jobs;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The living processes of a job and of the jobs nested in it. With job control they are a process group, which has the
 * terminal while it is in the foreground and not empty. Without, they stay in the shell's group.
 */
final class ProcessGroup {
    private static final long WATCHER_STACK_BYTES = 256 * 1024;

    private final Job.Mode mode;
    private final @Nullable ControllingTerminal terminal;
    private final SpawnExecutor executor;
    private final Changes changes;
    private final List<Child> members = new ArrayList<>();
    private final List<Child> watched = new ArrayList<>();
    private int id = Placement.NEW_GROUP;
    private boolean foreground;
    private boolean hasTerminal;
    private boolean assembled;
    private boolean killed;
    private int stagesWantingTerminal;
    private boolean interrupted;
    private @Nullable TtyModes shellsModes;
    private @Nullable TtyModes ownModes;

    ProcessGroup(Job.Mode mode, @Nullable ControllingTerminal terminal, SpawnExecutor executor, Changes changes) {
        this.mode = mode;
        this.terminal = terminal;
        this.executor = executor;
        this.changes = changes;
        foreground = mode != Job.Mode.BACKGROUND;
    }

    boolean isControlled() {
        return terminal != null;
    }

    synchronized List<Integer> processIds() {
        return members.stream().map(Child::id).toList();
    }

    synchronized boolean isForeground() {
        return foreground;
    }

    /** Whether a member has died of Ctrl-C while the group had the terminal, in which case the shell saw nothing. */
    synchronized boolean wasInterrupted() {
        return interrupted;
    }

    Child launch(Launch launch) throws SystemFailure {
        if (terminal == null) {
            long ignored =
                    mode == Job.Mode.BACKGROUND ? SignalAction.bit(Signals.INT) | SignalAction.bit(Signals.QUIT) : 0;
            return admit(executor.start(launch, new Placement(Placement.SHELLS_GROUP, Placement.NO_TERMINAL, ignored)));
        }
        synchronized (this) {
            try {
                return launchControlled(launch, terminal);
            } catch (SystemFailure failure) {
                if (failure.errno() != SystemFailure.EPERM || id == Placement.NEW_GROUP) {
                    throw failure;
                }
                // The last member was reaped a moment ago, and the group went with it.
                id = Placement.NEW_GROUP;
                return launchControlled(launch, terminal);
            } finally {
                if (members.isEmpty()) {
                    returnTerminal();
                }
            }
        }
    }

    private Child launchControlled(Launch launch, ControllingTerminal control) throws SystemFailure {
        boolean takes = foreground && id == Placement.NEW_GROUP;
        if (takes && !hasTerminal) {
            shellsModes = control.modes();
            // After a hang-up there is no terminal to take, and the EXIT trap's programs must still start.
            hasTerminal = shellsModes != null;
        }
        long ignored = mode == Job.Mode.CAPTURE ? SignalAction.bit(Signals.TSTP) : 0;
        Placement placement =
                new Placement(id, takes && hasTerminal ? control.number() : Placement.NO_TERMINAL, ignored);
        if (foreground) {
            control.guard().enter();
        }
        try {
            Child child = executor.start(launch, placement);
            if (id == Placement.NEW_GROUP) {
                id = child.id();
            }
            return admit(child);
        } finally {
            if (foreground && control.guard().leave() && id != Placement.NEW_GROUP) {
                Libc.kill(-id, Signals.TSTP);
            }
        }
    }

    private synchronized Child admit(Child child) {
        members.add(child);
        return child;
    }

    synchronized void endAssembly() {
        assembled = true;
    }

    /** Waits on this thread for a member's next change. */
    void follow(Child child) {
        Progress change = child.nextChange();
        synchronized (this) {
            child.report(change);
            if (change.signal() == Signals.TSTP && !assembled && hasTerminal) {
                // Nobody waits for the job yet, and the shell may be reading from this member, as in read x < <(cmd).
                Libc.kill(-id, Signals.CONT);
            } else if (change.isDone()) {
                members.remove(child);
                watched.remove(child);
                killed |= change.signal() != 0;
                interrupted |= hasTerminal && change.signal() == Signals.INT;
                if (members.isEmpty()) {
                    // An empty group would swallow the Ctrl-C that a stage still at work needs.
                    id = Placement.NEW_GROUP;
                    returnTerminal();
                }
            }
        }
        changes.announce();
    }

    synchronized boolean isWatched(Child child) {
        return watched.contains(child);
    }

    /** Follows a member to its end on a thread of its own, so that it is never left a zombie. */
    synchronized void watch(Child child) {
        if (child.progress().isDone() || watched.contains(child)) {
            return;
        }
        Thread watcher = new Thread(null, null, "jysh-child", WATCHER_STACK_BYTES, false) {
            @Override
            public void run() {
                while (!child.progress().isDone()) {
                    follow(child);
                }
            }
        };
        watcher.setDaemon(true);
        watcher.start();
        watched.add(child);
    }

    /** The stop of a member or of a stage that wants the terminal, unless some member still runs. */
    synchronized @Nullable Progress stop() {
        Progress stop = stagesWantingTerminal > 0 && !foreground ? Progress.stopped(Signals.TTIN) : null;
        for (Child member : members) {
            stop = member.progress();
            if (!stop.isStopped() || member.isPaused()) {
                return null;
            }
        }
        return stop;
    }

    synchronized void signal(int signal) throws SystemFailure {
        if (signal == Signals.CONT || signal == Signals.KILL) {
            for (Child member : members) {
                member.presumeContinued();
            }
        }
        boolean reachedGroup = id != Placement.NEW_GROUP && Libc.kill(-id, signal) == 0;
        for (Child member : members) {
            // A member such as an interactive bash may have moved to a group of its own.
            if ((!reachedGroup || Libc.getpgid(member.id()) != id)
                    && Libc.kill(member.id(), signal) < 0
                    && Libc.errno() != SystemFailure.ESRCH) {
                throw SystemFailure.last();
            }
        }
    }

    /**
     * Reads the terminal for a stage, by the rules for a process: only in the foreground. The stage's thread belongs to the shell's group, so it borrows the terminal for the moment of the read.
     */
    int readForStage(Descriptor input, byte[] bytes, int offset, int length) throws SystemFailure {
        while (true) {
            awaitForeground();
            input.awaitInput(-1);
            synchronized (this) {
                if (terminal != null && foreground && input.awaitInput(0)) {
                    terminal.takeBack();
                    try {
                        return input.readDirectly(bytes, offset, length);
                    } finally {
                        if (hasTerminal) {
                            terminal.giveTo(id);
                        }
                    }
                }
            }
        }
    }

    private void awaitForeground() {
        if (isForeground()) {
            return;
        }
        countStagesWantingTerminal(1);
        try {
            for (long seen = changes.count(); !isForeground(); seen = changes.count()) {
                changes.awaitAfter(seen);
            }
        } finally {
            countStagesWantingTerminal(-1);
        }
    }

    private void countStagesWantingTerminal(int change) {
        synchronized (this) {
            stagesWantingTerminal += change;
        }
        changes.announce();
    }

    /** Holds a stage back from starting its next program while the rest of the job is suspended. */
    void awaitContinued() {
        for (long seen = changes.count(); terminal != null && stop() != null; seen = changes.count()) {
            changes.awaitAfter(seen);
        }
    }

    /** Hands the terminal over, in the modes that the group had when it stopped. */
    synchronized void toForeground() {
        foreground = true;
        if (terminal != null && id != Placement.NEW_GROUP) {
            shellsModes = terminal.modes();
            terminal.restore(ownModes);
            terminal.giveTo(id);
            hasTerminal = true;
        }
        changes.announce();
    }

    /** The terminal has echoed ^Z, and what the shell prints next belongs on a line of its own. */
    void endLine() {
        if (terminal != null) {
            terminal.endLine();
        }
    }

    synchronized void toBackground() {
        foreground = false;
        returnTerminal();
    }

    /** Modes that a program left on exit stay, as {@code stty} needs. One that was killed or stopped had no say. */
    private void returnTerminal() {
        if (terminal == null || !hasTerminal) {
            return;
        }
        hasTerminal = false;
        terminal.takeBack();
        ownModes = members.isEmpty() ? null : terminal.modes();
        if (killed || !members.isEmpty()) {
            terminal.restore(shellsModes);
        }
        killed = false;
    }
}
