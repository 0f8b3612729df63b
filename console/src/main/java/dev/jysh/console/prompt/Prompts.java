package dev.jysh.console.prompt;

import dev.jysh.console.editor.Look;
import dev.jysh.console.screen.Ansi;
import dev.jysh.console.screen.Role;
import dev.jysh.console.screen.StyledText;
import dev.jysh.console.screen.Theme;
import dev.jysh.profiles.Option;
import dev.jysh.profiles.OptionFunction;
import dev.jysh.profiles.Options;
import dev.jysh.shell.state.ShellState;
import dev.jysh.text.Printable;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/** The prompts, from the options as they are now. One that fails is reported once, and its default stands in. */
public final class Prompts {
    private final ShellState state;
    private final UserCode code;
    private final Colors colors;
    private final Consumer<String> warnings;
    private final Map<Option<?>, Object> failed = new HashMap<>();
    private int status;
    private long millis;
    private int columns = 80;
    private int inputWidth;

    public Prompts(ShellState state, UserCode code, Consumer<String> warnings) {
        this.state = state;
        this.code = code;
        this.colors = new Colors(state.settings(), state.environment(), warnings);
        this.warnings = warnings;
    }

    /** Notes how the last input went. */
    public void after(int exitStatus, long duration) {
        status = exitStatus;
        millis = duration;
    }

    /** The prompts around the next input, in a terminal of this width. */
    public Look look(int width) {
        columns = width;
        int number = state.session().exchanges().nextNumber();
        StyledText input = StyledText.fromAnsi(fill(Options.PROMPT_INPUT, number, Role.PROMPT));
        inputWidth = input.width();
        String right = fill(Options.PROMPT_RIGHT, number, Role.NOTE).replace('\n', ' ');
        return new Look(
                input,
                aligned(fill(Options.PROMPT_CONTINUATION, number, Role.PROMPT)),
                StyledText.fromAnsi(right).stripTrailing(),
                colors.theme());
    }

    /** What comes before the running input's result. */
    public StyledText output() {
        return StyledText.fromAnsi(fill(Options.PROMPT_OUTPUT, running(), Role.OUTPUT));
    }

    /** What comes before the call that autocall made of the running input. */
    public StyledText rewrite() {
        return aligned(fill(Options.PROMPT_REWRITE, running(), Role.PROMPT));
    }

    /** The window's title, with nothing in it that could command the terminal. */
    public String title() {
        return Printable.escape(Ansi.strip(fill(Options.PROMPT_TITLE, running() + 1, Role.PROMPT)));
    }

    public String host() {
        return HostName.read();
    }

    private int running() {
        return state.session().exchanges().nextNumber() - 1;
    }

    /** Ends a prompt where the input prompt ends, so that the lines of a block stand under each other. */
    private StyledText aligned(String prompt) {
        StyledText text = StyledText.fromAnsi(prompt);
        boolean wanted = state.settings().get(Options.PROMPT_ALIGN) && inputWidth <= columns * 2 / 3;
        return wanted && text.width() > 0
                ? new StyledText().pad(inputWidth - text.width(), "").add(text)
                : text;
    }

    private String fill(Option<Object> option, int number, Role role) {
        Object value = state.settings().get(option);
        Facts facts = new Facts(state, number, columns, status, millis);
        Theme theme = colors.theme();
        String text;
        try {
            text = value instanceof OptionFunction function
                    ? Ansi.keepStyles(code.call(function))
                    : new Template((String) value, facts, code, theme, role).fill();
        } catch (UserCode.Failure e) {
            if (failed.put(option, value) != value) {
                warnings.accept(option.name() + ": " + e.getMessage() + "; using the default");
            }
            text = new Template((String) option.defaultValue(), facts, code, theme, role).fill();
        }
        return theme.hasColor() ? text : Ansi.strip(text);
    }
}
