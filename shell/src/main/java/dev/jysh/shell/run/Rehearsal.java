package dev.jysh.shell.run;

import dev.jysh.shell.expand.Value;
import dev.jysh.shell.syntax.CommandList;
import dev.jysh.shell.syntax.Part;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Expands words without running or changing anything. What would need that stands as a description of itself. */
public final class Rehearsal extends Substitutions {
    /** Stands for each space in a description, so that splitting leaves it whole. */
    public static final char KEPT_SPACE = '\uE020';

    public Rehearsal(Context context) {
        super(context, null);
    }

    @Override
    public Reached reach(Part.Variable variable) {
        StringBuilder typed = new StringBuilder(variable.name());
        boolean calls = false;
        for (Part.Accessor accessor : variable.accessors()) {
            typed.append(accessor.source());
            calls |= accessor.called();
        }
        return calls ? new Reached(described(typed), variable.accessors().size()) : super.reach(variable);
    }

    @Override
    public @Nullable Value code(Part.Braced braced) {
        return braced.form() == null && braced.source().contains("(") ? described(braced.source()) : super.code(braced);
    }

    @Override
    public void assign(String name, String text) {
        // Nothing changes in a rehearsal.
    }

    @Override
    public String output(CommandList commands) {

        return "$(" + text(commands).replace(' ', KEPT_SPACE) + ")";
    }

    @Override
    public String processFile(Part.ProcessFile file) {
        return (file.written() ? ">(" : "<(") + text(file.body()) + ")";
    }

    private static Value described(CharSequence code) {
        return Value.of(Value.Kind.DATA, "${" + code + "}");
    }

    private static String text(CommandList commands) {
        StringJoiner text = new StringJoiner("; ");
        for (CommandList.AndOr item : commands.items()) {
            text.add(item.excerpt().text());
        }
        return text.toString();
    }
}
