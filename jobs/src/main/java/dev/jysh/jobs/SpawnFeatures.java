package dev.jysh.jobs;

/** Which of the optional {@code posix_spawn} actions this C library has. Older glibc and musl lack some. */
record SpawnFeatures(boolean chdir, boolean closeFrom, boolean terminal) {
    static SpawnFeatures detect() {
        return new SpawnFeatures(
                Libc.bindIfPresent(Chdir.class),
                Libc.bindIfPresent(CloseFrom.class),
                Libc.bindIfPresent(Terminal.class));
    }

    /** Since glibc 2.29 and musl 1.1.24. */
    static final class Chdir {
        private Chdir() {}

        static native int posix_spawn_file_actions_addchdir_np(long actions, byte[] path);
    }

    /** Since glibc 2.34. */
    static final class CloseFrom {
        private CloseFrom() {}

        static native int posix_spawn_file_actions_addclosefrom_np(long actions, int lowest);
    }

    /** Since glibc 2.35. */
    static final class Terminal {
        private Terminal() {}

        static native int posix_spawn_file_actions_addtcsetpgrp_np(long actions, int terminal);
    }
}
