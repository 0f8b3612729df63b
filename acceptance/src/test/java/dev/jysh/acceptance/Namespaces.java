package dev.jysh.acceptance;

import java.io.IOException;

/** Whether tests can make mounts that only their own processes see. */
final class Namespaces {
    private Namespaces() {}

    static boolean available() {
        try {
            Process probe = new ProcessBuilder("unshare", "--mount", "mount", "-t", "tmpfs", "none", "/run")
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            return probe.onExit().join().exitValue() == 0;
        } catch (IOException noUnshare) {
            return false;
        }
    }
}
