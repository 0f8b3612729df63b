package dev.jysh.jobs;

import java.io.IOException;

/** A system call that failed. The message is the cause alone, in the system's words; the caller names the thing. */
public final class SystemFailure extends IOException {
    static final int EPERM = 1;
    public static final int ENOENT = 2;
    public static final int ESRCH = 3;
    public static final int EIO = 5;
    public static final int E2BIG = 7;
    public static final int ENOEXEC = 8;
    public static final int EBADF = 9;
    public static final int EACCES = 13;
    static final int EEXIST = 17;
    public static final int ENOTDIR = 20;
    static final int EINVAL = 22;
    static final int EPIPE = 32;

    static final int EINTR = 4;
    static final int EAGAIN = 11;

    private static final long serialVersionUID = 1;

    private final int errno;

    public SystemFailure(int errno) {
        this(errno, Libc.text(Libc.Rare.strerror(errno)));
    }

    SystemFailure(int errno, String reason) {
        super(reason);
        this.errno = errno;
    }

    /** The failure of this thread's last call. */
    static SystemFailure last() {
        return new SystemFailure(Libc.errno());
    }

    static int check(int result) throws SystemFailure {
        if (result < 0) {
            throw last();
        }
        return result;
    }

    public int errno() {
        return errno;
    }

    /** Whether a write failed because nobody reads any more, which ends a pipeline's stage quietly. */
    public boolean isBrokenPipe() {
        return errno == EPIPE;
    }
}
