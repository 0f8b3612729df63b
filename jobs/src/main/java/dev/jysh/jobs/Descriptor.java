package dev.jysh.jobs;

import com.sun.jna.Native;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import dev.jysh.text.Interruption;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.InputStream;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/**
 * An open file descriptor. One that this class opens is close-on-exec, so a program gets it only through a {@link
 * Launch}. Whatever can block throws {@link Interruption} when the thread is interrupted.
 */
public final class Descriptor implements Closeable {
    /** How to open a file; every mode that writes also creates it. */
    public enum Mode {
        READ(0),
        TRUNCATE(O_WRONLY | O_CREAT | O_TRUNC),
        APPEND(O_WRONLY | O_CREAT | O_APPEND),
        READ_WRITE(O_RDWR | O_CREAT),
        /** Fails with EEXIST if the file is there, as {@code set -C} needs. */
        CREATE_NEW(O_WRONLY | O_CREAT | O_EXCL);

        private final int flags;

        Mode(int flags) {
            this.flags = flags;
        }
    }

    /** The two ends of a kernel pipe. */
    public record Pipe(Descriptor reader, Descriptor writer) {}

    private static final int O_WRONLY = 01;
    private static final int O_RDWR = 02;
    private static final int O_CREAT = 0100;
    private static final int O_EXCL = 0200;
    private static final int O_NOCTTY = 0400;
    private static final int O_TRUNC = 01000;
    private static final int O_APPEND = 02000;
    private static final int POLLIN = 1;
    private static final int POLLOUT = 4;
    private static final int SEEK_SET = 0;
    private static final int SEEK_CUR = 1;
    private static final int CHUNK = 64 * 1024;

    /** Keeps the shell's own descriptors off the standard three, even when the parent left one of those closed. */
    private static final int FIRST_PRIVATE = 3;

    private final boolean owned;
    private volatile int number;
    private @Nullable InputStream input;

    private Descriptor(int number, boolean owned) {
        this.number = number;
        this.owned = owned;
    }

    /** Opens a file. A relative name would mean the process's directory, so callers pass absolute ones. */
    public static Descriptor open(String path, Mode mode, int umask) throws SystemFailure {
        byte[] name = Libc.path(path);
        int permissions = 0666 & ~umask;
        if ((mode.flags & O_CREAT) != 0 && (permissions & ThisProcess.umask()) != 0) {
            // The process's own mask would take away more than the one asked for.
            int created = Libc.open(name, mode.flags | O_EXCL | Libc.O_CLOEXEC, permissions);
            if (created >= 0) {
                Libc.Rare.fchmod(created, permissions);
                return new Descriptor(created, true);
            }
        }
        while (true) {
            BlockingCall call = BlockingCall.enter();
            int opened = Libc.open(name, mode.flags | O_NOCTTY | Libc.O_CLOEXEC, permissions);
            int errno = Libc.errno();
            call.leave();
            if (opened >= 0) {
                return new Descriptor(opened, true);
            } else if (errno != SystemFailure.EINTR) {
                throw new SystemFailure(errno);
            }
        }
    }

    public static Pipe pipe() throws SystemFailure {
        int[] ends = new int[2];
        SystemFailure.check(Libc.pipe2(ends, Libc.O_CLOEXEC));
        return new Pipe(new Descriptor(ends[0], true), new Descriptor(ends[1], true));
    }

    /** A file in memory that holds these bytes, positioned at its start. It needs no disk and never blocks. */
    public static Descriptor memory(byte[] content) throws SystemFailure {
        long memfdCreate = Platform.isIntel() ? 319 : 279;
        int opened = (int) Libc.Rare.syscall(memfdCreate, Libc.string("jysh"), Libc.FD_CLOEXEC);
        Descriptor file = new Descriptor(SystemFailure.check(opened), true);
        try {
            file.write(content, 0, content.length);
        } catch (SystemFailure | Interruption failure) {
            file.close();
            throw failure;
        }
        Libc.lseek(opened, 0, SEEK_SET);
        return file;
    }

    /** A descriptor that the process was started with. Closing the result leaves the descriptor itself open. */
    public static Descriptor inherited(int number) {
        return new Descriptor(number, false);
    }

    static Descriptor adopt(int number) {
        return new Descriptor(number, true);
    }

    public Descriptor duplicate() throws SystemFailure {
        return duplicate(FIRST_PRIVATE);
    }

    Descriptor duplicate(int lowest) throws SystemFailure {
        return new Descriptor(SystemFailure.check(Libc.fcntl(number, Libc.F_DUPFD_CLOEXEC, lowest)), true);
    }

    /** The number in this process, or -1 once closed. */
    public int number() {
        return number;
    }

    public boolean isOpen() {
        return Libc.fcntl(number, Libc.F_GETFD, 0) >= 0;
    }

