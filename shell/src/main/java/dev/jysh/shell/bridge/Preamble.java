package dev.jysh.shell.bridge;

import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyDict;
import dev.jysh.lang.value.PyIterator;
import dev.jysh.lang.value.PySequence;
import dev.jysh.rehash.Alias;
import dev.jysh.shell.state.AliasText;
import dev.jysh.shell.state.Origins;
import dev.jysh.shell.state.ShellState;
import dev.jysh.shell.state.Variables;
import dev.jysh.shell.syntax.Names;
import dev.jysh.shell.values.JoinedText;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes the commands that give a new bash this shell's functions, variables, aliases and arguments. */
final class Preamble {
    /** Variables that bash keeps for itself, besides those that start with {@code BASH}. */
    private static final Set<String> OWN_NAMES = Set.of(
            "_",
            "COMP_WORDBREAKS",
            "DIRSTACK",
            "EPOCHREALTIME",
            "EPOCHSECONDS",
            "EUID",
            "FUNCNAME",
            "GROUPS",
            "HISTCMD",
            "LINENO",
            "PIPESTATUS",
            "PPID",
            "RANDOM",
            "SECONDS",
            "SHELLOPTS",
            "SRANDOM",
            "UID");

    /** What bash changes or acts on as it starts, and so gets from the preamble instead of its environment. */
    static final List<String> HELD_BACK = List.of("BASH_ENV", "IFS", "OPTIND", "PS1", "PS2", "PS4", "SHLVL");

    /** A larger value goes only to code that names it, so that one big capture does not slow every loop. */
    private static final int SMALL_ITEMS = 200;

    private static final int SMALL_TEXT = 32 * 1024;

    private final SystemShell shell;
    private final Variables variables;
    private final ShellState state;
    private final Mentions mentions;
    private final StringBuilder out = new StringBuilder();

    Preamble(SystemShell shell, Variables variables, Mentions mentions) {
        this.shell = shell;
        this.variables = variables;
        this.state = variables.state();
        this.mentions = mentions;
    }

    static boolean isBashsOwn(String name) {
        return OWN_NAMES.contains(name)
                || name.startsWith("__jysh")
                || (name.startsWith("BASH") && !name.equals("BASH_REMATCH") && !name.equals("BASH_ENV"));
    }

    /** Aliases come last: they were expanded in the functions when those were first read. */
    String write(Map<String, List<String>> extraLists) {
        if (shell.isBash()) {
            line("shopt -s extglob globstar expand_aliases");
        }
        for (String definition : state.bash().functions().values()) {
            line(definition);
        }
        for (String name : HELD_BACK) {
            String value = state.environment().get(name);
            if (value != null) {
                line("export " + name + "=" + shell.quote(value));
            }
        }
        for (String name : state.environment().promised()) {
            line("export " + name);
        }
        for (String name : variables.scope().names()) {
            variable(name);
        }
        for (Map.Entry<String, List<String>> list : extraLists.entrySet()) {
            list(list.getKey(), list.getValue());
        }
        for (String declaration : state.bash().declarations().values()) {
            line(declaration + " 2>/dev/null");
        }
        for (String setting : state.bash().settings().values()) {
            line(setting);
        }
        List<String> stack = shell.isBash() ? state.directories().stack() : List.of();
        for (int i = stack.size() - 1; i >= 0; i--) {
            line("\\builtin pushd -n " + shell.quote(stack.get(i)) + " >/dev/null");
        }
        line("\\set -- " + words(state.arguments()));
        aliases();
        return out.toString();
    }

    private void variable(String name) {
        Object value = variables.find(name);
        if (value == null || !Names.isName(name) || isBashsOwn(name) || Py.isCallable(value)) {
            return;
        }
        boolean ofCode = variables.origin(name) == Origins.Origin.CODE;
        boolean wanted = mentions.has(name) || !ofCode;
        if (ofCode) {
            state.bash().declarations().remove(name);
        }
        if (state.bash().declarations().containsKey(name)
                || (state.environment().containsKey(name) && !wanted)) {
            return;
        }
        String text = Py.text(value);
        if (value instanceof JoinedText && !wanted) {
            return;
        } else if (text != null || Py.isNumber(value)) {
            if (wanted || text == null || text.length() <= SMALL_TEXT) {
                text(name, Py.str(value));
            }
        } else if (value instanceof PyDict dict) {
            if (wanted && shell.isBash()) {
                dict(name, dict);
            }
        } else if (value instanceof PySequence list ? wanted || list.size() <= SMALL_ITEMS : wanted) {
            // Reading an iterator would use it up.
            List<String> items = value instanceof PyIterator ? null : variables.items(value);
            if (items != null) {
                list(name, items);
            } else {
                text(name, Py.str(value));
            }
        }
    }

    private void text(String name, String text) {
        line((shell.isBash() ? "declare -- " : "") + name + "=" + shell.quote(text));
    }

    private void list(String name, List<String> items) {
        if (shell.isBash()) {
            line("declare -a " + name + "=(" + words(items) + ") 2>/dev/null");
        } else {
            text(name, String.join(" ", items));
        }
    }

    private void dict(String name, PyDict dict) {
        StringBuilder entries = new StringBuilder();
        List<Object> values = dict.values();
        int index = 0;
        for (Object key : dict.keys()) {
            String value = variables.text(values.get(index++));
            if (!Py.str(key).isEmpty()) {
                entries.append(" [" + shell.quote(Py.str(key)) + "]=" + shell.quote(value));
            }
        }
        line("declare -A " + name + "=(" + entries + ")");
    }

    private void aliases() {
        for (Alias alias : state.aliases().all()) {
            String text = AliasText.replacement(alias);
            if (text != null) {
                line("alias " + (shell.isBash() ? "-- " : "") + shell.quote(alias.name() + "=" + text));
            } else if (alias instanceof Alias.Template template && mentions.has(alias.name())) {
                String body = "unset -f " + alias.name() + "; eval " + shell.quote(AliasText.body(template));
                line(alias.name() + "() (" + body + ")");
            }
        }
    }

    private String words(List<String> words) {
        StringBuilder joined = new StringBuilder();
        for (String word : words) {
            joined.append(shell.quote(word)).append(' ');
        }
        return joined.toString();
    }

    private void line(String line) {
        out.append(line).append('\n');
    }
}
