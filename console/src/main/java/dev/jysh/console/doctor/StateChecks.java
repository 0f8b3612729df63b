package dev.jysh.console.doctor;

import dev.jysh.profiles.Profile;
import dev.jysh.profiles.ProfileFolders;
import dev.jysh.shell.syntax.Quoting;
import dev.jysh.text.IoFailure;
import dev.jysh.text.OsPath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/** Checks that a profile's stored state can be read and written, and is the user's alone. */
final class StateChecks {
    private static final String SUBJECT = "state";

    private final ProfileFolders folders;
    private final String name;
    private final String folder;
    private final List<Finding> findings = new ArrayList<>();

    StateChecks(ProfileFolders folders, String name) {
        this.folders = folders;
        this.name = name;
        folder = folders.stateFolder(name);
    }

    List<Finding> run() {
        try {
            readEverything();
            checkRoom();
            checkFiles();
        } catch (IOException e) {
            fault(folder + ": " + IoFailure.reason(e), "correct its owner and mode, or set JYSH_DIR to another folder");
        }
        return findings.isEmpty() ? List.of(Finding.sound(SUBJECT, folder)) : findings;
    }

    private void readEverything() {
        Profile profile = folders.open(name, this::warned);
        profile.environment().changes();
        profile.bookmarks().all();
        profile.directoryHistory().entries("/");
        profile.store().items();
        profile.history().get(1);
    }

    private void warned(String warning) {
        // A damaged file is reported by the copy that was kept of it.
        if (!warning.contains(".damaged-")) {
            fault(warning, "if a later jysh wrote the file, use that one; otherwise correct its mode or move it away");
        }
    }

    private void checkRoom() throws IOException {
        Path place = OsPath.of(folder);
        while (!Files.exists(place) && place.getParent() != null) {
            place = place.getParent();
        }
        if (!Files.isDirectory(place) || !Files.isWritable(place)) {
            fault(
                    "nothing can be remembered, as " + OsPath.text(place) + " is not a writable folder",
                    "make it one, or set JYSH_DIR to one");
        } else if (Files.getFileStore(place).getUsableSpace() == 0) {
            fault("the disk of " + folder + " is full", "free some space, or set JYSH_DIR to a folder on another");
        }
    }

    private void checkFiles() throws IOException {
        Path path = OsPath.of(folder);
        if (!Files.isDirectory(path)) {
            return;
        }
        boolean open = Files.getPosixFilePermissions(path).contains(PosixFilePermission.OTHERS_EXECUTE);
        for (String entry : new TreeSet<>(OsPath.list(path))) {
            String file = folder + "/" + entry;
            if (entry.contains(".damaged-")) {
                fault(
                        file + " is the copy of a damaged file, whose readable lines were kept",
                        "look in it for anything that you miss, then run: rm " + Quoting.readable(file));
            } else if (List.of("history", "directories", "bookmarks", "environment", "store", "lock")
                    .contains(entry)) {
                checkMode(file, open);
            }
        }
    }

    private void checkMode(String file, boolean folderIsOpen) throws IOException {
        Path path = OsPath.of(file);
        if (!Files.isWritable(path)) {
            fault(file + " is not writable", "make it yours, then run: chmod 600 " + Quoting.readable(file));
        } else if (folderIsOpen && Files.getPosixFilePermissions(path).contains(PosixFilePermission.OTHERS_READ)) {
            fault("anyone can read " + file, "run: chmod 600 " + Quoting.readable(file));
        }
    }

    private void fault(String fact, String remedy) {
        findings.add(new Finding(SUBJECT, fact, remedy));
    }
}
