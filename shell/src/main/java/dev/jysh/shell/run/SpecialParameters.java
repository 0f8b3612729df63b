package dev.jysh.shell.run;

import dev.jysh.jobs.Descriptor;
import dev.jysh.jobs.ThisProcess;
import dev.jysh.jobs.Tty;
import dev.jysh.shell.expand.Value;
import dev.jysh.shell.state.Flag;
import dev.jysh.shell.state.ShellState;
import dev.jysh.shell.syntax.Excerpt;
import dev.jysh.shell.syntax.Names;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** The parameters that the shell itself keeps, such as {@code $?}, {@code $1} and {@code $RANDOM}. */
final class SpecialParameters {
    private SpecialParameters() {}

    /** For a name that is a digit or a sign; null if it is unset. */
    static @Nullable Value signed(String name, ShellState state) {
        List<String> arguments = state.arguments();
        return switch (name) {
            case "@", "*" -> Value.of(Value.Kind.LIST, arguments);
            case "#" -> number(arguments.size());
            case "?" -> number(state.status());
            case "$" -> number(ThisProcess.pid());
            case "!" -> state.lastBackground() == 0 ? null : number(state.lastBackground());
            case "-" -> text(flags(state));
            default -> {
                int index = Names.isNumber(name) ? Integer.parseInt(name) : Integer.MAX_VALUE;
                yield index > arguments.size()
                        ? null
                        : text(index == 0 ? state.scriptName() : arguments.get(index - 1));
            }
        };
    }

    /** For a name that no variable has; null if bash has no such variable either, or keeps it to itself. */
    static @Nullable Value named(String name, ShellState state, @Nullable Excerpt place) {
        return switch (name) {
            case "RANDOM" -> number(ThreadLocalRandom.current().nextInt(1 << 15));
            case "SRANDOM" -> number(ThreadLocalRandom.current().nextLong(1L << 32));
            case "SECONDS" -> number(state.session().secondsRunning());
            case "EPOCHSECONDS" -> number(System.currentTimeMillis() / 1000);
            case "EPOCHREALTIME" ->
                text(BigDecimal.valueOf(System.currentTimeMillis() * 1000, 6).toPlainString());
            case "LINENO" -> number(place == null ? 1 : place.line());
            case "UID", "EUID" -> number(ThisProcess.userId());
            case "PPID" -> number(ThisProcess.parentPid());
            case "BASHPID" -> number(ThisProcess.pid());
            case "BASH_SOURCE" -> text(state.scriptName());
            case "HOSTNAME" -> text(ThisProcess.hostName());
            case "OSTYPE" -> text("linux-gnu");
            case "HOSTTYPE" -> text(System.getProperty("os.arch").replace("amd64", "x86_64"));
            case "IFS" -> text(" \t\n");
            case "OPTIND" -> number(1);
            case "PS4" -> text("+ ");
            case "COLUMNS", "LINES" -> windowSize(name, state);
            case "LA" -> text(state.session().exchanges().lastWord());
            case "PIPESTATUS" -> {
                List<String> statuses = new ArrayList<>();
                for (int status : state.pipeStatuses()) {
                    statuses.add(Integer.toString(status));
                }
                yield Value.of(Value.Kind.LIST, statuses);
            }
            default -> null;
        };
    }

    /** As in bash, only an interactive shell has them. */
    private static @Nullable Value windowSize(String name, ShellState state) {
        Tty.Size size = new Tty(Descriptor.inherited(0)).size();
        int value = name.equals("LINES") ? size.rows() : size.columns();
        return state.session().interactive() && value > 0 ? number(value) : null;
    }

    private static String flags(ShellState state) {
        StringBuilder letters = new StringBuilder();
        for (Flag flag : Flag.values()) {
            if (flag.letter() != 0 && state.flags().contains(flag)) {
                letters.append(flag.letter());
            }
        }
        return letters
                + (state.session().interactive() ? "i" : "")
                + (state.jobs().hasControl() ? "m" : "");
    }

    private static Value number(long value) {
        return text(Long.toString(value));
    }

    private static Value text(String value) {
        return Value.of(Value.Kind.SH_TEXT, value);
    }
}
