package dev.jysh.shell.sh;

import dev.jysh.shell.magic.Catalog;
import dev.jysh.shell.magic.Magic;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The list of them. */
public final class ShBuiltins implements Catalog {
    @Override
    public List<String> names() {
        return List.of(
                "%explain",
                "%quit", ".", ":", "builtin", "command", "echo", "eval", "exec", "exit", "export", "false", "hash",
                "logout", "read", "set", "shift", "source", "true", "type", "unset");
    }

    @Override
    public @Nullable Magic create(String name) {
        return switch (name) {
            case "%explain" -> new Explain();
            case ".", "source" -> new SourceFile(name);
            case ":", "true" -> new Constant(name, 0);
            case "false" -> new Constant(name, 1);
            case "builtin" -> new OnlyBuiltin();
            case "command" -> new OnlyCommand();
            case "echo" -> new Echo();
            case "eval" -> new Eval();
            case "exec" -> new Exec();
            case "exit", "logout", "%quit" -> new Exit(name);
            case "export" -> new Export();
            case "hash" -> new Hash();
            case "read" -> new Read();
            case "set" -> new SetFlags();
            case "shift" -> new Shift();
            case "type" -> new TypeOf();
            case "unset" -> new Unset();
            default -> null;
        };
    }
}
