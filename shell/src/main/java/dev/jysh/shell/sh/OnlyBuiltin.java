package dev.jysh.shell.sh;

import dev.jysh.shell.magic.Invocation;
import java.util.ArrayList;
import java.util.List;

final class OnlyBuiltin extends ShBuiltin {
    OnlyBuiltin() {
        super(
                "builtin NAME [ARGUMENT...]",
                "Run a builtin, though an alias or a function has its name.",
                "",
                "builtin cd /tmp");
    }

    @Override
    public int run(Invocation call) {
        List<String> words = new ArrayList<>(operands(call));
        if (words.isEmpty() || call.runner().magics().builtin(words.get(0)) == null) {
            return inBash(call);
        }
        words.add(0, "command");
        return call.runner().execute(words);
    }
}
