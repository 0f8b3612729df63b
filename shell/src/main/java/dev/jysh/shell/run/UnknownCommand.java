package dev.jysh.shell.run;

import dev.jysh.lang.value.PyList;
import dev.jysh.shell.state.Hook;
import dev.jysh.shell.state.ShellState;
import dev.jysh.shell.syntax.Excerpt;
import dev.jysh.text.Suggestions;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Says that a first word stands for nothing, unless a hook deals with it. */
final class UnknownCommand {
    private UnknownCommand() {}

    static int report(Context context, Excerpt place, List<String> words) {
        String word = words.get(0);
        ShellState state = context.state();
        String file = word.isEmpty()
                ? null
                : state.session()
                        .paths()
                        .findFile(
                                word,
                                state.environment().searchPath(),
                                state.directories().current());
        if (file != null) {
            context.complain(place, file + ": Permission denied");
            return 126;
        } else if (word.startsWith("%")) {
            List<String> magics = new ArrayList<>();
            for (String name : context.engine().magics().names()) {
                magics.add(name.startsWith("%") ? name : "%" + name);
            }
            context.complain(place, word + ": no such magic" + Suggestions.hint(word, magics));
            return 127;
        }
        Object answer = context.runner().callHook(Hook.COMMAND_NOT_FOUND, PyList.copyOf(words));
        if (answer != null) {
            return answer instanceof Long status ? (int) (status & 0xFF) : 127;
        }
        Set<String> known = new Lookup(context).names();
        known.addAll(context.scope().names());
        boolean here = !word.isEmpty() && Files.isExecutable(state.directories().resolve(word));
        String hint = !here
                ? Suggestions.hint(word, known)
                : Files.isDirectory(state.directories().resolve(word))
                        ? " (did you mean 'cd " + word + "'?)"
                        : " (did you mean './" + word + "'?)";
        context.complain(place, word + ": not a command or a variable" + hint);
        return 127;
    }
}
