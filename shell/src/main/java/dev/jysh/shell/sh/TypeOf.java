package dev.jysh.shell.sh;

import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.magic.Meaning;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

final class TypeOf extends ShBuiltin {
    TypeOf() {
        super(
                "type [-a] [-t] [-p] [-P] NAME...",
                "Say what each name would run.",
                "-a gives every meaning, -t only its kind, -p only a program's file, and -P that file even if it is hidden.",
                "type -a echo");
    }

    @Override
    public int run(Invocation call) throws IOException {
        List<String> names = new ArrayList<>(call.arguments());
        String options = "";
        while (!names.isEmpty() && names.get(0).startsWith("-") && !options.endsWith("--")) {
            options += names.remove(0);
        }
        if (!options.matches("[-atpP]*")) {
            return inBash(call);
        }
        int status = 0;
        for (String name : names) {
            List<Meaning> meanings = new ArrayList<>(call.runner().meanings(name));
            if (options.contains("P")) {
                meanings.removeIf(meaning -> !(meaning instanceof Meaning.Program));
            }
            status = meanings.isEmpty() ? 1 : status;
            print(
                    call,
                    name,
                    options.contains("a") ? meanings : meanings.subList(0, Math.min(1, meanings.size())),
                    options);
        }
        return status;
    }

    private static void print(Invocation call, String name, List<Meaning> meanings, String options) throws IOException {
        if (options.matches("[-a]*")) {
            describe(call, name, meanings);
            return;
        }
        for (Meaning meaning : meanings) {
            if (options.contains("t")) {
                call.println(kind(meaning));
            } else if (meaning instanceof Meaning.Program program) {
                call.println(program.file());
            }
        }
    }

    static void describe(Invocation call, String name, List<Meaning> meanings) throws IOException {
        if (meanings.isEmpty()) {
            call.warn(name + ": not found");
        }
        for (Meaning meaning : meanings) {
            if (meaning instanceof Meaning.Aliased aliased) {
                call.println(name + " is aliased to `" + aliased.alias().text() + "'");
            } else if (meaning instanceof Meaning.Function function) {
                call.println(name + " is a function\n" + function.definition());
            } else if (meaning instanceof Meaning.Program program) {
                call.println(name + " is " + program.file());
            } else {
                call.println(name + " is a " + (meaning instanceof Meaning.OfMagic ? "" : "shell ") + kind(meaning));
            }
        }
    }

    private static String kind(Meaning meaning) {
        if (meaning instanceof Meaning.OfBash ofBash && ofBash.keyword()) {
            return "keyword";
        } else if (meaning instanceof Meaning.Aliased) {
            return "alias";
        } else if (meaning instanceof Meaning.Function) {
            return "function";
        }
        return meaning instanceof Meaning.Program ? "file" : meaning instanceof Meaning.OfMagic ? "magic" : "builtin";
    }
}
