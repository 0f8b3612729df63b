package dev.jysh.console.start;

import java.io.File;
import java.io.IOException;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/** The files that this jysh runs from: one jar, with the native libraries in a folder beside it. */
public final class Installation {
    private final File jar;

    private Installation(File jar) {
        this.jar = jar;
    }

    public static Installation current() {
        return new Installation(new File(System.getProperty("java.class.path", "")).getAbsoluteFile());
    }

    public File jar() {
        return jar;
    }

    /** JNA's library for this processor, which need not exist. */
    public File nativeLibrary() {
        String processor = System.getProperty("os.arch", "");
        String folder = "native/com/sun/jna/linux-" + (processor.equals("amd64") ? "x86-64" : processor);
        return new File(jar.getParentFile(), folder + "/libjnidispatch.so");
    }

    /** Has JNA load that library. Left alone, it would search, and then unpack one into a temporary folder. */
    public void useNativeLibrary() {
        File library = nativeLibrary();
        if (library.isFile()) {
            System.setProperty("jna.boot.library.path", library.getParent());
            System.setProperty("jna.nounpack", "true");
        }
    }

    public String version() {
        try (JarFile file = new JarFile(jar)) {
            Manifest manifest = file.getManifest();
            String version =
                    manifest == null ? null : manifest.getMainAttributes().getValue("Implementation-Version");
            return version == null ? "unpackaged" : version;
        } catch (IOException notAJar) {
            return "unpackaged";
        }
    }
}
