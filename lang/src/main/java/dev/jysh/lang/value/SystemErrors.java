package dev.jysh.lang.value;

import dev.jysh.text.IoFailure;
import java.io.IOException;
import java.util.Map;

/** Linux's error numbers: their wording, and the subtypes of OSError that stand for them. */
final class SystemErrors {
    private static final int INPUT_OUTPUT = 5;

    private static final Map<String, Integer> NUMBERS = Map.ofEntries(
            Map.entry("Operation not permitted", 1),
            Map.entry("No such file or directory", 2),
            Map.entry("No such process", 3),
            Map.entry("Interrupted system call", 4),
            Map.entry("Input/output error", INPUT_OUTPUT),
            Map.entry("No such device or address", 6),
            Map.entry("Bad file descriptor", 9),
            Map.entry("Permission denied", 13),
            Map.entry("Device or resource busy", 16),
            Map.entry("File exists", 17),
            Map.entry("Invalid cross-device link", 18),
            Map.entry("Not a directory", 20),
            Map.entry("Is a directory", 21),
            Map.entry("Invalid argument", 22),
            Map.entry("Too many open files", 24),
            Map.entry("Text file busy", 26),
            Map.entry("File too large", 27),
            Map.entry("No space left on device", 28),
            Map.entry("Illegal seek", 29),
            Map.entry("Read-only file system", 30),
            Map.entry("Broken pipe", 32),
            Map.entry("File name too long", 36),
            Map.entry("Directory not empty", 39),
            Map.entry("Too many levels of symbolic links", 40),
            Map.entry("Disk quota exceeded", 122));

    private SystemErrors() {}

    /** The number and the wording of a failure, which Java gives as text only. */
    static Map.Entry<String, Integer> identify(IOException failure) {
        String reason = IoFailure.reason(failure);
        for (Map.Entry<String, Integer> known : NUMBERS.entrySet()) {
            if (reason.contains(known.getKey())) {
                return known;
            }
        }
        return Map.entry(reason, INPUT_OUTPUT);
    }

    static String wording(int errno) {
        for (Map.Entry<String, Integer> known : NUMBERS.entrySet()) {
            if (known.getValue() == errno) {
                return known.getKey();
            }
        }
        throw Errors.unsupported("the wording of error number " + errno);
    }

    static PyType typeFor(Object errno) {
        return switch (errno instanceof Long number ? number.intValue() : 0) {
            case 1, 13 -> Errors.PERMISSION_ERROR;
            case 2 -> Errors.FILE_NOT_FOUND_ERROR;
            case 3 -> Errors.PROCESS_LOOKUP_ERROR;
            case 4 -> Errors.INTERRUPTED_ERROR;
            case 10 -> Errors.CHILD_PROCESS_ERROR;
            case 11, 114, 115 -> Errors.BLOCKING_IO_ERROR;
            case 17 -> Errors.FILE_EXISTS_ERROR;
            case 20 -> Errors.NOT_A_DIRECTORY_ERROR;
            case 21 -> Errors.IS_A_DIRECTORY_ERROR;
            case 32, 108 -> Errors.BROKEN_PIPE_ERROR;
            case 103 -> Errors.CONNECTION_ABORTED_ERROR;
            case 104 -> Errors.CONNECTION_RESET_ERROR;
            case 110 -> Errors.TIMEOUT_ERROR;
            case 111 -> Errors.CONNECTION_REFUSED_ERROR;
            default -> Errors.OS_ERROR;
        };
    }
}
