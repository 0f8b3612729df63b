package dev.jysh.console.prompt;

import dev.jysh.text.Utf8;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;

/** This machine's name. Every prompt needs it, and the file is quicker to reach at the start than libc's function. */
final class HostName {
    private HostName() {}

    static String read() {
        try (InputStream in = new FileInputStream("/proc/sys/kernel/hostname")) {
            return Utf8.decode(in.readNBytes(256)).strip();
        } catch (IOException noProc) {
            return "localhost";
        }
    }
}
