package dev.jysh.shell.sh;

import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.magic.ShellExit;
import java.util.List;

final class Exit extends ShBuiltin {
    Exit(String name) {
        super(name + " [STATUS]", "End the shell, by default with the last command's status.", "", name + " 1");
    }

    @Override
    public int run(Invocation call) {
        List<String> words = operands(call);
        int status = call.state().status();
        try {
            status =
                    words.isEmpty() ? status : (int) Long.parseLong(words.get(0).strip()) & 0xFF;
        } catch (NumberFormatException e) {
            throw ShellExit.ofScript(call.fail(2, "'" + words.get(0) + "' is not a number"));
        }
        if (words.size() > 1) {
            throw ShellExit.ofScript(call.fail(1, "takes one status, and got " + words.size() + " words"));
        } else if (call.typed() && !ExitGuard.allows(call.runner(), true)) {
            return 1;
        }
        throw new ShellExit(status);
    }
}
