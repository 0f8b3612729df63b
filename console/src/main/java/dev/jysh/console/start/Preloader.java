package dev.jysh.console.start;

import dev.jysh.text.Utf8;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;

/**
 * Loads and links the classes of a start on a second core, while the first sets up native calls. The list is what
 * {@code make-archive} saw a start use. Nothing is initialized, so the two threads cannot wait for each other.
 */
public final class Preloader extends Thread {
    private final String list;

    private Preloader(String list) {
        super("preloader");
        this.list = list;
        setDaemon(true);
    }

    /** Does nothing if the archive has no lists, as with a JVM that loads classes ahead of time by itself. */
    public static void begin(boolean prompt) {
        String folder = System.getProperty("jysh.preload");
        if (folder != null && Runtime.getRuntime().availableProcessors() > 1) {
            new Preloader(folder + (prompt ? "/prompt.list" : "/script.list")).start();
        }
    }

    @Override
    public void run() {
        try (InputStream in = new FileInputStream(list)) {
            for (String name : Utf8.decode(in.readAllBytes()).split("\n")) {
                // Asking for members is the one public way to link a class without initializing it.
                var unused = Class.forName(name, false, ClassLoader.getSystemClassLoader())
                        .getConstructors();
            }
        } catch (IOException | ClassNotFoundException | LinkageError replacedByAnUpgrade) {
            return;
        }
    }
}
