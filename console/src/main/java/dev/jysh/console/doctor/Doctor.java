package dev.jysh.console.doctor;

import dev.jysh.console.start.Installation;
import dev.jysh.profiles.ProfileFolders;
import dev.jysh.text.OsPath;
import dev.jysh.text.Printable;
import java.io.PrintStream;
import java.nio.file.Files;
import java.util.Map;
import java.util.function.BooleanSupplier;

/** {@code jysh doctor}: checks what jysh depends on, and says how to mend each fault. */
public final class Doctor {
    private final PrintStream out;
    private int faults;

    public Doctor(PrintStream out) {
        this.out = out;
    }

    /**
     * Prints a line for each check, and gives 1 if any found a fault.
     *
     * @param configuration loads the profile's configuration, reports its errors, and gives whether it had none
     */
    public int run(
            Map<String, String> environment, ProfileFolders folders, String profile, BooleanSupplier configuration) {
        InstallationChecks installation = new InstallationChecks(Installation.current());
        report(installation.java(environment));
        Finding library = installation.nativeLibrary();
        report(library);
        report(installation.archive());
        // These need native calls.
        if (library.remedy() == null) {
            report(AccountChecks.terminal(environment));
            report(AccountChecks.loginShell());
            report(configuration(folders.configFolder(profile) + "/config.jysh", configuration.getAsBoolean()));
        }
        new StateChecks(folders, profile).run().forEach(this::report);
        return faults == 0 ? 0 : 1;
    }

    private static Finding configuration(String file, boolean sound) {
        if (!sound) {
            return new Finding(
                    "configuration",
                    file + " has errors, shown above",
                    "correct the lines that are named; 'jysh --quick' starts without the file");
        }
        return Finding.sound(
                "configuration", Files.exists(OsPath.of(file)) ? file : "the defaults; there is no " + file);
    }

    private void report(Finding finding) {
        String remedy = finding.remedy();
        out.printf(
                "%-6s %-15s %s%n",
                remedy == null ? "ok" : "FAULT", finding.subject(), Printable.escape(finding.fact()));
        if (remedy != null) {
            faults++;
            out.printf("%-22s to mend: %s%n", "", Printable.escape(remedy));
        }
    }
}
