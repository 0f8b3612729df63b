package dev.jysh.jobs;

import com.sun.jna.Native;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.Lock;

/** Starts a process with {@code posix_spawn}, and makes up for what that call cannot set. */
final class PosixSpawn {
    private static final int SETPGROUP = 2;
    private static final int SETSIGDEF = 4;
    private static final int SETSIGMASK = 8;
    private static final int O_PATH = 010000000;

    /** More than any C library needs for either of its two opaque structures. */
    private static final int STRUCTURE_BYTES = 512;

    private static final long[] NO_SIGNALS = SignalAction.set(0);

    static {
        Libc.bind(PosixSpawn.class);
    }

    private final SpawnFeatures features;

    PosixSpawn(SpawnFeatures features) {
        this.features = features;
    }

    /** Gives the new process's id. The call returns once the program is loaded, so a failed exec is thrown here. */
    int start(Launch launch, Placement placement) throws SystemFailure {
        boolean borrows = placement.ignoredSignals() != 0 || !features.chdir();
        Lock lock = borrows ? ThisProcess.INHERITANCE.writeLock() : ThisProcess.INHERITANCE.readLock();
        lock.lock();
        if (!borrows && launch.umask() != ThisProcess.umask()) {
            lock.unlock();
            lock = ThisProcess.INHERITANCE.writeLock();
            lock.lock();
            borrows = true;
        }
        try {
            return borrows ? startInBorrowedState(launch, placement) : spawn(launch, placement);
        } finally {
            lock.unlock();
        }
    }

    /** What no attribute can set, the child inherits, so the shell takes that state on for the length of the call. */
    private int startInBorrowedState(Launch launch, Placement placement) throws SystemFailure {
        long[][] actions = new long[Signals.TTOU + 1][];
        int home = -1;
        int umask = Libc.umask(launch.umask());
        try {
            for (int signal = 1; signal < actions.length; signal++) {
                if ((placement.ignoredSignals() & SignalAction.bit(signal)) != 0) {
                    actions[signal] = SignalAction.swap(signal, SignalAction.ignoring());
                }
            }
            if (!features.chdir() && !ThisProcess.isIn(launch.directory())) {
                home = SystemFailure.check(Libc.open(Libc.string("."), O_PATH | Libc.O_CLOEXEC, 0));
                SystemFailure.check(Libc.chdir(Libc.path(launch.directory())));
            }
            return spawn(launch, placement);
        } finally {
            if (home >= 0) {
                Libc.Rare.fchdir(home);
                Libc.close(home);
            }
            for (int signal = 1; signal < actions.length; signal++) {
                if (actions[signal] != null) {
                    SignalAction.swap(signal, actions[signal]);
                }
            }
            Libc.umask(umask);
        }
    }

    private int spawn(Launch launch, Placement placement) throws SystemFailure {
        byte[] program = Libc.path(launch.program());
        long arguments = launch.encodedArguments().copyOut();
        long environment = launch.environment().entries().copyOut();
        long actions = Libc.allocate(2 * STRUCTURE_BYTES);
        long attributes = actions + STRUCTURE_BYTES;
        posix_spawn_file_actions_init(actions);
        try {
            setAttributes(attributes, placement);
            if (placement.terminal() != Placement.NO_TERMINAL && features.terminal()) {
                check(SpawnFeatures.Terminal.posix_spawn_file_actions_addtcsetpgrp_np(actions, placement.terminal()));
            }
            if (features.chdir() && !ThisProcess.isIn(launch.directory())) {
                byte[] directory = Libc.path(launch.directory());
                check(SpawnFeatures.Chdir.posix_spawn_file_actions_addchdir_np(actions, directory));
            }
            arrangeDescriptors(actions, launch.descriptors());
            int[] pid = new int[1];
            check(posix_spawn(pid, program, actions, attributes, arguments, environment));
            if (placement.terminal() != Placement.NO_TERMINAL && !features.terminal()) {
                int group = placement.group() == Placement.NEW_GROUP ? pid[0] : placement.group();
                Libc.tcsetpgrp(placement.terminal(), group);
                // The program may have touched the terminal first, and been stopped for it.
                Libc.kill(-group, Signals.CONT);
            }
            return pid[0];
        } finally {
            posix_spawn_file_actions_destroy(actions);
            Native.free(actions);
            Native.free(environment);
            Native.free(arguments);
        }
    }

