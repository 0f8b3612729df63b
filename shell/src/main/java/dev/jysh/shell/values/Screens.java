package dev.jysh.shell.values;

import dev.jysh.jobs.Descriptor;
import dev.jysh.jobs.Tty;
import dev.jysh.lang.value.Task;
import dev.jysh.slist.Screen;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Works out what the user's terminal can show. */
public final class Screens {
    private Screens() {}

    /** The screen of a task's standard output, which has colour only if it is a terminal. */
    static Screen of(Task task) {
        return task.host() instanceof CommandHost shell
                ? shell.screen()
                : of(task.host().environment(), null);
    }

    /** The screen behind a descriptor. If that is no terminal, the size is {@code COLUMNS} by {@code LINES}, or 80 by 24. */
    public static Screen of(Map<String, String> environment, @Nullable Descriptor output) {
        Tty.Size size = output != null && output.isTerminal() ? new Tty(output).size() : null;
        boolean terminal = size != null;
        String term = environment.getOrDefault("TERM", "");
        boolean dumb = term.equals("dumb") || (terminal && term.isEmpty());
        Screen.Colors colors = Screen.Colors.INDEXED;
        if (dumb || !terminal || !environment.getOrDefault("NO_COLOR", "").isEmpty()) {
            colors = Screen.Colors.NONE;
        } else if (List.of("truecolor", "24bit").contains(environment.getOrDefault("COLORTERM", ""))) {
            colors = Screen.Colors.RGB;
        }
        // The Linux console's fonts have no Braille and few blocks.
        boolean unicode = !dumb && !term.equals("linux") && isUtf8(environment);
        return size != null && size.columns() > 0
                ? new Screen(size.columns(), size.rows(), unicode, colors)
                : new Screen(size(environment.get("COLUMNS"), 80), size(environment.get("LINES"), 24), unicode, colors);
    }

    /** With no locale at all, as in most containers, the terminal is still almost sure to be UTF-8. */
    private static boolean isUtf8(Map<String, String> environment) {
        for (String name : List.of("LC_ALL", "LC_CTYPE", "LANG")) {
            String locale = environment.getOrDefault(name, "");
            if (!locale.isEmpty()) {
                return locale.toUpperCase(Locale.ROOT).replace("-", "").contains("UTF8");
            }
        }
        return true;
    }

    private static int size(@Nullable String text, int otherwise) {
        return text != null && text.matches("[1-9][0-9]{0,3}") ? Integer.parseInt(text) : otherwise;
    }
}
