package dev.jysh.builtins.help;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.builtins.base.Failure;
import dev.jysh.builtins.base.Operands;
import dev.jysh.shell.magic.Invocation;
import java.io.IOException;
import java.util.List;
import java.util.StringJoiner;

/** A magic that shows one part of what is known about a name. */
abstract class Inquiry extends Builtin {
    /** The text to show; empty if the thing has no such part. */
    abstract String part(Invocation call, Topic topic);

    /** What the part is called, for when it is missing. */
    abstract String partName();

    @Override
    protected final int run(Invocation call, List<String> operands) throws IOException {
        Operands.first("a name", operands);
        StringJoiner text = new StringJoiner("\n\n");
        for (String name : operands) {
            List<String> parts = new Topics(call.runner())
                    .about(name).stream()
                            .map(topic -> part(call, topic))
                            .filter(part -> !part.isBlank())
                            .toList();
            if (parts.isEmpty()) {
                throw new Failure(Failure.quoted(name) + " has no " + partName());
            }
            parts.forEach(text::add);
        }
        return Pager.show(call, text.toString());
    }
}
