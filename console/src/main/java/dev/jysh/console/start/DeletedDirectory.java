package dev.jysh.console.start;

import dev.jysh.jobs.SystemFailure;
import dev.jysh.jobs.ThisProcess;

/** A working directory that was deleted before jysh started. */
public final class DeletedDirectory {
    private final String name;
    private final String descriptor;

    DeletedDirectory(String name, String descriptor) {
        this.name = name;
        this.descriptor = descriptor;
    }

    public String name() {
        return name;
    }

    /** Moves the process back in and gives the name, so that a script's {@code rm *} acts on no other directory. */
    public String enter() throws SystemFailure {
        ThisProcess.changeDirectory("/proc/self/fd/" + descriptor);
        return name;
    }

    /** Moves the process to the nearest directory above that it can enter, and gives that one's name. */
    public String leave() {
        for (int end = name.lastIndexOf('/'); end > 0; end = name.lastIndexOf('/', end - 1)) {
            if (tryToEnter(name.substring(0, end))) {
                return name.substring(0, end);
            }
        }
        return "/";
    }

    private static boolean tryToEnter(String directory) {
        try {
            ThisProcess.changeDirectory(directory);
            return true;
        } catch (SystemFailure goneToo) {
            return false;
        }
    }
}
