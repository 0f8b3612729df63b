package dev.jysh.builtins.directories;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.builtins.base.Failure;
import dev.jysh.builtins.base.Operands;
import dev.jysh.shell.magic.Invocation;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "popd",
        header = "Drop the top of the directory stack, and go to the next entry.",
        customSynopsis = "popd [-n] [+N | -N]",
        description = "`+N` and `-N` drop that entry instead, counted from the top or the bottom.",
        footer = {"pushd /etc", "popd"})
final class Popd extends Builtin {
    @Option(names = "-n", description = "Change only the stack, and stay here.")
    boolean stay;

    @Override
    protected boolean isOperand(String word) {
        return DirectoryStack.isPosition(word);
    }

    @Override
    protected int run(Invocation call, List<String> operands) throws IOException {
        Operands.atMost(1, operands);
        DirectoryStack stack = new DirectoryStack(call);
        List<String> entries = stack.entries();
        int index = operands.isEmpty() ? 0 : stack.index(operands.get(0));
        if (entries.size() == 1) {
            throw new Failure("the directory stack is empty");
        }
        entries.remove(stay && index == 0 ? 1 : index);
        stack.replace(entries, stay || index > 0);
        stack.show();
        return 0;
    }
}
