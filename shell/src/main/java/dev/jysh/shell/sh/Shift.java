package dev.jysh.shell.sh;

import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.syntax.Names;
import java.util.List;

final class Shift extends ShBuiltin {
    Shift() {
        super("shift [COUNT]", "Drop the first arguments of the script, one by default.", "", "shift 2");
    }

    @Override
    public int run(Invocation call) {
        List<String> words = operands(call);
        List<String> arguments = call.state().arguments();
        if (words.size() > 1 || !(words.isEmpty() || Names.isNumber(words.get(0)))) {
            return call.fail(1, "'" + String.join(" ", words) + "' is not a count");
        }
        int count = words.isEmpty() ? 1 : Integer.parseInt(words.get(0));
        if (count > arguments.size()) {
            return 1;
        }
        call.state().setArguments(arguments.subList(count, arguments.size()));
        return 0;
    }
}
