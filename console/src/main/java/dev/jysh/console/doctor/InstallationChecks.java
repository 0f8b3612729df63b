package dev.jysh.console.doctor;

import dev.jysh.console.start.Inheritance;
import dev.jysh.console.start.Installation;
import dev.jysh.jobs.ThisProcess;
import dev.jysh.shell.syntax.Quoting;
import dev.jysh.text.OsPath;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks Java, the native library and the class-data archive. */
final class InstallationChecks {
    private static final String JAVA = System.getProperty("java.home") + "/bin/java";

    private final Installation installation;

    InstallationChecks(Installation installation) {
        this.installation = installation;
    }

    Finding java(Map<String, String> environment) {
        String fact = Runtime.version() + " in " + System.getProperty("java.home");
        String home = environment.getOrDefault("JAVA_HOME", "");
        if (!home.isEmpty() && !Files.isExecutable(OsPath.of(home + "/bin/java"))) {
            return new Finding(
                    "Java", fact + ", as JAVA_HOME (" + home + ") has none", "correct JAVA_HOME or unset it");
        }
        return Finding.sound("Java", fact);
    }

    Finding nativeLibrary() {
        File library = installation.nativeLibrary();
        String remedy = "install jysh again, on a file system that is not mounted noexec";
        if (!library.isFile()) {
            return new Finding("native library", library + " is missing", remedy);
        }
        try {
            ThisProcess.pid();
            return Finding.sound("native library", canonical(library));
        } catch (LinkageError e) {
            return new Finding("native library", "cannot load " + canonical(library), remedy);
        }
    }

    Finding archive() {
        // The launcher names two files of options: the JVM's own, and the archive's if it found one.
        List<String> files = Inheritance.commandLine().stream()
                .takeWhile(word -> !word.equals("-cp"))
                .filter(word -> word.startsWith("@"))
                .toList();
        if (files.isEmpty()) {
            return new Finding("archive", "jysh was started without its launcher", "run bin/jysh");
        }
        String app = canonical(installation.jar().getParentFile());
        String make = Stream.of(sibling(files.get(0), "make-archive"), JAVA, app, app + "/archives")
                .map(Quoting::readable)
                .collect(Collectors.joining(" "));
        if (files.size() < 2) {
            return new Finding(
                    "archive",
                    "there is none for this Java, so starting is slow",
                    "the next prompt makes one in the background; to make it now, run: " + make);
        }
        File classes = new File(sibling(files.get(1), "classes"));
        if (classes.isFile() && loads(files)) {
            return Finding.sound("archive", classes.getPath());
        }
        return new Finding(
                "archive",
                classes + (classes.isFile() ? " does not load" : " could not be made") + ", so starting is slow",
                "run: rm -r " + Quoting.readable(sibling(files.get(1), "")) + " && " + make);
    }

    /** Starts a JVM that must use the archive; an ordinary one goes on without it in silence. */
    private boolean loads(List<String> optionFiles) {
        String insist = Runtime.version().feature() >= 25 ? "-XX:AOTMode=on" : "-Xshare:on";
        String jar = installation.jar().getPath();
        try {
            Process probe = new ProcessBuilder(
                            JAVA, optionFiles.get(0), optionFiles.get(1), insist, "-cp", jar, "-version")
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            return probe.onExit().join().exitValue() == 0;
        } catch (IOException e) {
            return false;
        }
    }

    private static String sibling(String optionFile, String name) {
        return canonical(new File(new File(optionFile.substring(1)).getParentFile(), name));
    }

    private static String canonical(File file) {
        try {
            return file.getCanonicalPath();
        } catch (IOException e) {
            return file.getPath();
        }
    }
}
