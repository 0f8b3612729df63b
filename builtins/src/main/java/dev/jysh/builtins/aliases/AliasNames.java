package dev.jysh.builtins.aliases;

import dev.jysh.builtins.base.Failure;
import dev.jysh.builtins.base.Listing;
import dev.jysh.lang.value.PyDict;
import dev.jysh.rehash.Alias;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.syntax.Quoting;
import dev.jysh.text.Suggestions;
import java.io.IOException;
import java.util.List;

/** What the magics that take aliases' names share. */
final class AliasNames {
    private AliasNames() {}

    static int missing(Invocation call, String name) {
        return call.fail(
                1,
                "no alias '" + name + "'"
                        + Suggestions.hint(name, call.state().aliases().names()));
    }

    static String invalid(String name) {
        return Failure.quoted(name) + " cannot name an alias";
    }

    /** The command that defines an alias. */
    static String definition(Alias alias) {
        if (alias instanceof Alias.Template) {
            return "%alias " + alias.name() + " " + alias.text();
        }
        String text = alias instanceof Alias.Program ? Quoting.readable(alias.text()) : alias.text();
        return (alias.name().startsWith("-") ? "alias -- " : "alias ") + alias.name() + "=" + Quoting.always(text);
    }

    /** Prints every definition, or gives {@code x = %alias} a dict. */
    static void list(Invocation call) throws IOException {
        PyDict table = new PyDict();
        for (Alias alias : call.state().aliases().all()) {
            if (Listing.isAssigned(call)) {
                table.put(alias.name(), alias.text());
            } else {
                Listing.line(call, definition(alias));
            }
        }
        if (Listing.isAssigned(call)) {
            call.give(table);
        }
    }

    static int show(Invocation call, String name) throws IOException {
        Alias alias = call.state().aliases().get(name);
        if (alias == null) {
            return missing(call, name);
        }
        Listing.line(call, definition(alias));
        return 0;
    }

    /** Defines sh's kind of alias from {@code NAME=TEXT}, or shows the one that a bare name has. */
    static int defineOrShow(Invocation call, List<String> words) throws IOException {
        int status = 0;
        for (String word : words) {
            int equals = word.indexOf('=');
            if (equals <= 0) {
                status |= show(call, word);
            } else if (Alias.isValidName(word.substring(0, equals))) {
                call.state().aliases().define(new Alias.Text(word.substring(0, equals), word.substring(equals + 1)));
            } else {
                status = call.fail(1, invalid(word.substring(0, equals)));
            }
        }
        return status;
    }
}
