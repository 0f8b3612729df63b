package dev.jysh.shell.run;

import dev.jysh.lang.value.PyList;
import dev.jysh.shell.magic.Meaning;
import dev.jysh.shell.state.Hook;
import dev.jysh.shell.state.ShellState;
import dev.jysh.shell.syntax.Excerpt;
import dev.jysh.text.Suggestions;
import java.nio.file.Files;
import java.nio.file.Path;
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
            context.complain(place, word + ": no such magic" + magicHint(context, word));
            return 127;
        }
        Object answer = context.runner().callHook(Hook.COMMAND_NOT_FOUND, PyList.copyOf(words));
        if (answer != null) {
            return answer instanceof Long status ? (int) (status & 0xFF) : 127;
        }
        context.complain(place, word + ": not a command or a variable" + commandHint(context, word));
        return 127;
    }

    private static String magicHint(Context context, String word) {
        String advice = Instead.of(word);
        if (advice != null) {
            return advice;
        } else if (word.length() > 1 && new Lookup(context).find(word.substring(1), false) instanceof Meaning.Program) {
            return meant(word.substring(1));
        }
        List<String> magics = new ArrayList<>();
        for (String name : context.engine().magics().names()) {
            magics.add(name.startsWith("%") ? name : "%" + name);
        }
        return Suggestions.hint(word, magics);
    }

    private static String commandHint(Context context, String word) {
        String advice = Instead.of(word);
        Path file = context.state().directories().resolve(word);
        if (advice != null) {
            return advice;
        } else if (!word.isEmpty() && Files.isExecutable(file)) {
            return meant((Files.isDirectory(file) ? "cd " : "./") + word);
        } else if (word.equals("cd..") || word.equals("cd-") || word.equals("cd~")) {
            return meant("cd " + word.substring(2));
        }
        Set<String> known = new Lookup(context).names();
        known.addAll(context.scope().names());
        return Suggestions.hint(word, known);
    }

    private static String meant(String line) {
        return " (did you mean '" + line + "'?)";
    }
}
