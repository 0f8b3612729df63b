package dev.jysh.shell.sh;

import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.state.Variables;
import dev.jysh.shell.syntax.Names;

final class Export extends ShBuiltin {
    Export() {
        super(
                "export [-n] [-f] [-p] [NAME[=VALUE]...]",
                "Put variables in the environment of this shell's programs.",
                "It lasts until the shell ends; %env is remembered. -n takes a variable out again, and -f exports a function.",
                "export PATH=~/bin:$PATH");
    }

    @Override
    public int run(Invocation call) {
        if (call.arguments().isEmpty() || hasOption(call)) {
            return inBash(call);
        }
        Variables variables = variables(call);
        int status = 0;
        for (String word : call.arguments()) {
            String name = word.substring(0, Names.end(word, 0));
            String rest = word.substring(name.length());
            String old = variables.text(name);
            if (name.isEmpty() || !(rest.isEmpty() || rest.startsWith("=") || rest.startsWith("+="))) {
                status = call.fail(1, "'" + word + "' is not NAME or NAME=VALUE");
            } else if (rest.isEmpty() && old == null) {
                call.state().environment().promise(name);
            } else {
                String kept = rest.startsWith("=") || old == null ? "" : old;
                variables.export(name, kept + rest.substring(rest.indexOf('=') + 1));
            }
        }
        return status;
    }
}
