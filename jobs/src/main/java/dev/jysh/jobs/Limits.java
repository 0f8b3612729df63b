package dev.jysh.jobs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * The resource limits that programs get. One that the JVM can live with is set on the shell and inherited. Any other is
 * held back, since {@code ulimit -v 100000} would kill the shell, and programs then start through {@code prlimit}.
 */
public final class Limits {
    /** In the kernel's units, compared without sign. */
    public record Limit(long soft, long hard) {}

    public static final long UNLIMITED = -1;

    private static final String[] PRLIMIT = {"/usr/bin/prlimit", "/bin/prlimit"};
    private static final int X_OK = 1;

    private final boolean ownsProcess;
    private volatile Map<Resource, Limit> heldBack;

    Limits() {
        this(true, Map.of());
    }

    private Limits(boolean ownsProcess, Map<Resource, Limit> heldBack) {
        this.ownsProcess = ownsProcess;
        this.heldBack = heldBack;
    }

    /** A copy that holds every change back, since a subshell is only a thread. */
    Limits forSubshell() {
        return new Limits(false, heldBack);
    }

    public Limit get(Resource resource) {
        Limit held = heldBack.get(resource);
        return held != null ? held : ofTheShell(resource);
    }

    private static Limit ofTheShell(Resource resource) {
        long[] limit = new long[2];
        Libc.Rare.getrlimit(resource.ordinal(), limit);
        return new Limit(limit[0], limit[1]);
    }

    public synchronized void set(Resource resource, Limit limit) throws SystemFailure {
        if (below(limit.hard(), limit.soft())) {
            throw new SystemFailure(SystemFailure.EINVAL);
        } else if (below(get(resource).hard(), limit.hard()) && ThisProcess.userId() != 0) {
            throw new SystemFailure(SystemFailure.EPERM);
        }
        Limit own = ofTheShell(resource);
        Map<Resource, Limit> held = new TreeMap<>(heldBack);
        if (ownsProcess && (!below(limit.soft(), own.soft()) || resource.isHarmless(limit.soft()))) {
            setOnTheShell(resource, limit);
            held.remove(resource);
        } else {
            prlimit();
            if (below(own.hard(), limit.hard())) {
                setOnTheShell(resource, new Limit(own.soft(), limit.hard()));
            }
            held.put(resource, limit);
        }
        heldBack = held;
    }

    private static void setOnTheShell(Resource resource, Limit limit) throws SystemFailure {
        SystemFailure.check(Libc.Rare.setrlimit(resource.ordinal(), new long[] {limit.soft(), limit.hard()}));
    }

    private static boolean below(long one, long other) {
        return Long.compareUnsigned(one, other) < 0;
    }

    private static String prlimit() throws SystemFailure {
        for (String path : PRLIMIT) {
            if (Libc.Rare.access(Libc.string(path), X_OK) == 0) {
                return path;
            }
        }
        throw new SystemFailure(SystemFailure.ENOENT, "lowering this limit needs prlimit, from util-linux");
    }

    /** The launch as it is, or wrapped so that the program gets the limits that were held back. */
    Launch impose(Launch launch) throws SystemFailure {
        Map<Resource, Limit> held = heldBack;
        if (held.isEmpty()) {
            return launch;
        }
        String program =
                launch.program().startsWith("/") ? launch.program() : launch.directory() + "/" + launch.program();
        SystemFailure.check(Libc.Rare.access(Libc.path(program), X_OK));
        List<String> arguments = new ArrayList<>(List.of("prlimit"));
        for (Map.Entry<Resource, Limit> entry : held.entrySet()) {
            arguments.add("--" + entry.getKey().name().toLowerCase(Locale.ROOT) + "="
                    + Long.toUnsignedString(entry.getValue().soft()) + ":"
                    + Long.toUnsignedString(entry.getValue().hard()));
        }
        arguments.add("--");
        arguments.add(launch.program().contains("/") ? launch.program() : program);
        arguments.addAll(launch.arguments().subList(1, launch.arguments().size()));
        return new Launch(
                prlimit(), arguments, launch.environment(), launch.descriptors(), launch.directory(), launch.umask());
    }
}
