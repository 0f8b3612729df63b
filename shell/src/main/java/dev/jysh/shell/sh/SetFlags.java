package dev.jysh.shell.sh;

import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.state.Flag;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;

final class SetFlags extends ShBuiltin {
    SetFlags() {
        super(
                "set [-e] [-u] [-x] [-a] [-f] [-C] [-o OPTION] [--] [ARGUMENT...]",
                "Turn sh's options on, or with + off, and set the arguments.",
                "-e ends a script at a failed command, -u at an unset variable. -x shows each command. -o pipefail makes a\n"
                        + "pipeline fail with any of its stages. -a exports every assignment, -f turns globs off, and -C keeps >\n"
                        + "from overwriting a file.",
                "set -euo pipefail");
    }

    @Override
    public int run(Invocation call) {
        Deque<String> words = new ArrayDeque<>(call.arguments());
        Map<Flag, Boolean> changes = new LinkedHashMap<>();
        boolean setsArguments = false;
        while (!words.isEmpty()
                && !setsArguments
                && (words.element().startsWith("-") || words.element().startsWith("+"))) {
            String word = words.remove();
            setsArguments = word.equals("--");
            for (int i = 1; i < word.length() && !setsArguments; i++) {
                String name = word.charAt(i) == 'o' ? words.poll() : word.substring(i, i + 1);
                Flag flag = name == null ? null : Flag.named(name);
                if (flag == null) {
                    return inBash(call);
                }
                changes.put(flag, word.startsWith("-"));
            }
        }
        if (changes.isEmpty()
                        && !setsArguments
                        && words.size() != call.arguments().size()
                || call.arguments().isEmpty()) {
            return inBash(call);
        }
        for (Map.Entry<Flag, Boolean> change : changes.entrySet()) {
            if (change.getValue()) {
                call.state().flags().add(change.getKey());
            } else {
                call.state().flags().remove(change.getKey());
            }
        }
        if (setsArguments || !words.isEmpty()) {
            call.state().setArguments(new ArrayList<>(words));
        }
        return 0;
    }
}
