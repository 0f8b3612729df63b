package dev.jysh.shell.tab;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A program that runs the command in its arguments.
 *
 * @param valued its options that take the next word, with spaces around each
 * @param operands how many words of its own stand between its options and the command
 */
record Wrapper(String valued, int operands) {
    private static final Wrapper PLAIN = new Wrapper("", 0);

    /** Null for a program that is no wrapper. */
    static @Nullable Wrapper named(String program) {
        return switch (program) {
            case "sudo" ->
                new Wrapper(
                        " -C -D -g -h -p -R -r -T -t -U -u --close-from --chdir --group --host --prompt --chroot --role"
                                + " --command-timeout --type --other-user --user ",
                        0);
            case "doas" -> new Wrapper(" -a -C -u ", 0);
            case "env" -> new Wrapper(" -C -S -u --chdir --split-string --unset ", 0);
            case "time" -> new Wrapper(" -f -o --format --output ", 0);
            case "xargs" ->
                new Wrapper(
                        " -a -d -E -I -L -n -P -s --arg-file --delimiter --max-args --max-procs --max-chars"
                                + " --process-slot-var ",
                        0);
            case "nice" -> new Wrapper(" -n --adjustment ", 0);
            case "ionice" -> new Wrapper(" -c -n -p -P -u --class --classdata ", 0);
            case "stdbuf" -> new Wrapper(" -i -o -e ", 0);
            case "watch" -> new Wrapper(" -n -q --interval --equexit ", 0);
            case "strace", "ltrace" -> new Wrapper(" -a -b -e -E -I -o -O -p -P -s -S -u -X ", 0);
            case "exec" -> new Wrapper(" -a ", 0);
            case "timeout" -> new Wrapper(" -k -s --kill-after --signal ", 1);
            case "flock" -> new Wrapper(" -E -w --timeout --conflict-exit-code ", 1);
            case "chroot", "taskset", "chrt" -> new Wrapper("", 1);
            case "command", "builtin", "nohup", "setsid", "fakeroot", "valgrind", "chronic", "unbuffer" -> PLAIN;
            default -> null;
        };
    }

    /**
     * Where the command starts among the words before the cursor: their number if it starts at the cursor, and more if
     * the cursor is still in the wrapper's own arguments.
     */
    int command(List<String> words) {
        int at = 1;
        while (at < words.size() && words.get(at).startsWith("-")) {
            String word = words.get(at++);
            if (word.equals("--")) {
                break;
            }
            at += takesNext(word) ? 1 : 0;
        }
        at += operands;
        while (at < words.size() && words.get(at).indexOf('=') > 0) {
            at++;
        }
        return at;
    }

    private boolean takesNext(String word) {
        if (word.startsWith("--")) {
            return valued.contains(" " + word + " ");
        }
        for (int i = 1; i < word.length(); i++) {
            if (valued.contains(" -" + word.charAt(i) + " ")) {
                return i == word.length() - 1;
            }
        }
        return false;
    }
}
