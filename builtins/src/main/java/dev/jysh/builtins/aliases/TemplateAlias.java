package dev.jysh.builtins.aliases;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.builtins.base.Failure;
import dev.jysh.builtins.base.RawText;
import dev.jysh.rehash.Alias;
import dev.jysh.shell.magic.Invocation;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
        name = "alias",
        header = "Make a word stand for a command, with holes for its arguments.",
        customSynopsis = "%alias [NAME [COMMAND]]",
        description = {
            "COMMAND is the rest of the line, pipes too, and its variables are expanded at each use. Each `%s` takes one"
                    + " argument, or `%l` takes them all; an alias has only one of the two kinds. Arguments that are left"
                    + " over go at the end. `%%s` and `%%l` are no holes.",
            "A bare NAME shows that alias, and no argument shows all."
        },
        footer = {"%alias bak cp %s %s.bak", "%alias count grep -r %l . | wc -l"})
final class TemplateAlias extends Builtin {
    @Override
    protected boolean takesRawLine() {
        return true;
    }

    @Override
    protected int run(Invocation call, List<String> operands) throws IOException {
        if (operands.isEmpty()) {
            AliasNames.list(call);
            return 0;
        }
        String line = operands.get(0);
        int end = 0;
        while (end < line.length() && !Character.isWhitespace(line.charAt(end))) {
            end++;
        }
        String name = line.substring(0, end);
        if (name.contains("=")) {
            return AliasNames.defineOrShow(call, call.runner().words(line));
        } else if (end == line.length()) {
            return AliasNames.show(call, name);
        } else if ("|;&".indexOf(line.substring(end).strip().charAt(0)) >= 0) {
            // No command starts so.
            return new RawText(name, line.substring(end)).run(call, "%alias");
        }
        return define(call, name, line.substring(end).strip());
    }

    static int define(Invocation call, String name, String command) {
        if (!Alias.isValidName(name)) {
            throw Failure.misuse(AliasNames.invalid(name));
        }
        try {
            call.state().aliases().define(Alias.Template.parse(name, command));
        } catch (IllegalArgumentException e) {
            throw Failure.misuse(String.valueOf(e.getMessage()));
        }
        return 0;
    }
}
