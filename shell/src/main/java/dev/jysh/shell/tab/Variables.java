package dev.jysh.shell.tab;

import dev.jysh.jobs.ThisProcess;
import dev.jysh.lang.value.Help;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyDict;
import dev.jysh.lang.value.PyObject;
import dev.jysh.lang.value.PySequence;
import dev.jysh.shell.complete.Candidate;
import dev.jysh.shell.magic.Runner;
import dev.jysh.shell.syntax.Names;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The shell's variables and the environment's, by name and with a glimpse of each value. */
final class Variables implements Values {
    private static final int LONGEST_GLIMPSE = 80;
    private static final List<String> SECRETS = List.of("TOKEN", "SECRET", "PASS", "KEY", "CREDENTIAL");

    private final Runner runner;

    Variables(Runner runner) {
        this.runner = runner;
    }

    @Override
    public @Nullable String variable(String name) {
        Object value = runner.scope().find(name);
        return value instanceof String || (value != null && (Py.isNumber(value) || isPath(value)))
                ? Py.str(value)
                : null;
    }

    @Override
    public @Nullable String environment(String name) {
        return runner.state().environment().get(name);
    }

    @Override
    public @Nullable String home(String user) {
        if (user.isEmpty()) {
            return runner.state().environment().home();
        }
        ThisProcess.Account account = ThisProcess.account(user);
        return account == null ? null : account.home();
    }

    /** Each after a sign such as {@code $}. */
    List<Candidate> all(String sign) {
        List<Candidate> names = ofShell(sign);
        names.addAll(ofEnvironment(sign));
        return names;
    }

    List<Candidate> ofShell(String sign) {
        List<Candidate> names = new ArrayList<>();
        for (String name : runner.scope().names()) {
            Object value = runner.scope().find(name);
            if (value != null) {
                names.add(Candidate.of(name, glimpse(name, value)).after(sign).in("variables"));
            }
        }
        return names;
    }

    List<Candidate> ofEnvironment(String sign) {
        List<Candidate> names = new ArrayList<>();
        runner.state().environment().forEach((name, value) -> {
            if (Names.isName(name)) {
                names.add(Candidate.of(name, glimpse(name, value)).after(sign).in("environment"));
            }
        });
        return names;
    }

    /** Never more than a line, and nothing of what looks like a secret, since others may see the screen. */
    static String glimpse(String name, Object value) {
        if (value instanceof String text) {
            for (String secret : SECRETS) {
                if (Match.holds(name, secret)) {
                    return "(not shown)";
                }
            }
            return text.substring(0, Math.min(text.length(), LONGEST_GLIMPSE)).replaceAll("://[^/@]*@", "://");
        } else if (value instanceof Long || value instanceof Double || value instanceof Boolean || isPath(value)) {
            return Py.str(value);
        } else if (value instanceof PySequence || value instanceof PyDict) {
            return Py.typeName(value) + " of " + Py.length(value);
        }
        Help help = value instanceof PyObject object ? object.help() : null;
        return help == null ? Py.typeName(value) : summary(help);
    }

    /** The first line of the help, and the parameters if there are any. */
    static String summary(Help help) {
        String doc = help.doc().strip().lines().findFirst().orElse("");
        int open = help.signature().indexOf('(');
        return open < 0 ? doc : (doc + " " + help.signature().substring(open).replace(", /", "")).strip();
    }

    private static boolean isPath(Object value) {
        return Py.typeName(value).endsWith("Path");
    }
}
