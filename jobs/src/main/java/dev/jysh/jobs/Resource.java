package dev.jysh.jobs;

/** What the kernel can limit. The order is that of Linux's {@code RLIMIT_} numbers; the names are prlimit's. */
public enum Resource {
    CPU,
    FSIZE,
    DATA,
    STACK,
    CORE,
    RSS,
    NPROC,
    NOFILE,
    MEMLOCK,
    AS,
    LOCKS,
    SIGPENDING,
    MSGQUEUE,
    NICE,
    RTPRIO,
    RTTIME;

    private static final long ENOUGH_FILES = 1024;

    /** Whether the JVM can live with this limit, though it is lower than the one that it has. */
    boolean isHarmless(long limit) {
        return switch (this) {
            case CPU, FSIZE, DATA, STACK, NPROC, AS, SIGPENDING -> false;
            case NOFILE -> Long.compareUnsigned(limit, ENOUGH_FILES) >= 0;
            default -> true;
        };
    }
}
