package dev.jysh.jobs;

import com.sun.jna.Native;
import dev.jysh.text.Utf8;
import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.jspecify.annotations.Nullable;

/** The facts of the running process, as the kernel has them and not as the JVM remembers them. */
public final class ThisProcess {
    /** Processor time in microseconds, of the shell and of the children that it has waited for together. */
    public record CpuTime(long user, long system) {}

    /** A user's entry in the password database. */
    public record Account(String name, String home, String shell) {}

    /**
     * A child inherits the directory, the umask and the ignored signals of the moment, so starting one takes the read
     * lock and changing any of them takes the write lock.
     */
    static final ReentrantReadWriteLock INHERITANCE = new ReentrantReadWriteLock();

    private static final int PID = Libc.getpid();
    private static final int ENTRY_BYTES = 16 * 1024;

    private static volatile int umask = readUmask();
    private static volatile String directoryName = "";

    private ThisProcess() {}

    private static int readUmask() {
        int mask = Libc.umask(077);
        Libc.umask(mask);
        return mask;
    }

    public static int pid() {
        return PID;
    }

    public static int parentPid() {
        return Libc.Rare.getppid();
    }

    /** The effective user id. */
    public static int userId() {
        return Libc.Rare.geteuid();
    }

    public static String hostName() {
        byte[] name = new byte[256];
        Libc.Rare.gethostname(name, name.length - 1);
        return untilNul(name);
    }

    /** The environment that the process started with, in order and byte for byte, whatever the locale. */
    public static Map<String, String> environment() {
        Map<String, String> environment = new LinkedHashMap<>();
        for (String entry : Libc.environment()) {
            int equals = entry.indexOf('=');
            if (equals > 0) {
                environment.putIfAbsent(entry.substring(0, equals), entry.substring(equals + 1));
            }
        }
        return environment;
    }

    /** The standard three if they are open, and any others that the launcher says its parent passed on. */
    public static Map<Integer, Descriptor> descriptors() {
        Map<Integer, Descriptor> open = new TreeMap<>();
        for (String word : System.getProperty("jysh.descriptors", "0,1,2").split(",")) {
            if (!word.isEmpty()) {
                Descriptor descriptor = Descriptor.inherited(Integer.parseInt(word));
                if (descriptor.isOpen()) {
                    open.put(descriptor.number(), descriptor);
                }
            }
        }
        return open;
    }

    public static int umask() {
        return umask;
    }

    public static void setUmask(int mask) {
        INHERITANCE.writeLock().lock();
        try {
            Libc.umask(mask);
            umask = mask;
        } finally {
            INHERITANCE.writeLock().unlock();
        }
    }

    /** The physical path of the process's directory. Fails with ENOENT if the directory was deleted. */
    public static String directory() throws SystemFailure {
        byte[] path = new byte[ENTRY_BYTES];
        if (Libc.Rare.getcwd(path, path.length) == 0) {
            throw SystemFailure.last();
        }
        return untilNul(path);
    }

    /**
     * Moves the process itself, which is where tmux and terminals look. A {@link Launch} that names the same directory
     * then starts there even after it has been renamed or deleted.
     */
    public static void changeDirectory(String path) throws SystemFailure {
        INHERITANCE.writeLock().lock();
        try {
            SystemFailure.check(Libc.chdir(Libc.path(path)));
            directoryName = path;
        } finally {
            INHERITANCE.writeLock().unlock();
        }
    }

    static boolean isIn(String directory) {
        return directory.equals(directoryName);
    }

    /** The account that the process runs as, or null if the password database has none. */
    public static @Nullable Account account() {
        return lookUp(null);
    }

    public static @Nullable Account account(String user) {
        return user.indexOf(0) >= 0 ? null : lookUp(user);
    }

    private static @Nullable Account lookUp(@Nullable String user) {
        long[] entry = new long[6];
        long[] found = new long[1];
        long strings = Libc.allocate(ENTRY_BYTES);
        try {
            if (user == null) {
                Libc.Rare.getpwuid_r(userId(), entry, strings, ENTRY_BYTES, found);
            } else {
                Libc.Rare.getpwnam_r(Libc.string(user), entry, strings, ENTRY_BYTES, found);
            }
            return found[0] == 0 ? null : new Account(Libc.text(entry[0]), Libc.text(entry[4]), Libc.text(entry[5]));
        } finally {
            Native.free(strings);
        }
    }

    public static CpuTime cpuTime() {
        long[] self = new long[18];
        long[] children = new long[18];
        Libc.Rare.getrusage(0, self);
        Libc.Rare.getrusage(-1, children);
        return new CpuTime(
                (self[0] + children[0]) * 1_000_000 + self[1] + children[1],
                (self[2] + children[2]) * 1_000_000 + self[3] + children[3]);
    }

    /** The numbers of all open descriptors, the JVM's too. */
    static List<Integer> openDescriptors() {
        List<Integer> numbers = new ArrayList<>();
        String[] names = new File("/proc/self/fd").list();
        for (String name : names == null ? new String[0] : names) {
            numbers.add(Integer.valueOf(name));
        }
        return numbers;
    }

    private static String untilNul(byte[] bytes) {
        int length = 0;
        while (bytes[length] != 0) {
            length++;
        }
        return Utf8.decode(bytes, 0, length);
    }
}
