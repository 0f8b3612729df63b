package dev.jysh.jobs;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import dev.jysh.text.Utf8;
import java.io.File;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The C library, by JNA's direct mapping. Only primitives and their arrays cross, which keeps a call cheap. The
 * constants and structure layouts in this package are the ones that x86-64 and aarch64 Linux share.
 */
final class Libc {
    static final int F_GETFD = 1;
    static final int F_SETFD = 2;
    static final int F_GETFL = 3;
    static final int F_SETFL = 4;
    static final int F_DUPFD_CLOEXEC = 1030;
    static final int FD_CLOEXEC = 1;
    static final int O_NONBLOCK = 04000;
    static final int O_CLOEXEC = 02000000;

    private static final NativeLibrary LIBRARY = library();

    static {
        bind(Libc.class);
    }

    private Libc() {}

    private static NativeLibrary library() {
        // Without this property JNA runs ldconfig to learn of libraries that we never load.
        if (System.getProperty("jna.platform.library.path") == null) {
            System.setProperty("jna.platform.library.path", "");
        }
        if (System.getProperty("jna.boot.library.path") == null) {
            findShippedLibrary();
        }
        return NativeLibrary.getProcess();
    }

    /** {@code jysh.jar} has JNA's library beside it and not inside, which a program that embeds the shell need not know. */
    private static void findShippedLibrary() {
        CodeSource source = Libc.class.getProtectionDomain().getCodeSource();
        if (source != null
                && source.getLocation() != null
                && source.getLocation().getProtocol().equals("file")) {
            String jar = URLDecoder.decode(source.getLocation().getPath().replace("+", "%2B"), StandardCharsets.UTF_8);
            File folder = new File(new File(jar).getParent(), "native/com/sun/jna/" + Platform.RESOURCE_PREFIX);
            if (folder.isDirectory()) {
                System.setProperty("jna.boot.library.path", folder.getPath());
            }
        }
    }

    /** Binds the native methods of a class; false if this C library lacks one of them. */
    static boolean bindIfPresent(Class<?> functions) {
        try {
            bind(functions);
            return true;
        } catch (UnsatisfiedLinkError missing) {
            return false;
        }
    }

    static void bind(Class<?> functions) {
        Native.register(functions, LIBRARY);
    }

    static long address(String function) {
        return Pointer.nativeValue(LIBRARY.getFunction(function));
    }

    static List<String> environment() {
        List<String> entries = new ArrayList<>();
        Pointer table = LIBRARY.getGlobalVariableAddress("environ").getPointer(0);
        for (long at = 0; table != null && table.getLong(at) != 0; at += Long.BYTES) {
            entries.add(text(table.getLong(at)));
        }
        return entries;
    }

    static int errno() {
        return Native.getLastError();
    }

    /** The text as a C string. */
    static byte[] string(String text) {
        byte[] bytes = Utf8.encode(text);
        return Arrays.copyOf(bytes, bytes.length + 1);
    }

    /** A file name as a C string; a NUL would silently name another file. */
    static byte[] path(String name) throws SystemFailure {
        if (name.indexOf(0) >= 0) {
            throw new SystemFailure(SystemFailure.EINVAL, "a file name cannot hold a NUL character");
        }
        return string(name);
    }

    static String text(long address) {
        Pointer start = new Pointer(address);
        return Utf8.decode(start.getByteArray(0, (int) start.indexOf(0, (byte) 0)));
    }

    static long allocate(long size) {
        long address = Native.malloc(Math.max(size, 1));
        if (address == 0) {
            throw new OutOfMemoryError("no native memory left");
        }
        return address;
    }

    static native int open(byte[] path, int flags, int mode);

    static native int close(int fd);

    static native long read(int fd, long buffer, long count);

    static native long write(int fd, long buffer, long count);

    static native long lseek(int fd, long offset, int whence);

    static native int pipe2(int[] ends, int flags);

    static native int fcntl(int fd, int command, long argument);

    static native int ioctl(int fd, long request, int[] argument);

    static native int poll(int[] descriptors, long count, int milliseconds);

    static native int isatty(int fd);

    static native int tcgetattr(int fd, int[] modes);

    static native int tcsetattr(int fd, int when, int[] modes);

    static native int tcgetpgrp(int fd);

    static native int tcsetpgrp(int fd, int group);

    static native int getpid();

    static native int getpgid(int pid);

    static native int setpgid(int pid, int group);

    static native int chdir(byte[] path);

    static native int umask(int mask);

    static native int kill(int pid, int signal);

    static native int sigaction(int signal, long @Nullable [] action, long @Nullable [] previous);

    static native long pthread_self();

    static native int pthread_kill(long thread, int signal);

    static native int waitpid(int pid, int[] status, int options);

    /** Functions that most sessions reach late or never, kept apart because binding each one costs start-up time. */
    static final class Rare {
        static {
            bind(Rare.class);
        }

        private Rare() {}

        static native long strerror(int errno);

        static native long strsignal(int signal);

        static native long syscall(long number, byte[] name, long flags);

        static native long syscall(long number, long first, long second, long third);

        static native long pread(int fd, long buffer, long count, long offset);

        static native int fchmod(int fd, int mode);

        static native int fchdir(int fd);

        static native int dup2(int from, int to);

        static native int access(byte[] path, int mode);

        static native long getcwd(byte[] buffer, long size);

        static native int getppid();

        static native int getsid(int pid);

        static native int setlogmask(int mask);

        static native int waitid(int kind, int id, int[] information, int options);

        static native int geteuid();

        static native int getrlimit(int resource, long[] limit);

        static native int setrlimit(int resource, long[] limit);

        static native int getrusage(int who, long[] usage);

        static native int gethostname(byte[] buffer, long size);

        static native int getpwnam_r(byte[] name, long[] entry, long buffer, long size, long[] result);

        static native int getpwuid_r(int user, long[] entry, long buffer, long size, long[] result);

        static native int pthread_sigmask(int how, long[] mask, long @Nullable [] previous);

        static native int execve(byte[] path, long arguments, long environment);
    }
}