    public boolean isTerminal() {
        return Libc.isatty(number) == 1;
    }

    /** Moves the position, so that a reader can give back what it read ahead. False for a pipe or a terminal. */
    public boolean seekBy(long bytes) {
        return Libc.lseek(number, bytes, SEEK_CUR) >= 0;
    }

    /** Waits until a read would not block, for ever if the time is negative. False if the time ran out. */
    public boolean awaitInput(long milliseconds) {
        return await(POLLIN, milliseconds);
    }

    private boolean await(int events, long milliseconds) {
        long start = System.nanoTime();
        while (true) {
            long left = milliseconds < 0 ? -1 : Math.max(0, milliseconds - (System.nanoTime() - start) / 1_000_000);
            BlockingCall call = BlockingCall.enter();
            int ready = Libc.poll(new int[] {number, events}, 1, (int) Math.min(left, Integer.MAX_VALUE));
            int errno = Libc.errno();
            call.leave();
            if (ready >= 0 || errno != SystemFailure.EINTR) {
                return ready != 0;
            }
        }
    }

    /** One read: the number of bytes, or -1 at the end. */
    public int read(byte[] bytes, int offset, int length) throws SystemFailure {
        if (length == 0) {
            return 0;
        } else if (Thread.currentThread() instanceof StageThread stage
                && stage.group().isControlled()
                && Libc.tcgetpgrp(number) > 0) {
            return stage.group().readForStage(this, bytes, offset, length);
        }
        return readDirectly(bytes, offset, length);
    }

    int readDirectly(byte[] bytes, int offset, int length) throws SystemFailure {
        int size = Math.min(length, CHUNK);
        long buffer = Libc.allocate(size);
        try {
            int count = transfer(POLLIN, buffer, size);
            new Pointer(buffer).read(0, bytes, offset, count);
            return count == 0 ? -1 : count;
        } finally {
            Native.free(buffer);
        }
    }

    /** Writes all of the bytes. */
    public void write(byte[] bytes, int offset, int length) throws SystemFailure {
        long buffer = Libc.allocate(Math.min(length, CHUNK));
        try {
            for (int done = 0; done < length; ) {
                int size = Math.min(length - done, CHUNK);
                new Pointer(buffer).write(0, bytes, offset + done, size);
                done += transfer(POLLOUT, buffer, size);
            }
        } finally {
            Native.free(buffer);
        }
    }

    private int transfer(int direction, long buffer, int size) throws SystemFailure {
        while (true) {
            BlockingCall call = BlockingCall.enter();
            long count = direction == POLLIN ? Libc.read(number, buffer, size) : Libc.write(number, buffer, size);
            int errno = count < 0 ? Libc.errno() : 0;
            call.leave();
            if (count >= 0) {
                return (int) count;
            } else if (errno == SystemFailure.EAGAIN) {
                // Another program made the shared file non-blocking.
                await(direction, -1);
            } else if (errno != SystemFailure.EINTR) {
                throw new SystemFailure(errno);
            }
        }
    }

    /** The whole of a file or of {@link #memory}, from its start, wherever the position is. */
    public byte[] readAll() throws SystemFailure {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        long buffer = Libc.allocate(CHUNK);
        try {
            int count;
            while ((count = SystemFailure.check((int) Libc.Rare.pread(number, buffer, CHUNK, all.size()))) > 0) {
                all.writeBytes(new Pointer(buffer).getByteArray(0, count));
            }
            return all.toByteArray();
        } finally {
            Native.free(buffer);
        }
    }

    /** An unbuffered stream, the same one each time. Closing it closes this descriptor. */
    public synchronized InputStream input() {
        if (input == null) {
            input = newInput();
        }
        return input;
    }

    private InputStream newInput() {
        return new InputStream() {
            @Override
            public int read() throws SystemFailure {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
            }

            @Override
            public int read(byte[] bytes, int offset, int length) throws SystemFailure {
                return Descriptor.this.read(bytes, offset, length);
            }

            @Override
            public int available() {
                int fionread = 0x541B;
                int[] count = new int[1];
                return Libc.ioctl(number, fionread, count) < 0 ? 0 : Math.max(count[0], 0);
            }

            @Override
            public void close() {
                Descriptor.this.close();
            }
        };
    }

    /** An unbuffered stream. Closing it closes this descriptor. */
    public OutputStream output() {
        return new OutputStream() {
            @Override
            public void write(int value) throws SystemFailure {
                write(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws SystemFailure {
                Descriptor.this.write(bytes, offset, length);
            }

            @Override
            public void close() {
                Descriptor.this.close();
            }
        };
    }

    /** Closing twice is harmless. */
    @Override
    public synchronized void close() {
        int open = number;
        if (owned && open >= 0) {
            number = -1;
            Libc.close(open);
        }
    }
}
