package dev.jysh.builtins.jobs;

import dev.jysh.builtins.base.Failure;
import dev.jysh.builtins.base.Operands;
import dev.jysh.jobs.Limits;
import dev.jysh.jobs.Resource;
import org.jspecify.annotations.Nullable;

/** The limits that {@code ulimit} knows, with bash's letters, labels and units, in the order of {@code ulimit -a}. */
enum LimitOption {
    REAL_TIME('R', Resource.RTTIME, "real-time non-blocking time", "microseconds", 1),
    CORE('c', Resource.CORE, "core file size", "blocks", 1024),
    DATA('d', Resource.DATA, "data seg size", "kbytes", 1024),
    NICE('e', Resource.NICE, "scheduling priority", "", 1),
    FILE_SIZE('f', Resource.FSIZE, "file size", "blocks", 1024),
    SIGNALS('i', Resource.SIGPENDING, "pending signals", "", 1),
    LOCKED_MEMORY('l', Resource.MEMLOCK, "max locked memory", "kbytes", 1024),
    MEMORY('m', Resource.RSS, "max memory size", "kbytes", 1024),
    FILES('n', Resource.NOFILE, "open files", "", 1),
    /** A constant of the kernel, which cannot be set. */
    PIPE('p', null, "pipe size", "512 bytes", 512),
    QUEUES('q', Resource.MSGQUEUE, "POSIX message queues", "bytes", 1),
    PRIORITY('r', Resource.RTPRIO, "real-time priority", "", 1),
    STACK('s', Resource.STACK, "stack size", "kbytes", 1024),
    CPU('t', Resource.CPU, "cpu time", "seconds", 1),
    PROCESSES('u', Resource.NPROC, "max user processes", "", 1),
    VIRTUAL_MEMORY('v', Resource.AS, "virtual memory", "kbytes", 1024),
    LOCKS('x', Resource.LOCKS, "file locks", "", 1);

    private static final long PIPE_BUF = 4096;

    final char letter;
    final @Nullable Resource resource;
    final String label;
    private final String unit;
    private final long unitSize;

    LimitOption(char letter, @Nullable Resource resource, String label, String unit, long unitSize) {
        this.letter = letter;
        this.resource = resource;
        this.label = label;
        this.unit = unit;
        this.unitSize = unitSize;
    }

    static LimitOption of(char letter) {
        for (LimitOption option : values()) {
            if (option.letter == letter) {
                return option;
            }
        }
        throw Failure.misuse("no option " + Failure.quoted("-" + letter));
    }

    Limits.Limit get(Limits limits) {
        return resource == null ? new Limits.Limit(PIPE_BUF, PIPE_BUF) : limits.get(resource);
    }

    String heading() {
        return "%-20s %20s".formatted(label, "(" + (unit.isEmpty() ? "" : unit + ", ") + "-" + letter + ") ");
    }

    String show(long value) {
        return value == Limits.UNLIMITED ? "unlimited" : Long.toUnsignedString(Long.divideUnsigned(value, unitSize));
    }

    long parse(String word, Limits.Limit present) {
        return switch (word) {
            case "unlimited" -> Limits.UNLIMITED;
            case "soft" -> present.soft();
            case "hard" -> present.hard();
            default -> number(word);
        };
    }

    private long number(String word) {
        if (!Operands.isDigits(word, 0)) {
            throw new Failure(Failure.quoted(word) + " is not a number, 'unlimited', 'soft' or 'hard'");
        }
        try {
            return Math.multiplyExact(Long.parseLong(word), unitSize);
        } catch (NumberFormatException | ArithmeticException tooLarge) {
            throw new Failure(label + ": " + word + " is too large; 'unlimited' lifts the limit");
        }
    }
}
