package dev.jysh.console.start;

import dev.jysh.text.Utf8;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;

/**
 * Works ahead of the main thread on a second core, while that one sets up native calls. It initializes no class of
 * jysh's or of JNA's, so the two threads cannot wait for each other.
 */
public final class Preloader extends Thread {
    private final boolean prompt;

    private Preloader(boolean prompt) {
        super("preloader");
        this.prompt = prompt;
        setDaemon(true);
    }

    public static void begin(boolean prompt) {
        if (Runtime.getRuntime().availableProcessors() > 1) {
            new Preloader(prompt).start();
        }
    }

    @Override
    public void run() {
        try {
            prepareForJna();
            // A JVM with an AOT cache loads classes ahead of time by itself, and its archive has no lists.
            String folder = System.getProperty("jysh.preload");
            if (folder != null) {
                link(folder + (prompt ? "/prompt.list" : "/script.list"));
            }
        } catch (IOException | ClassNotFoundException | LinkageError leftToTheMainThread) {
            return;
        }
    }

    /** The slow first uses of the JDK that JNA makes, in its order: the jar's index, a stack walker, an annotation. */
    private static void prepareForJna() throws ClassNotFoundException {
        var unusedResource = ClassLoader.getSystemResource("absent");
        Class.forName("java.lang.SecurityManager");
        var unusedAnnotations = load("com.sun.jna.Structure$FFIType").getAnnotations();
    }

    /** Takes the classes that {@code make-archive} saw a start use. */
    private static void link(String list) throws IOException, ClassNotFoundException {
        try (InputStream in = new FileInputStream(list)) {
            for (String name : Utf8.decode(in.readAllBytes()).split("\n")) {
                // Asking for members is the one public way to link a class without initializing it.
                var unused = load(name).getConstructors();
            }
        }
    }

    private static Class<?> load(String name) throws ClassNotFoundException {
        return Class.forName(name, false, Preloader.class.getClassLoader());
    }
}
