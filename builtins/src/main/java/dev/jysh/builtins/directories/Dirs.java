package dev.jysh.builtins.directories;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.builtins.base.Listing;
import dev.jysh.builtins.base.Operands;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.values.SListValue;
import dev.jysh.slist.SList;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "dirs",
        header = "Show the directory stack, with the working directory first.",
        customSynopsis = "dirs [-c] [-l] [-p] [-v] [+N | -N]",
        description = "`+N` and `-N` show one entry, counted from the top or the bottom.",
        footer = "dirs -v")
final class Dirs extends Builtin {
    @Option(names = "-c", description = "Empty the stack.")
    boolean clear;

    @Option(names = "-l", description = "Spell out the home directory.")
    boolean full;

    @Option(names = "-p", description = "One entry a line.")
    boolean lines;

    @Option(names = "-v", description = "One entry a line, numbered.")
    boolean numbered;

    @Override
    protected boolean isOperand(String word) {
        return DirectoryStack.isPosition(word);
    }

    @Override
    protected boolean takesOptionsAnywhere() {
        return true;
    }

    @Override
    protected int run(Invocation call, List<String> operands) throws IOException {
        Operands.atMost(1, operands);
        DirectoryStack stack = new DirectoryStack(call);
        List<String> entries = full ? stack.entries() : stack.abbreviated();
        int first = operands.isEmpty() ? 0 : stack.index(operands.get(0));
        int end = operands.isEmpty() ? entries.size() : first + 1;
        if (clear) {
            call.state().directories().stack().clear();
        } else if (Listing.isAssigned(call)) {
            call.give(new SListValue(new SList(stack.entries().subList(first, end))));
        } else if (numbered) {
            for (int i = first; i < end; i++) {
                Listing.line(call, (i < 10 ? " " : "") + i + "  " + entries.get(i));
            }
        } else {
            Listing.line(call, String.join(lines ? "\n" : " ", entries.subList(first, end)));
        }
        return 0;
    }
}
