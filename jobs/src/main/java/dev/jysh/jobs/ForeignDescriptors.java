package dev.jysh.jobs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes over a descriptor that a child has open. */
public final class ForeignDescriptors {
    private static final long PIDFD_OPEN = 434;
    private static final long PIDFD_GETFD = 438;
    private static final int ACCESS_AND_APPEND = 02003;

    private ForeignDescriptors() {}

    /**
     * The same open file, with its position and its locks; null if the number is closed. Where the kernel is too old
     * for that or forbids it, the file is opened again at the same position.
     */
    public static @Nullable Descriptor copy(int pid, int number) throws IOException {
        int process = (int) Libc.Rare.syscall(PIDFD_OPEN, pid, 0, 0);
        if (process >= 0) {
            int copy = (int) Libc.Rare.syscall(PIDFD_GETFD, process, number, 0);
            Libc.close(process);
            if (copy >= 0) {
                return Descriptor.adopt(copy);
            }
        }
        return reopen(pid, number);
    }

    static @Nullable Descriptor reopen(int pid, int number) throws IOException {
        Path facts = Path.of("/proc/" + pid + "/fdinfo/" + number);
        if (!Files.exists(facts)) {
            return null;
        }
        List<String> lines = Files.readAllLines(facts);
        long position = Long.parseLong(lines.get(0).substring("pos:".length()).strip());
        int flags = Integer.parseInt(lines.get(1).substring("flags:".length()).strip(), 8) & ACCESS_AND_APPEND;
        // Opening a FIFO would otherwise wait for its other end.
        int opened = SystemFailure.check(
                Libc.open(Libc.string("/proc/" + pid + "/fd/" + number), flags | Libc.O_CLOEXEC | Libc.O_NONBLOCK, 0));
        Libc.fcntl(opened, Libc.F_SETFL, flags);
        Descriptor descriptor = Descriptor.adopt(opened);
        descriptor.seekBy(position);
        return descriptor;
    }
}
