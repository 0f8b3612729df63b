package dev.jysh.builtins.extending;

import dev.jysh.builtins.config.ConfigValue;
import dev.jysh.lang.syntax.Source;
import dev.jysh.lang.value.Args;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Members;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyObject;
import dev.jysh.lang.value.PyType;
import dev.jysh.lang.value.Task;
import dev.jysh.rehash.Alias;
import dev.jysh.shell.magic.Macro;
import dev.jysh.shell.magic.Runner;
import dev.jysh.shell.state.Hook;
import dev.jysh.shell.state.Hooks;
import dev.jysh.shell.values.SListValue;
import dev.jysh.text.PatternException;
import dev.jysh.text.PythonPattern;
import dev.jysh.text.Suggestions;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** {@code _ip}. It holds nothing: each method acts on the shell of the code that calls it. */
public final class ShellApi extends PyObject {
    private static final PyType TYPE = PyType.of("Shell", "The running shell, for extensions.", ShellApi::define);

    public static final ShellApi INSTANCE = new ShellApi();

    private ShellApi() {}

    /** {@code get_ipython}. */
    public static Object getter() {
        Map<String, Object> functions = Members.declaredBy(
                members -> members.function("get_ipython()", "Gives _ip, the running shell.", task -> INSTANCE));
        return Objects.requireNonNull(functions.get("get_ipython"));
    }

    @Override
    public PyType type() {
        return TYPE;
    }

    @Override
    public String repr() {
        return "<jysh shell>";
    }

    private static void define(Members<ShellApi> members) {
        defineRunning(members);
        members.property(
                "user_ns",
                "The user's variables, as a live dict.",
                (task, self) -> Runner.of(task).scope().globals().asDict());
        members.property(
                "options",
                "The options, as c is in config.jysh.",
                (task, self) -> new ConfigValue(Runner.of(task).state().settings()));
        members.constant("TryNext", Hooks.TryNext.TYPE);
        members.method(
                "expose_magic(name, function, raw=False)",
                "Makes %name call function(line). The line is the expanded words joined by spaces, or with raw the rest of the line as typed.",
                (task, self, name, function, raw) -> {
                    Runner.of(task)
                            .magics()
                            .add(new FunctionMagic(word(name), new Extension(function, any -> true), Py.truth(raw)));
                    return None.VALUE;
                });
        members.method(
                "defalias(name, command)",
                "Defines an alias, as %alias does. A function as the command gets the line, as with expose_magic.",
                ShellApi::defineAlias);
        members.method(
                "defmacro(name, text)", "Makes a name run some lines, as %macro does.", (task, self, name, text) -> {
                    Runner.of(task).scope().globals().set(word(name), new Macro(lines(task, text)));
                    return None.VALUE;
                });
        members.method("set_next_input(text)", "Puts text at the next prompt, ready to edit.", (task, self, text) -> {
            Runner.of(task).state().session().exchanges().setNextInput(Args.str(text, "text"));
            return None.VALUE;
        });
        members.methodN(
                "set_hook(name, function, priority=50, str_key=None, re_key=None)",
                "Adds a function to a hook's chain; a lower priority runs earlier. For complete_command, str_key limits it to"
                        + " one command, and re_key to lines that match.",
                (task, self, arguments) -> setHook(task, arguments));
        members.method(
                "remove_hook(name, function)",
                "Takes a function out of a hook's chain, and says whether it was there.",
                (task, self, name, function) -> hooks(task).remove(hook(name), new Extension(function, any -> true)));
    }

    private static void defineRunning(Members<ShellApi> members) {
        members.method(
                "ev(expression)",
                "Gives the value of an expression.",
                (task, self, text) -> Runner.of(task).evaluate(Args.str(text, "expression")));
        members.method("ex(code)", "Runs statements among the user's variables.", ShellApi::run);
        members.method(
                "runlines(lines)",
                "Runs a text, or a list of lines, each statement as code or as a command.",
                ShellApi::run);
        members.method("system(command)", "Runs a command line, and gives its status.", (task, self, text) ->
                (long) Runner.of(task).system(Args.str(text, "command")));
        members.method(
                "getoutput(command)",
                "Gives a command line's output as an SList.",
                (task, self, text) -> new SListValue(Runner.of(task).capture(Args.str(text, "command"))));
        members.method(
                "magic(line)",
                "Runs a magic, named with or without its %, and gives its value.",
                (task, self, line) -> {
                    String text = Args.str(line, "line").strip();
                    return Runner.of(task).magic(text.startsWith("%") ? text : "%" + text);
                });
    }

    private static Object run(Task task, ShellApi self, Object text) {
        Runner.of(task).run(new Source("<string>", lines(task, text)));
        return None.VALUE;
    }

    private static String lines(Task task, Object text) {
        String whole = Py.text(text);
        return whole != null
                ? whole
                : Stream.of(Py.toArray(task, text))
                        .map(line -> Args.str(line, "a line"))
                        .collect(Collectors.joining("\n"));
    }

    private static String word(Object name) {
        String word = Args.str(name, "name");
        if (!Alias.isValidName(word) || word.startsWith("%")) {
            throw Errors.valueError(Py.repr(word) + " cannot be a name: it must be one plain word");
        }
        return word;
    }

    private static Object defineAlias(Task task, ShellApi self, Object name, Object command) {
        if (Py.isCallable(command)) {
            Runner.of(task).magics().add(new FunctionMagic(word(name), new Extension(command, any -> true), false));
            Runner.of(task).state().aliases().define(new Alias.Text(word(name), "%" + word(name)));
            return None.VALUE;
        }
        try {
            Runner.of(task).state().aliases().define(Alias.Template.parse(word(name), Args.str(command, "command")));
            return None.VALUE;
        } catch (IllegalArgumentException e) {
            throw Errors.valueError(String.valueOf(e.getMessage()));
        }
    }

    private static Object setHook(Task task, Object[] arguments) {
        Hook hook = hook(arguments[0]);
        Object command = arguments[3];
        Object regex = arguments[4];
        if ((Args.given(command) || Args.given(regex)) && hook != Hook.COMPLETE_COMMAND) {
            throw Errors.valueError("str_key and re_key are for complete_command only");
        }
        PythonPattern pattern = Args.given(regex) ? pattern(Args.str(regex, "re_key")) : null;
        Predicate<Object[]> applies =
                event -> (!Args.given(command) || Py.equal(command, Py.getAttribute(task, event[0], "command")))
                        && (pattern == null || pattern.isFoundIn(Py.str(Py.getAttribute(task, event[0], "line"))));
        hooks(task).add(hook, new Extension(arguments[1], applies), Args.toLong(arguments[2]));
        return None.VALUE;
    }

    private static PythonPattern pattern(String regex) {
        try {
            return PythonPattern.compile("\\A(?:" + regex + ")", 0);
        } catch (PatternException e) {
            throw Errors.valueError("re_key: " + e.getMessage());
        }
    }

    private static Hooks hooks(Task task) {
        return Runner.of(task).state().session().hooks();
    }

    /** IPython's names for some ended in {@code _hook}. */
    private static Hook hook(Object name) {
        String word = Args.str(name, "name");
        List<String> known = Stream.of(Hook.values()).map(Hook::word).toList();
        int place = known.indexOf(word.replace("_hook", ""));
        if (place < 0) {
            throw Errors.valueError("no hook " + Py.repr(word) + Suggestions.hint(word, known) + "; there are "
                    + String.join(", ", known));
        }
        return Hook.values()[place];
    }
}
