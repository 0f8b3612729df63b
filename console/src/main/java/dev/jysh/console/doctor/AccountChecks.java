package dev.jysh.console.doctor;

import dev.jysh.jobs.Descriptor;
import dev.jysh.jobs.ThisProcess;
import dev.jysh.jobs.Tty;
import dev.jysh.shell.syntax.Quoting;
import dev.jysh.text.OsPath;
import dev.jysh.text.SavedText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Checks the terminal and the account's login shell. */
final class AccountChecks {
    private AccountChecks() {}

    static Finding terminal(Map<String, String> environment) {
        Descriptor input = Descriptor.inherited(0);
        if (!input.isTerminal()) {
            return Finding.sound("terminal", "standard input is not one");
        }
        String type = environment.getOrDefault("TERM", "");
        Tty.Size size = new Tty(input).size();
        if (type.isEmpty() || type.equals("dumb")) {
            return new Finding(
                    "terminal",
                    "TERM is " + (type.isEmpty() ? "not set" : type) + ", so there is no colour and no line editor",
                    "set TERM to the terminal's type, such as xterm-256color");
        } else if (size.columns() == 0) {
            return new Finding(
                    "terminal", "it does not tell its size", "set it, for example with: stty columns 80 rows 24");
        }
        return Finding.sound("terminal", type + ", " + size.columns() + " by " + size.rows());
    }

    static Finding loginShell() {
        ThisProcess.Account account = ThisProcess.account();
        if (account == null) {
            return Finding.sound("login shell", "this user has no account");
        }
        String shell = account.shell();
        if (shell.endsWith("/jysh")) {
            return new Finding(
                    "login shell",
                    shell + " reads no profiles, and does not suit ssh commands, scp or git",
                    "run: chsh -s " + Quoting.readable(shell + "-login"));
        } else if (shell.endsWith("/jysh-login") && !Files.isExecutable(OsPath.of(shell))) {
            return new Finding(
                    "login shell", shell + " is gone, so you cannot log in", "install jysh there again, or run chsh");
        } else if (shell.endsWith("/jysh-login") && !isListed(shell)) {
            return new Finding(
                    "login shell",
                    shell + " is not in /etc/shells, so some services refuse the account",
                    "run: echo " + Quoting.readable(shell) + " | sudo tee -a /etc/shells");
        }
        return Finding.sound("login shell", shell);
    }

    private static boolean isListed(String shell) {
        try {
            return SavedText.read(Path.of("/etc/shells")).lines().anyMatch(shell::equals);
        } catch (IOException e) {
            return false;
        }
    }
}
