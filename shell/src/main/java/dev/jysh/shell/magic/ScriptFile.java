package dev.jysh.shell.magic;

import dev.jysh.lang.syntax.Source;
import dev.jysh.text.SavedText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads a script, however an editor saved it, and refuses what cannot be one. */
public final class ScriptFile {
    public static final int LONGEST_LINE = 16 << 20;
    private static final int LARGEST = 64 << 20;

    private ScriptFile() {}

    /** The failure's {@linkplain IoFailure#reason reason} is fit to show after the file's name. */
    public static Source read(Path file, String name) throws IOException {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(LARGEST + 1);
        }
        if (bytes.length > LARGEST) {
            throw new IOException("a script may be at most " + (LARGEST >> 20) + " MiB");
        }
        Source source = new Source(name, SavedText.decode(bytes));
        if (source.text().substring(0, source.lineEnd(0)).indexOf('\0') >= 0) {
            throw new IOException("a binary file, not a script");
        }
        for (int at = 0; source.text().length() - at > LONGEST_LINE; at = source.lineEnd(at) + 1) {
            if (source.lineEnd(at) - at > LONGEST_LINE) {
                throw new IOException(tooLong(source.line(at)));
            }
        }
        return source;
    }

    public static String tooLong(int line) {
        return "line " + line + " is longer than the limit of " + (LONGEST_LINE >> 20) + " MiB";
    }
}
