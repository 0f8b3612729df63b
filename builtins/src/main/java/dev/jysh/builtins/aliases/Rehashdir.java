package dev.jysh.builtins.aliases;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.rehash.Alias;
import dev.jysh.rehash.PathIndex;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.values.SListValue;
import dev.jysh.slist.SList;
import dev.jysh.text.IoFailure;
import dev.jysh.text.OsPath;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Command;

@Command(
        name = "rehashdir",
        header = "Make an alias for each program in some directories, and give their names.",
        customSynopsis = "%rehashdir [DIR]...",
        description =
                "DIR is the working directory unless given. Of two programs with one name, that of the earlier DIR"
                        + " wins. PATH stays as it is.",
        footer = "tools = %rehashdir ~/opt/tools")
final class Rehashdir extends Builtin {
    @Override
    protected int run(Invocation call, List<String> operands) {
        Set<String> names = new LinkedHashSet<>();
        int status = 0;
        for (String operand : operands.isEmpty() ? List.of(".") : operands) {
            String directory = call.state().directories().logical(operand);
            try {
                for (String name : PathIndex.programsIn(directory)) {
                    if (Alias.isValidName(name) && names.add(name)) {
                        String file = OsPath.text(OsPath.resolve(directory, name));
                        call.state().aliases().define(new Alias.Program(name, file));
                    }
                }
            } catch (IOException e) {
                status = call.fail(1, "cannot read " + operand + ": " + IoFailure.reason(e));
            }
        }
        call.give(new SListValue(new SList(names)));
        return status;
    }
}
