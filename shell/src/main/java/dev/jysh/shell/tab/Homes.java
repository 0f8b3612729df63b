package dev.jysh.shell.tab;

import dev.jysh.shell.complete.Candidate;
import dev.jysh.text.OsPath;
import dev.jysh.text.SavedText;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;

/** The {@code ~user/} of each local account that has a home. A directory service is never asked for its list. */
final class Homes {
    private static final int HOME_FIELD = 5;

    private Homes() {}

    static List<Candidate> all(String typed) {
        List<Candidate> homes = new ArrayList<>();
        if (typed.equals("~")) {
            return List.of(Candidate.of("~/"));
        }
        for (String account : accounts()) {
            String[] fields = account.split(":", -1);
            if (fields.length > HOME_FIELD && Files.isDirectory(OsPath.of(fields[HOME_FIELD]))) {
                homes.add(
                        Candidate.of("~" + fields[0] + "/", fields[HOME_FIELD]).in("homes"));
            }
        }
        return homes;
    }

    private static List<String> accounts() {
        try {
            return SavedText.read(OsPath.of("/etc/passwd")).lines().toList();
        } catch (IOException e) {
            return List.of();
        }
    }
}
