package dev.jysh.builtins.history;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.builtins.base.Operands;
import dev.jysh.builtins.base.UserFile;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.magic.Macro;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "save",
        header = "Write earlier inputs to a script.",
        customSynopsis = "%save [-a | -f] FILE (RANGE | MACRO)...",
        description = "The ranges are those of %hist. A FILE with no extension gets `.jysh`.",
        footer = "%save setup 1-5 8")
final class Save extends Builtin {
    @Option(names = "-a", description = "Add to the end of the file.")
    boolean append;

    @Option(names = "-f", description = "Replace the file if it exists.")
    boolean force;

    @Override
    protected boolean takesOptionsAnywhere() {
        return true;
    }

    @Override
    protected int run(Invocation call, List<String> operands) throws IOException {
        String name = Operands.first("a file", operands);
        List<String> parts = operands.subList(1, operands.size());
        Operands.first("a range of inputs", parts);
        List<Input> inputs = new ArrayList<>();
        for (String part : parts) {
            if (call.scope().find(part) instanceof Macro macro) {
                inputs.add(new Input(part, macro.text(), null));
            } else {
                inputs.addAll(new Inputs(call.session()).select(List.of(part)));
            }
        }
        UserFile file = UserFile.named(call, name);
        if (name.indexOf('.', name.lastIndexOf('/') + 1) < 0 && !name.startsWith("/dev/")) {
            file = UserFile.named(call, name + ".jysh");
        }
        if (!append && !force) {
            file.requireNew("-f replaces it, and -a adds to it");
        }
        file.write(Input.script(inputs), append);
        call.confirm("Wrote " + inputs.size() + (inputs.size() == 1 ? " input" : " inputs") + " to " + file.name());
        return 0;
    }
}
