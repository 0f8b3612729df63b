package dev.jysh.shell.bridge;

import dev.jysh.jobs.SignalNames;
import dev.jysh.lang.value.PyDict;
import dev.jysh.lang.value.PyList;
import dev.jysh.profiles.Options;
import dev.jysh.rehash.Alias;
import dev.jysh.shell.bridge.Report.Fact;
import dev.jysh.shell.bridge.Report.Listing;
import dev.jysh.shell.state.BashState;
import dev.jysh.shell.state.Flag;
import dev.jysh.shell.state.ShellState;
import dev.jysh.shell.state.Traps;
import dev.jysh.shell.state.Variables;
import dev.jysh.shell.syntax.Names;
import dev.jysh.shell.syntax.Quoting;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes in this shell the changes that a {@link Report} shows. What bash left alone stays as it is here. */
final class Changes {
    /** Options that would act on the driver, or that mean nothing without a prompt of bash's own. */
    private static final Set<String> DROPPED_OPTIONS =
            Set.of("verbose", "noexec", "onecmd", "monitor", "history", "histexpand", "extdebug", "emacs", "vi");

    private final Report report;
    private final SystemShell shell;
    private final Variables variables;
    private final ShellState state;

    Changes(Report report, SystemShell shell, Variables variables) {
        this.report = report;
        this.shell = shell;
        this.variables = variables;
        this.state = variables.state();
    }

    /** Throws if bash ended in a directory that cannot be entered, once all else is applied. */
    void apply() throws IOException {
        if (report.changed(Listing.ALIASES)) {
            aliases();
        }
        if (report.changed(Listing.COMPLETIONS)) {
            completions();
        }
        if (report.changed(Listing.TRAPS)) {
            traps();
        }
        if (report.changed(Listing.UMASK)) {
            state.setUmask(Integer.parseInt(report.after(Listing.UMASK).strip(), 8));
        }
        if (report.changed(Listing.STACK)) {
            List<String> stack = List.of(report.after(Listing.STACK).split("\n"));
            state.directories().stack().clear();
            state.directories().stack().addAll(stack.subList(1, stack.size()));
        }
        if (report.get(Fact.ENDING).equals(Driver.COMPLETED)) {
            state.setArguments(report.arguments());
        }
        if (Names.isNumber(report.get(Fact.LAST_BACKGROUND))) {
            state.setLastBackground(Long.parseLong(report.get(Fact.LAST_BACKGROUND)));
        }
        options();
        if (shell.isBash()) {
            functions();
        }
        variables();
        String directory = report.after(Listing.DIRECTORY);
        if (report.changed(Listing.DIRECTORY) && directory.startsWith("/")) {
            state.directories().change(directory.substring(0, directory.length() - 1));
        }
    }

    private void variables() {
        Map<String, Declaration> before = declarations(report.before(Listing.VARIABLES));
        for (Declaration now : declarations(report.after(Listing.VARIABLES)).values()) {
            Declaration old = before.remove(now.name());
            if (!Preamble.isBashsOwn(now.name())
                    && (old == null || !old.source().equals(now.source()))) {
                variable(now);
            }
        }
        for (String name : before.keySet()) {
            if (!Preamble.isBashsOwn(name)) {
                variables.unset(name);
            }
        }
    }

    private Map<String, Declaration> declarations(String listing) {
        if (shell.isBash()) {
            return new QuotedText(listing).declarations();
        }
        Map<String, Declaration> found = new LinkedHashMap<>();
        for (List<String> words : new QuotedText(listing).commands()) {
            String[] pair = words.get(words.size() - 1).split("=", 2);
            Map<String, String> value = pair.length > 1 ? Map.of("0", pair[1]) : Map.of();
            found.put(pair[0], new Declaration(pair[0], words.size() > 1 ? "x" : "", value, words.toString()));
        }
        return found;
    }

    private void variable(Declaration now) {
        String name = now.name();
        boolean array = now.has('a') || now.has('A');
        state.bash().declarations().remove(name);
        if (!now.has('x') || array) {
            state.environment().remove(name);
        }
        if (now.has('A')) {
            variables.set(name, PyDict.copyOf(now.items()));
        } else if (array) {
            variables.set(name, PyList.copyOf(now.items().values()));
        } else if (now.items().isEmpty()) {
            variables.unset(name);
            if (now.has('x')) {
                state.environment().promise(name);
            }
        } else if (now.has('x')) {
            variables.export(name, now.text());
        } else if (now.isPlain()) {
            variables.update(name, now.text());
        } else {
            variables.set(name, now.text());
        }
        if (!now.isPlain()) {
            state.bash().declarations().put(name, now.source());
        }
    }