    private static void setAttributes(long attributes, Placement placement) {
        long ignored = Signals.table().ignoredByChildren() | placement.ignoredSignals();
        long unchangeable = SignalAction.bit(Signals.KILL) | SignalAction.bit(Signals.STOP);
        int flags = SETSIGDEF | SETSIGMASK;
        posix_spawnattr_init(attributes);
        posix_spawnattr_setsigdefault(attributes, SignalAction.set(~(ignored | unchangeable)));
        posix_spawnattr_setsigmask(attributes, NO_SIGNALS);
        if (placement.group() != Placement.SHELLS_GROUP) {
            flags |= SETPGROUP;
            posix_spawnattr_setpgroup(attributes, placement.group());
        }
        posix_spawnattr_setflags(attributes, (short) flags);
    }

    private void arrangeDescriptors(long actions, Map<Integer, Descriptor> wanted) throws SystemFailure {
        int highest = -1;
        int spare = 0;
        for (Map.Entry<Integer, Descriptor> entry : wanted.entrySet()) {
            highest = Math.max(highest, entry.getKey());
        }
        // A source whose number is also a target would be overwritten before it is used, so it steps aside first.
        int[] sources = new int[wanted.size()];
        int[] targets = new int[wanted.size()];
        int count = 0;
        for (Map.Entry<Integer, Descriptor> entry : wanted.entrySet()) {
            int source = entry.getValue().number();
            Descriptor occupant = wanted.get(source);
            if (occupant != null && occupant.number() != source) {
                spare = nextSpare(spare, wanted);
                check(posix_spawn_file_actions_adddup2(actions, source, spare));
                source = spare;
            }
            sources[count] = source;
            targets[count++] = entry.getKey();
        }
        for (int i = 0; i < count; i++) {
            // Onto itself, this clears close-on-exec, which the standard three never have.
            if (sources[i] != targets[i] || targets[i] > 2) {
                check(posix_spawn_file_actions_adddup2(actions, sources[i], targets[i]));
            }
        }
        closeTheRest(actions, wanted, Math.max(highest, spare));
    }

    private static int nextSpare(int last, Map<Integer, Descriptor> wanted) {
        Set<Integer> taken = new HashSet<>(wanted.keySet());
        for (Descriptor source : wanted.values()) {
            taken.add(source.number());
        }
        int spare = Math.max(last, 2) + 1;
        while (taken.contains(spare)) {
            spare++;
        }
        return spare;
    }

    private void closeTheRest(long actions, Map<Integer, Descriptor> wanted, int highest) {
        int last = highest;
        if (!features.closeFrom()) {
            // The margin covers what another thread opens between this listing and the spawn.
            for (int open : ThisProcess.openDescriptors()) {
                last = Math.max(last, open + 8);
            }
        }
        for (int number = 0; number <= last; number++) {
            if (!wanted.containsKey(number)) {
                posix_spawn_file_actions_addclose(actions, number);
            }
        }
        if (features.closeFrom()) {
            // Refused only for a number at the limit of open files, past which there is nothing to close.
            SpawnFeatures.CloseFrom.posix_spawn_file_actions_addclosefrom_np(actions, last + 1);
        }
    }

    private static void check(int errno) throws SystemFailure {
        if (errno != 0) {
            throw new SystemFailure(errno);
        }
    }

    private static native int posix_spawn(
            int[] pid, byte[] path, long actions, long attributes, long arguments, long environment);

    private static native int posix_spawn_file_actions_init(long actions);

    private static native int posix_spawn_file_actions_destroy(long actions);

    private static native int posix_spawn_file_actions_adddup2(long actions, int from, int to);

    private static native int posix_spawn_file_actions_addclose(long actions, int fd);

    private static native int posix_spawnattr_init(long attributes);

    private static native int posix_spawnattr_setflags(long attributes, short flags);

    private static native int posix_spawnattr_setpgroup(long attributes, int group);

    private static native int posix_spawnattr_setsigdefault(long attributes, long[] signals);

    private static native int posix_spawnattr_setsigmask(long attributes, long[] signals);
}
