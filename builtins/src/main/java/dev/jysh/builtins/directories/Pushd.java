package dev.jysh.builtins.directories;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.builtins.base.Failure;
import dev.jysh.builtins.base.Listing;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.state.Directories;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "pushd",
        header = "Go to a directory, and keep the present one on a stack.",
        customSynopsis = "pushd [-n] [DIR | +N | -N]",
        description = "DIR is found as cd finds it. With no argument, the top two entries swap. `+N` and `-N` turn the"
                + " stack until that entry, counted from the top or the bottom, is on top.",
        footer = {"pushd /etc", "popd"})
final class Pushd extends Builtin {
    @Option(names = "-n", description = "Change only the stack, and stay here.")
    boolean stay;

    @Override
    protected boolean isOperand(String word) {
        return DirectoryStack.isPosition(word);
    }

    @Override
    protected int run(Invocation call, List<String> operands) throws IOException {
        if (operands.size() > 1) {
            throw new Failure("too many arguments; quote a name that has spaces");
        }
        DirectoryStack stack = new DirectoryStack(call);
        List<String> entries = stack.entries();
        if (operands.isEmpty() && entries.size() == 1) {
            throw new Failure("no other directory");
        } else if (operands.isEmpty()) {
            Collections.swap(entries, 0, stay ? 0 : 1);
        } else if (DirectoryStack.isPosition(operands.get(0))
                && !call.arguments().contains("--")) {
            Collections.rotate(entries, -stack.index(operands.get(0)));
        } else {
            push(call, operands.get(0));
            stack.show();
            return 0;
        }
        stack.replace(entries, stay);
        if (!stay) {
            stack.show();
        }
        return 0;
    }

    private void push(Invocation call, String name) throws IOException {
        Directories directories = call.state().directories();
        String kept = stay ? name : directories.current();
        Navigator navigator = new Navigator(call, false);
        if (!stay && name.equals("-")) {
            navigator.enterVariable("OLDPWD");
            Listing.line(call, directories.current());
        } else if (!stay && navigator.search(name) == Navigator.Way.CDPATH) {
            Listing.line(call, directories.current());
        }
        directories.stack().add(0, kept);
    }
}
