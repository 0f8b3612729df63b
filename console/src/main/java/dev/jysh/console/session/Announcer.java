package dev.jysh.console.session;

import dev.jysh.console.editor.Look;
import dev.jysh.console.prompt.Prompts;
import dev.jysh.console.screen.StyledText;
import dev.jysh.console.terminal.Device;
import dev.jysh.console.terminal.Marks;
import dev.jysh.profiles.ColorScheme;
import dev.jysh.profiles.Options;
import dev.jysh.shell.state.ShellState;

/** Tells the terminal its title and directory, and where prompts and output start and end. */
public final class Announcer {
    private final ShellState state;
    private final Prompts prompts;
    private final Device device;
    private String title = "";

    public Announcer(ShellState state, Prompts prompts, Device device) {
        this.state = state;
        this.prompts = prompts;
        this.device = device;
    }

    /** Tells the terminal where the shell is, and gives the prompts for a new input. */
    Look prompt() {
        Look look = prompts.look(device.columns());
        title = takesMarks() ? prompts.title() : "";
        // Each time, since the last program may have set both to something of its own.
        String news = title.isEmpty() ? "" : Marks.title(title);
        if (!wantsMarks()) {
            device.write(news);
            return look;
        }
        device.write(news + Marks.directory(prompts.host(), state.directories().current()));
        StyledText input =
                StyledText.fromAnsi(Marks.PROMPT_START).add(look.input()).add(StyledText.fromAnsi(Marks.PROMPT_END));
        return new Look(input, look.continuation(), look.right(), look.theme());
    }

    /** Only the first word goes into the title, which others may see and the rest may be secret. */
    public void starting(String input) {
        String text = input.strip();
        int end = 0;
        while (end < text.length() && " \t\n=(;|&".indexOf(text.charAt(end)) < 0) {
            end++;
        }
        device.write((title.isEmpty() ? "" : Marks.title(text.substring(0, end) + " " + title))
                + (wantsMarks() ? Marks.OUTPUT_START : ""));
    }

    public void ended(int status) {
        device.write(wantsMarks() ? Marks.outputEnd(status) : "");
    }

    private boolean takesMarks() {
        return !ColorScheme.isDumb(state.environment())
                && Marks.areSafeFor(state.environment().getOrDefault("TERM", ""));
    }

    private boolean wantsMarks() {
        return takesMarks() && state.settings().get(Options.PROMPT_MARKS);
    }
}
