package dev.jysh.builtins.jobs;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.builtins.base.Failure;
import dev.jysh.builtins.base.Operands;
import dev.jysh.shell.complete.Candidate;
import dev.jysh.shell.complete.Request;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.state.ShellState;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "umask",
        header = "Show or set the permissions that new files lack.",
        customSynopsis = "umask [-pS] [MODE]",
        description = "MODE is an octal mask, or the permissions to allow in chmod's words.",
        footer = {"umask 077", "umask g+w,o="})
final class Umask extends Builtin {
    private static final int ALL = 0777;
    private static final String CLASSES = "ugo";
    private static final String PERMISSIONS = "rwx";

    @Option(names = "-S", description = "Show it in chmod's words.")
    boolean symbolic;

    @Option(names = "-p", description = "Show it as a command that sets it.")
    boolean asCommand;

    @Override
    protected int run(Invocation call, List<String> operands) throws IOException {
        ShellState state = call.state();
        if (!operands.isEmpty()) {
            state.setUmask(parse(operands.get(0), state.umask()));
        }
        if (operands.isEmpty() || symbolic) {
            String command = !asCommand || !operands.isEmpty() ? "" : symbolic ? "umask -S " : "umask ";
            call.println(command + (symbolic ? words(state.umask()) : "%04o".formatted(state.umask())));
        }
        return 0;
    }

    private static int parse(String mode, int mask) {
        if (Operands.isDigits(mode, 0)) {
            int octal = 0;
            for (char digit : mode.toCharArray()) {
                octal = octal * 8 + digit - '0';
                if (digit > '7' || octal > 07777) {
                    throw new Failure(Failure.quoted(mode) + " is not an octal number from 0 to 777");
                }
            }
            return octal & ALL;
        }
        int allowed = ~mask & ALL;
        for (String clause : mode.split(",", -1)) {
            if (!clause.matches("[ugoa]*([-+=][rwx]*)+")) {
                throw new Failure(Failure.quoted(mode) + " is not a mode such as 022 or u=rwx,go=rx");
            }
            allowed = apply(clause, allowed);
        }
        return ~allowed & ALL;
    }

    private static int apply(String clause, int before) {
        int allowed = before;
        int classes = 0;
        boolean adding = true;
        for (char letter : clause.toCharArray()) {
            if (letter == 'a' || CLASSES.indexOf(letter) >= 0) {
                classes |= letter == 'a' ? ALL : 0700 >> 3 * CLASSES.indexOf(letter);
            } else if (PERMISSIONS.indexOf(letter) >= 0) {
                int bits = classes & 0444 >> PERMISSIONS.indexOf(letter);
                allowed = adding ? allowed | bits : allowed & ~bits;
            } else {
                classes = classes == 0 ? ALL : classes;
                adding = letter != '-';
                allowed = letter == '=' ? allowed & ~classes : allowed;
            }
        }
        return allowed;
    }

    private static String words(int mask) {
        StringBuilder text = new StringBuilder();
        for (int who = 0; who < CLASSES.length(); who++) {
            text.append(who == 0 ? "" : ",").append(CLASSES.charAt(who)).append('=');
            for (int what = 0; what < PERMISSIONS.length(); what++) {
                if ((mask & 0400 >> 3 * who + what) == 0) {
                    text.append(PERMISSIONS.charAt(what));
                }
            }
        }
        return text.toString();
    }

    @Override
    protected List<Candidate> completeOperand(Request request) {
        return List.of(Candidate.NO_FILES);
    }
}
