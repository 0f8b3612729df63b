package dev.jysh.builtins.running;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.builtins.base.Operands;
import dev.jysh.shell.magic.Invocation;
import java.io.IOException;
import java.util.List;

/** A magic whose operand is a line to run. */
abstract class RawLineBuiltin extends Builtin {
    abstract int run(Invocation call, String line) throws IOException;

    @Override
    protected final boolean takesRawLine() {
        return true;
    }

    /** Only a letter after the dash makes an option, so {@code -1 + x} is code. */
    @Override
    protected final boolean isOperand(String word) {
        return !word.equals("--") && !Character.isLetter(word.charAt(1));
    }

    @Override
    protected final int run(Invocation call, List<String> operands) throws IOException {
        return run(call, Operands.first("something to run", operands));
    }
}
