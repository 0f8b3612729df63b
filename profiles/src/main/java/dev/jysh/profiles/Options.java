package dev.jysh.profiles;

import dev.jysh.text.Printable;
import dev.jysh.text.Suggestions;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Every option, declared once. The configuration file, the command line, {@code %config}, completion and the reference
 * page all come from these lines. This class loads before the first prompt, so a declaration holds only constants.
 */
public final class Options {
    /** Filled while the class loads, by the declarations below. */
    private static final List<Option<?>> ALL = new ArrayList<>();

    public static final Option<Boolean> AUTOMAGIC =
            flag("Shell.automagic", true, "Whether a magic can be called without its %.");
    public static final Option<String> AUTOCALL = choice(
            "Shell.autocall",
            "smart",
            List.of("off", "smart", "full"),
            "Whether `f 1, 2` calls f. With 'full', a function's bare name calls it in scripts too.");
    public static final Option<Boolean> PATH_PROGRAMS = flag(
            "Shell.path_programs",
            true,
            "Whether programs on PATH run by their bare names. If not, they need ! until %rehashx.");
    public static final Option<String> XMODE =
            choice("Shell.xmode", "context", List.of("plain", "context", "verbose"), "How much a traceback shows.");
    public static final Option<Boolean> PPRINT =
            flag("Shell.pprint", true, "Whether long results are laid out over several lines.");
    public static final Option<Boolean> SYSTEM_VERBOSE =
            flag("Shell.system_verbose", false, "Whether each command is shown, expanded, before it runs.");
    public static final Option<Long> CACHE_SIZE = count("Shell.cache_size", 1000, "How many results Out and _N keep.");
    public static final Option<String> EDITOR =
            text("Shell.editor", "", "The command that %edit runs. If empty: $VISUAL, $EDITOR, then vi.");

    public static final Option<Long> CAPTURE_LIMIT =
            size("Shell.capture_limit", 1L << 30, "The most output that one capture may keep.");

    public static final Option<List<String>> HOSTS = textList(
            "Parallel.hosts", List.of(), "The machines that %px and .each(hosts=True) use, as ssh names them.");

    public static final Option<Long> COMPLETION_DEADLINE =
            count("Completion.deadline", 1000, "How many milliseconds Tab waits before a search goes on without it.");

    public static final Option<Boolean> STORE_RESTORE =
            flag("Store.restore", true, "Whether what %store kept comes back at an interactive start.");

    public static final Option<Object> PROMPT_INPUT =
            textOrFunction("Prompt.input", "\\{venv}[\\{dir}]|\\N> ", "The prompt for a new input.");
    public static final Option<Object> PROMPT_CONTINUATION =
            textOrFunction("Prompt.continuation", "|\\D> ", "The prompt for an input's further lines.");
    public static final Option<Object> PROMPT_REWRITE =
            textOrFunction("Prompt.rewrite", "--> ", "What comes before the call that autocall made of an input.");
    public static final Option<Object> PROMPT_RIGHT = textOrFunction(
            "Prompt.right", "\\{status}\\{duration}\\{branch}", "What stands at the right edge while there is room.");
    public static final Option<Object> PROMPT_TITLE =
            textOrFunction("Prompt.title", "\\w", "The window's title. If empty, the title is left alone.");
    public static final Option<Boolean> PROMPT_ALIGN =
            flag("Prompt.align", true, "Whether the continuation and rewrite prompts end where the input prompt does.");
    public static final Option<Double> PROMPT_SLOW =
            seconds("Prompt.slow", 2, "From how many seconds on the prompt shows how long an input ran.");
    public static final Option<Boolean> PROMPT_MARKS = flag(
            "Prompt.marks",
            true,
            "Whether the terminal is told the directory (OSC 7) and where prompts are (OSC 133).");
    public static final Option<Object> PROMPT_OUTPUT =
            textOrFunction("Prompt.output", "<\\N> ", "What comes before a result.");

    public static final Option<String> COLORS_SCHEME = choice(
            "Colors.scheme",
            "auto",
            List.of("auto", "neutral", "linux", "lightbg", "nocolor"),
            "The colours. 'auto' is neutral, or nocolor if NO_COLOR is set.");
    public static final Option<Map<String, String>> COLORS_STYLES =
            textMap("Colors.styles", "Changes to the scheme, such as {'command': 'bold blue'}.");

