package dev.jysh.shell.bridge;

import dev.jysh.shell.state.Flag;
import dev.jysh.shell.state.ShellState;
import java.util.List;
import java.util.StringJoiner;

/**
 * The sh around the user's code, which writes a {@link Report} before and after it. The report goes to a file in jysh's
 * memory by way of {@code /proc}, so that no program that the code starts inherits a descriptor for it.
 */
final class Driver {
    static final String COMPLETED = "completed";

    private static final List<String> BASH_LISTINGS = List.of(
            "declare -p",
            "alias",
            "shopt -p; \\builtin shopt -po",
            "trap -p",
            "umask",
            "pwd",
            "dirs -l -p",
            "complete -p");
    private static final List<String> SH_LISTINGS =
            List.of("set; \\command export -p", "alias", ":", "trap", "umask", "pwd", ":", ":");

    private final SystemShell shell;
    private final String prefix;

    Driver(SystemShell shell) {
        this.shell = shell;
        prefix = shell.isBash() ? "\\builtin " : "\\command ";
    }

    /** What follows {@code -c}. It is one line, so that the code's lines keep their numbers in bash's messages. */
    String commandLine(int descriptor, boolean ignoresErrors) {
        String load = shell.isBash() ? "eval \"$(</dev/fd/" + descriptor + ")\"" : ". /dev/fd/" + descriptor;
        return load + "; \\eval \"$__jysh_code\"" + (ignoresErrors ? " && :" : "") + "; \\eval \"$__jysh_done\"";
    }

    /** The commands that define the code to run, which first restores the flags and {@code $?}. */
    String code(String script, int line, ShellState state, boolean reports) {
        StringBuilder code = new StringBuilder();
        for (Flag flag : Flag.values()) {
            if (state.flags().contains(flag) && flag != Flag.XTRACE && (shell.isBash() || flag.letter() != 0)) {
                code.append(flag.ofSet() ? "\\set -o " : "\\shopt -s ")
                        .append(flag.word())
                        .append("; ");
            }
        }
        String trace = state.flags().contains(Flag.XTRACE) ? "\\set -x; " : "";
        code.append("{ " + trace + statuses(script, state) + "; } 2>/dev/null; ");
        code.append("\n".repeat(line - 1)).append(script);
        if (reports) {
            code.append("\n\n{ __jysh_rc=$? __jysh_flags=$-; \\set +eux; } 2>/dev/null");
        }
        return "__jysh_status() { return \"$1\"; }\n__jysh_code=" + shell.quote(code.toString()) + "\n";
    }

    /** A command that leaves {@code $?} and {@code PIPESTATUS} as they are here, and that {@code set -e} passes over. */
    private static String statuses(String script, ShellState state) {
        if (state.pipeStatuses().size() < 2 || !script.contains("PIPESTATUS")) {
            return "__jysh_status " + state.status() + " && :";
        }
        StringJoiner pipeline = new StringJoiner(" | ");
        for (int status : state.pipeStatuses()) {
            pipeline.add("__jysh_status " + status);
        }
        return pipeline + " && " + pipeline;
    }

    /** For code whose changes nobody wants. */
    String plainEnding() {
        return "__jysh_done='{ \\exit; } 2>/dev/null'\n";
    }

    /**
     * Reports now, and arranges to report again however the code ends. *
     * @param tidying commands that remove what the report should not show
     * @param handOver commands for after the report, if the code ran to its end
     */
    String reporting(String file, String tidying, String handOver) {
        String listings = sections(shell.isBash() ? BASH_LISTINGS : SH_LISTINGS);
        String functions =
                sections(shell.isBash() ? List.of("declare -F", "declare -f", "jobs -p") : List.of(":", ":", ":"));
        String after = "{ " + tidying + listings + functions + prefix
                + "printf '%s\\0' \"$__jysh_how\" \"$__jysh_flags\" \"$!\" \"$@\"; } >>" + file + " 2>/dev/null";
        String early =
                "{ __jysh_rc=$? __jysh_flags=$- __jysh_how=${BASH_COMMAND-exit}; \\set +eux; } 2>/dev/null; " + after;
        String done = "{ __jysh_rc=${__jysh_rc-$?} __jysh_flags=${__jysh_flags-$-} __jysh_how=" + COMPLETED
                + "; \\set +eux; } 2>/dev/null; " + after + "; " + prefix + "trap - EXIT ERR 2>/dev/null; ";
        return "__jysh_done=" + shell.quote(done + handOver + "\\exit $__jysh_rc") + "\n"
                + "__jysh_early=" + shell.quote(early) + "\n\\trap '\\eval \"$__jysh_early\"' EXIT\n"
                + "{ " + listings + "} >>" + file + " 2>/dev/null\n";
    }

    private String sections(List<String> commands) {
        StringBuilder text = new StringBuilder();
        for (String command : commands) {
            text.append(prefix + command + "; " + prefix + "printf '\\0'; ");
        }
        return text.toString();
    }
}