    /** {@code declare -f} prints the definitions in the order of {@code declare -F}, each under a line of its name. */
    private void functions() {
        Map<String, String> functions = state.bash().functions();
        for (String name : functions.keySet()) {
            state.environment().remove(exportedName(name));
        }
        functions.clear();
        String text = "\n" + report.get(Fact.FUNCTIONS);
        List<List<String>> declared = new QuotedText(report.get(Fact.FUNCTION_NAMES)).commands();
        int end = text.length();
        for (int i = declared.size() - 1; i >= 0; i--) {
            List<String> words = declared.get(i);
            String name = words.get(words.size() - 1);
            int start = text.lastIndexOf("\n" + name + " () \n", end - 1);
            if (start < 0) {
                continue;
            }
            String definition = text.substring(start + 1, end).stripTrailing();
            end = start;
            if (!name.startsWith("__jysh") && !(state.aliases().get(name) instanceof Alias.Template)) {
                functions.put(name, definition);
            }
            int attributes = definition.lastIndexOf("\ndeclare -f");
            if (words.get(1).contains("x") && attributes > 0) {
                String body = definition.substring(definition.indexOf('{', name.length()), attributes);
                state.environment().put(exportedName(name), "() " + body);
            }
        }
    }

    /** The environment's name for a function after {@code export -f}. */
    static String exportedName(String function) {
        return "BASH_FUNC_" + function + "%%";
    }

    private void aliases() {
        Map<String, String> before = aliases(report.before(Listing.ALIASES));
        for (Map.Entry<String, String> now :
                aliases(report.after(Listing.ALIASES)).entrySet()) {
            if (!now.getValue().equals(before.remove(now.getKey()))) {
                state.aliases().define(new Alias.Text(now.getKey(), now.getValue()));
            }
        }
        for (String name : before.keySet()) {
            state.aliases().remove(name);
        }
    }

    private static Map<String, String> aliases(String listing) {
        Map<String, String> found = new HashMap<>();
        for (List<String> words : new QuotedText(listing).commands()) {
            String[] pair = words.get(words.size() - 1).split("=", 2);
            found.put(pair[0], pair[pair.length - 1]);
        }
        return found;
    }

    private void completions() {
        Map<String, String> settings = state.bash().settings();
        settings.keySet().removeIf(subject -> subject.startsWith(BashState.COMPLETION));
        for (List<String> words : new QuotedText(report.after(Listing.COMPLETIONS)).commands()) {
            settings.put(BashState.COMPLETION + words.get(words.size() - 1), Quoting.line(words));
        }
    }

    private void traps() {
        Map<String, String> before = traps(report.before(Listing.TRAPS));
        for (Map.Entry<String, String> now : traps(report.after(Listing.TRAPS)).entrySet()) {
            boolean known = now.getKey().equals(Traps.ERROR) || SignalNames.number(now.getKey()) >= 0;
            if (!now.getValue().equals(before.remove(now.getKey())) && known) {
                state.traps().set(now.getKey(), now.getValue());
            }
        }
        for (String condition : before.keySet()) {
            state.traps().set(condition, null);
        }
    }

    private static Map<String, String> traps(String listing) {
        Map<String, String> found = new HashMap<>();
        for (List<String> words : new QuotedText(listing).commands()) {
            if (words.size() == 4) {
                found.put(words.get(3).startsWith("SIG") ? words.get(3).substring(3) : words.get(3), words.get(2));
            }
        }
        return found;
    }

    private void options() {
        Set<String> on = new HashSet<>();
        Set<String> before =
                new HashSet<>(List.of(report.before(Listing.OPTIONS).split("\n")));
        for (String line : report.after(Listing.OPTIONS).split("\n")) {
            String option = line.substring(line.lastIndexOf(' ') + 1);
            if (line.startsWith("set -o ") || line.startsWith("shopt -s ")) {
                on.add(option);
            }
            if (!before.contains(line) && (line.equals("set -o vi") || line.equals("set -o emacs"))) {
                state.settings().set(Options.EDITOR_MODE, option);
            }
            if (!before.contains(line) && !DROPPED_OPTIONS.contains(option)) {
                state.bash().settings().put(option, line);
            }
        }
        for (Flag flag : Flag.values()) {
            state.bash().settings().remove(flag.word());
            if (flag.letter() != 0 ? report.get(Fact.FLAGS).indexOf(flag.letter()) >= 0 : on.contains(flag.word())) {
                state.flags().add(flag);
            } else if (shell.isBash() || flag.letter() != 0) {
                state.flags().remove(flag);
            }
        }
    }
}