    public static final Option<String> EDITOR_MODE = choice(
            "Editor.mode",
            "inputrc",
            List.of("inputrc", "emacs", "vi"),
            "The editing keys. 'inputrc' is emacs unless ~/.inputrc asks for vi.");
    public static final Option<Map<String, Object>> EDITOR_KEYS =
            actionMap("Editor.keys", "Keys and what they do: an action's name, \"text to type\", or a function.");
    public static final Option<Boolean> EDITOR_AUTOINDENT =
            flag("Editor.autoindent", true, "Whether a new line of a block is indented for you.");
    public static final Option<Boolean> EDITOR_HIGHLIGHT =
            flag("Editor.highlight", true, "Whether the input is coloured as it is typed.");
    public static final Option<Boolean> EDITOR_SUGGEST =
            flag("Editor.suggest", true, "Whether the rest of a past input is offered in grey.");
    public static final Option<Object> EDITOR_ENTER = textOrFunction(
            "Editor.enter",
            "complete",
            "When Enter runs the input: once it is 'complete', 'always', after a 'blank' line, or when a function of the"
                    + " text gives True.");

    private Options() {}

    /** The options, in the order of their declarations. */
    public static List<Option<?>> all() {
        return List.copyOf(ALL);
    }

    /** The option with a full name. If there is none, the error suggests one. */
    public static Option<?> named(String name) throws OptionException {
        List<String> names = new ArrayList<>();
        String elsewhere = "";
        for (Option<?> option : ALL) {
            if (option.name().equals(name)) {
                return option;
            }
            names.add(option.name());
            if (option.name().endsWith("." + name.substring(name.indexOf('.') + 1))) {
                elsewhere = " (did you mean '" + option.name() + "'?)";
            }
        }
        if (name.indexOf('.') < 0 && elsewhere.isEmpty()) {
            Set<String> sections = new LinkedHashSet<>();
            ALL.forEach(option -> sections.add(option.section()));
            elsewhere = "; an option is Section.name, and the sections are " + String.join(", ", sections);
        }
        String hint = Suggestions.hint(name, names);
        throw new OptionException("no option '" + Printable.escape(name) + "'" + (hint.isEmpty() ? elsewhere : hint));
    }

    static Option<Boolean> flag(String name, boolean value, String help) {
        return declare(name, OptionType.FLAG, value, help);
    }

    static Option<Long> count(String name, long value, String help) {
        return declare(name, OptionType.COUNT, value, help);
    }

    static Option<Long> size(String name, long bytes, String help) {
        return declare(name, OptionType.SIZE, bytes, help);
    }

    static Option<Double> seconds(String name, double value, String help) {
        return declare(name, OptionType.SECONDS, value, help);
    }

    static Option<String> text(String name, String value, String help) {
        return declare(name, OptionType.TEXT, value, help);
    }

    /** The value is a String or an {@link OptionFunction}. */
    static Option<Object> textOrFunction(String name, String value, String help) {
        return declare(name, OptionType.TEXT_OR_FUNCTION, value, help);
    }

    static Option<List<String>> textList(String name, List<String> value, String help) {
        return declare(name, OptionType.TEXT_LIST, value, help);
    }

    static Option<Map<String, String>> textMap(String name, String help) {
        return declare(name, OptionType.TEXT_MAP, Map.of(), help);
    }

    /** Each value is a String or an {@link OptionFunction}. */
    static Option<Map<String, Object>> actionMap(String name, String help) {
        return declare(name, OptionType.ACTION_MAP, Map.of(), help);
    }

    static Option<String> choice(String name, String value, List<String> choices, String help) {
        Option<String> option = new Option<>(name, OptionType.CHOICE, value, choices, help);
        ALL.add(option);
        return option;
    }

    private static <T> Option<T> declare(String name, OptionType type, T value, String help) {
        Option<T> option = new Option<>(name, type, value, List.of(), help);
        ALL.add(option);
        return option;
    }
}
