package dev.jysh.builtins.environment;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.builtins.base.Failure;
import dev.jysh.builtins.base.Listing;
import dev.jysh.builtins.base.Operands;
import dev.jysh.builtins.config.Loading;
import dev.jysh.lang.value.PyDict;
import dev.jysh.profiles.EnvironmentChange;
import dev.jysh.profiles.EnvironmentChange.Kind;
import dev.jysh.profiles.RememberedEnvironment;
import dev.jysh.profiles.StateException;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.state.Environment;
import dev.jysh.shell.state.Variables;
import dev.jysh.text.Suggestions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "env",
        header = "Show the environment, or change it for this shell and all later ones.",
        customSynopsis = {"%env [NAME | NAME=VALUE | NAME+=END | NAME-=START]...", "%env -d NAME... | -u NAME... | -p"},
        description = {
            "`+=` appends and `-=` prepends. Both are remembered as changes on top of whatever a later shell inherits."
                    + " For a name that ends in PATH, the `:` may be left out, `~` is expanded, and no entry doubles.",
            "As in IPython, `%env NAME VALUE` sets too, and a value that is last may have spaces.",
            "To change this shell only, use export and unset."
        },
        footer = {"%env VISUAL=vim", "%env PATH+=~/bin"})
final class Env extends Builtin {
    @Option(names = "-d", description = "Forget the changes to these names. This shell keeps their values.")
    boolean forget;

    @Option(names = "-u", description = "Unset these names, and remember that.")
    boolean unset;

    @Option(names = "-p", description = "List what is remembered.")
    boolean remembered;

    @Override
    protected int run(Invocation call, List<String> operands) throws IOException, StateException {
        if ((forget && unset) || (remembered && (forget || unset))) {
            throw Failure.misuse("takes only one of -d, -u and -p");
        } else if (forget || unset) {
            Operands.first("a name", operands);
        }
        if (forget) {
            return forget(call, operands);
        } else if (remembered) {
            Operands.atMost(0, operands);
            for (EnvironmentChange change :
                    call.session().profile().environment().changes()) {
                Listing.line(call, ChangeText.format(change));
            }
        } else if (operands.isEmpty()) {
            list(call);
        }
        // Every word is checked before any takes effect.
        List<EnvironmentChange> changes = new ArrayList<>();
        List<String> shown = new ArrayList<>();
        for (String word : unset
                ? operands
                : ChangeText.joined(operands, call.state().environment().keySet())) {
            if (unset) {
                changes.add(new EnvironmentChange(Kind.UNSET, ChangeText.name(word), ""));
            } else if (word.contains("=")) {
                changes.add(ChangeText.parse(word, call.state().environment().home()));
            } else {
                shown.add(word);
            }
        }
        if (!changes.isEmpty() && !shown.isEmpty()) {
            throw Failure.misuse(Failure.quoted(shown.get(0)) + " is no change; quote a value that has spaces");
        }
        return changes.isEmpty() ? show(call, shown) : change(call, changes);
    }

    private static void list(Invocation call) throws IOException {
        Map<String, String> sorted = new TreeMap<>(call.state().environment());
        if (Listing.isAssigned(call)) {
            call.give(PyDict.copyOf(sorted));
            return;
        }
        for (Map.Entry<String, String> entry : sorted.entrySet()) {
            Listing.line(call, entry.getKey() + "=" + entry.getValue());
        }
    }

    private static int show(Invocation call, List<String> names) throws IOException {
        Environment environment = call.state().environment();
        int status = 0;
        for (String name : names) {
            String value = environment.get(name);
            if (value == null) {
                status = call.fail(1, name + " is not set" + Suggestions.hint(name, environment.keySet()));
            } else if (names.size() == 1) {
                Listing.text(call, value);
            } else {
                Listing.line(call, name + "=" + value);
            }
        }
        return status;
    }

    private static int change(Invocation call, List<EnvironmentChange> changes) throws IOException {
        RememberedEnvironment memory = call.session().profile().environment();
        Variables variables = new Variables(call.scope(), call.state());
        // A line of the configuration runs at every start, and must not add its text each time.
        boolean repeated = Loading.of(call.session()).isActive();
        int status = 0;
        for (EnvironmentChange change : changes) {
            String old = call.state().environment().get(change.name());
            String value = repeated ? change.applyOnce(old) : change.applyTo(old);
            if (value == null) {
                variables.unset(change.name());
            } else {
                variables.export(change.name(), value);
            }
            try {
                if (!repeated || !memory.holds(change)) {
                    memory.remember(change);
                }
                call.confirm(value == null ? change.name() + " is unset" : change.name() + "=" + value);
            } catch (StateException e) {
                status = call.fail(1, e.getMessage() + "; " + change.name() + " is changed for this shell only");
            }
        }
        return status;
    }

    private static int forget(Invocation call, List<String> names) throws IOException, StateException {
        int status = 0;
        for (String name : names) {
            if (call.session().profile().environment().forget(name)) {
                call.confirm("Later shells will leave " + name + " as they find it");
            } else {
                status = call.fail(1, "nothing is remembered for " + name);
            }
        }
        return status;
    }
}
