package dev.jysh.jobs;

import com.sun.jna.Native;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Replaces the shell with a program, which starts in the same state as a child would. */
final class Exec {
    private final Map<Integer, Descriptor> displaced = new HashMap<>();
    private final Map<Integer, Integer> formerFlags = new HashMap<>();
    private final List<Descriptor> copies = new ArrayList<>();
    private final Map<Integer, long[]> formerActions = new HashMap<>();

    private Exec() {}

    /** Returns only if the program could not be run, with the reason, and with the process as it was. */
    static SystemFailure attempt(Launch launch) {
        Exec exec = new Exec();
        long[] formerMask = SignalAction.set(0);
        int formerUmask = Libc.umask(launch.umask());
        ThisProcess.INHERITANCE.writeLock().lock();
        try {
            Libc.Rare.pthread_sigmask(SignalAction.SIG_SETMASK, SignalAction.set(0), formerMask);
            return exec.replace(launch);
        } catch (SystemFailure failure) {
            return failure;
        } finally {
            exec.undo();
            Libc.Rare.pthread_sigmask(SignalAction.SIG_SETMASK, formerMask, null);
            Libc.umask(formerUmask);
            ThisProcess.INHERITANCE.writeLock().unlock();
        }
    }

    private SystemFailure replace(Launch launch) throws SystemFailure {
        byte[] program = Libc.path(launch.program());
        StringArray argumentList = launch.encodedArguments();
        if (!ThisProcess.isIn(launch.directory())) {
            ThisProcess.changeDirectory(launch.directory());
        }
        // The JVM loads classes through descriptors that are about to be overwritten, so this comes first.
        long arguments = argumentList.copyOut();
        long environment = launch.environment().entries().copyOut();
        try {
            resetIgnoredSignals();
            arrange(launch.descriptors());
            Libc.Rare.execve(program, arguments, environment);
            int errno = Libc.errno();
            undo();
            return new SystemFailure(errno);
        } finally {
            Native.free(arguments);
            Native.free(environment);
        }
    }

    /** A handler does not survive exec, so it protects the shell until then and gives the program the default. */
    private void resetIgnoredSignals() {
        for (int signal = 1; signal <= SignalNames.HIGHEST; signal++) {
            boolean wanted = (Signals.table().ignoredByChildren() & SignalAction.bit(signal)) != 0;
            if (!wanted && SignalAction.ignores(SignalAction.current(signal))) {
                formerActions.put(signal, SignalAction.swap(signal, SignalAction.doingNothing()));
            }
        }
    }

    private void arrange(Map<Integer, Descriptor> wanted) throws SystemFailure {
        int above = 3;
        for (int target : wanted.keySet()) {
            above = Math.max(above, target + 1);
        }
        Map<Integer, Descriptor> sources = new HashMap<>();
        for (Map.Entry<Integer, Descriptor> entry : wanted.entrySet()) {
            sources.put(entry.getKey(), copy(entry.getValue(), above));
            Descriptor occupant = Descriptor.inherited(entry.getKey());
            if (occupant.isOpen()) {
                displaced.put(entry.getKey(), copy(occupant, above));
            }
        }
        for (int number : ThisProcess.openDescriptors()) {
            formerFlags.put(number, Libc.fcntl(number, Libc.F_GETFD, 0));
            Libc.fcntl(number, Libc.F_SETFD, Libc.FD_CLOEXEC);
        }
        for (Map.Entry<Integer, Descriptor> entry : sources.entrySet()) {
            if (!displaced.containsKey(entry.getKey())) {
                copies.add(Descriptor.adopt(entry.getKey()));
            }
            Libc.Rare.dup2(entry.getValue().number(), entry.getKey());
        }
    }

    private Descriptor copy(Descriptor original, int lowest) throws SystemFailure {
        Descriptor copy = original.duplicate(lowest);
        copies.add(copy);
        return copy;
    }

    private void undo() {
        for (Map.Entry<Integer, Descriptor> entry : displaced.entrySet()) {
            Libc.Rare.dup2(entry.getValue().number(), entry.getKey());
        }
        for (Map.Entry<Integer, Integer> entry : formerFlags.entrySet()) {
            Libc.fcntl(entry.getKey(), Libc.F_SETFD, entry.getValue());
        }
        for (Descriptor copy : copies) {
            copy.close();
        }
        for (Map.Entry<Integer, long[]> entry : formerActions.entrySet()) {
            SignalAction.swap(entry.getKey(), entry.getValue());
        }
        displaced.clear();
        formerFlags.clear();
        copies.clear();
        formerActions.clear();
    }
}
