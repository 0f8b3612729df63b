package dev.jysh.shell.sh;

import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.magic.Meaning;
import dev.jysh.shell.syntax.Quoting;
import java.io.IOException;
import java.util.List;

/** {@code command} with an option. With none, the word is dropped before anything runs. */
final class OnlyCommand extends ShBuiltin {
    OnlyCommand() {
        super(
                "command [-v | -V | -p] NAME [ARGUMENT...]",
                "Run a builtin or a program, though an alias or a function has its name.",
                "-v prints what each name would run, and -V says it in words. -p searches the system's usual places.",
                "command -v hg");
    }

    @Override
    public int run(Invocation call) throws IOException {
        List<String> words = call.arguments();
        if (words.isEmpty() || !(words.get(0).equals("-v") || words.get(0).equals("-V"))) {
            return inBash(call);
        }
        boolean found = words.size() == 1;
        for (String name : words.subList(1, words.size())) {
            List<Meaning> meanings = call.runner().meanings(name);
            found |= !meanings.isEmpty();
            if (words.get(0).equals("-V")) {
                TypeOf.describe(call, name, meanings.subList(0, Math.min(1, meanings.size())));
            } else if (!meanings.isEmpty() && !isAutomagic(name, meanings.get(0))) {
                call.println(brief(name, meanings.get(0)));
            } else if (words.size() == 2) {
                return 1;
            }
        }
        return found ? 0 : 1;
    }

    /** A script that asks for {@code edit} or {@code time} wants a program that it can hand to others. */
    private static boolean isAutomagic(String name, Meaning meaning) {
        return meaning instanceof Meaning.OfMagic && !name.startsWith("%");
    }

    private static String brief(String name, Meaning meaning) {
        if (meaning instanceof Meaning.Aliased aliased) {
            return "alias " + name + "=" + Quoting.always(aliased.alias().text());
        }
        return meaning instanceof Meaning.Program program ? program.file() : name;
    }
}
