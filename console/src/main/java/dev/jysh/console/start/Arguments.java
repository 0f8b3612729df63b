package dev.jysh.console.start;

import dev.jysh.shell.state.Flag;
import dev.jysh.text.Printable;
import dev.jysh.text.Suggestions;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The command line of {@code jysh}, read as sh reads its own. It is parsed by hand because a Picocli model costs half
 * as much as all the rest of a start.
 */
public final class Arguments {
    /** What jysh was asked to do. */
    public enum Task {
        /** The prompt on a terminal; otherwise standard input is the script. */
        INPUT,
        FILE,
        TEXT,
        PROFILE,
        DOCTOR,
        HELP,
        HELP_ALL,
        VERSION
    }

    /** A flag of {@code set}, turned on or off. */
    public record Switch(Flag flag, boolean on) {}

    private static final List<String> LONG_FLAGS =
            List.of("--help", "--help-all", "--login", "--logplay", "--profile", "--quick", "--version");

    private final ArrayDeque<String> rest;
    private final List<Switch> switches = new ArrayList<>();
    private final List<String> options = new ArrayList<>();
    private Task task = Task.INPUT;
    private String script = "";
    private String name = "jysh";
    private @Nullable String profile;
    private @Nullable String log;
    private boolean hasText;
    private boolean fromInput;
    private boolean interactive;
    private boolean quick;

    public Arguments(List<String> words) throws UsageException {
        rest = new ArrayDeque<>(words);
        boolean ended = false;
        while (!ended && task == Task.INPUT && !rest.isEmpty() && isFlag(rest.getFirst())) {
            String word = rest.removeFirst();
            if (word.equals("--") || word.equals("-")) {
                ended = true;
            } else if (word.startsWith("--")) {
                readLongFlag(word);
            } else {
                readLetters(word);
            }
        }
        if (task == Task.INPUT) {
            readOperands(ended);
        }
    }

    private static boolean isFlag(String word) {
        return word.startsWith("-") || (word.startsWith("+") && word.length() > 1);
    }

    private void readLongFlag(String word) throws UsageException {
        int equals = word.indexOf('=');
        String flag = equals < 0 ? word : word.substring(0, equals);
        if (flag.indexOf('.') >= 0) {
            options.add(word);
        } else if (flag.equals("--profile")) {
            profile = equals < 0 ? value(flag, "a profile's name") : word.substring(equals + 1);
        } else if (flag.equals("--logplay")) {
            log = equals < 0 ? value(flag, "a file") : word.substring(equals + 1);
        } else {
            switch (word) {
                case "--help" -> task = Task.HELP;
                case "--help-all" -> task = Task.HELP_ALL;
                case "--version" -> task = Task.VERSION;
                case "--login" -> {
                    // The launcher has read the profiles.
                }
                case "--quick" -> quick = true;
                default ->
                    throw LONG_FLAGS.contains(flag)
                            ? new UsageException(flag + " takes no value")
                            : unknown(flag, Suggestions.hint(flag, LONG_FLAGS));
            }
        }
    }

    private void readLetters(String word) throws UsageException {
        boolean on = word.charAt(0) == '-';
        for (int i = 1; i < word.length(); i++) {
            char letter = word.charAt(i);
            if (letter == 'o') {
                String option = value(word.charAt(0) + "o", "a name, such as pipefail");
                Flag flag = option.length() > 1 ? Flag.named(option) : null;
                if (flag == null) {
                    throw unknown(word.charAt(0) + "o " + option, "");
                }
                switches.add(new Switch(flag, on));
            } else if (on && letter == 'p') {
                profile = i + 1 < word.length() ? word.substring(i + 1) : value("-p", "a profile's name");
                return;
            } else if (!on || !readOwnLetter(letter)) {
                Flag flag = Flag.named(String.valueOf(letter));
                if (flag == null) {
                    throw unknown("" + word.charAt(0) + letter, "");
                }
                switches.add(new Switch(flag, on));
            }
        }
    }

    private boolean readOwnLetter(char letter) {
        switch (letter) {
            case 'c' -> hasText = true;
            case 's' -> fromInput = true;
            case 'i' -> interactive = true;
            case 'l' -> {
                // The launcher has read the profiles.
            }
            case 'h' -> task = Task.HELP;
            default -> {
                return false;
            }
        }
        return true;
    }

    private void readOperands(boolean literal) throws UsageException {
        if (hasText) {
            task = Task.TEXT;
            script = value("-c", "the text to run");
            name = rest.isEmpty() ? name : rest.removeFirst();
        } else if (!fromInput && !rest.isEmpty()) {
            script = rest.removeFirst();
            if (!literal && script.equals("profile")) {
                task = Task.PROFILE;
            } else if (!literal && script.equals("doctor")) {
                task = Task.DOCTOR;
                if (!rest.isEmpty()) {
                    throw new UsageException("doctor takes no arguments; for a profile, use 'jysh -p NAME doctor'");
                }
            } else {
                task = Task.FILE;
                name = script;
            }
        }
    }

    private String value(String flag, String what) throws UsageException {
        if (rest.isEmpty()) {
            throw new UsageException(flag + " needs " + what);
        }
        return rest.removeFirst();
    }

    private static UsageException unknown(String flag, String hint) {
        return new UsageException("unknown option '" + Printable.escape(flag) + "'" + hint);
    }

    public Task task() {
        return task;
    }

    /** The file's name, or the text after {@code -c}. */
    public String script() {
        return script;
    }

    /** {@code $0}. */
    public String name() {
        return name;
    }

    /** The script's or the subcommand's arguments. */
    public List<String> operands() {
        return List.copyOf(rest);
    }

    public List<Switch> switches() {
        return switches;
    }

    /** The {@code --Section.option=value} words, whole. */
    public List<String> options() {
        return options;
    }

    /** The profile that was asked for, if any. */
    public @Nullable String profile() {
        return profile;
    }

    /** The log to replay, if any. */
    public @Nullable String log() {
        return log;
    }

    /** Whether {@code -i} was given. */
    public boolean interactive() {
        return interactive;
    }

    public boolean quick() {
        return quick;
    }
}
