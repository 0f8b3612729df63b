package dev.jysh.builtins.files;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.builtins.base.Operands;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.values.SListValue;
import dev.jysh.slist.SList;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
        name = "mglob",
        header = "Find files by several patterns, and give them as an SList.",
        customSynopsis = "%mglob PATTERN...",
        description = {
            "A PATTERN is a glob, which finds files only; `dir:GLOB` for directories; `rec:DIR` for every file below DIR;"
                    + " `rec:GLOB` or `rec:DIR=GLOB,GLOB` for the matching files at any depth; or `@FILE` for the patterns"
                    + " in a file, one a line.",
            "`!GLOB` and `!DIR/` exclude from what follows them. `cont:REGEX` keeps only files that hold a match,"
                    + " ignoring case, among what follows it, or among all if it is last. No file is given twice, and links"
                    + " to directories are not followed."
        },
        footer = {"%mglob !.hg/ !*.bak rec:src", "todo = %mglob cont:TODO rec:*.py"})
final class Mglob extends Builtin {
    @Override
    protected int run(Invocation call, List<String> operands) {
        Operands.first("a pattern", operands);
        FileSearch search = new FileSearch(call.state().directories(), call::warn);
        operands.forEach(search::add);
        call.give(new SListValue(new SList(search.finish())));
        return 0;
    }
}
