package dev.jysh.builtins.help;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.builtins.base.Operands;
import dev.jysh.shell.magic.Invocation;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
        name = "quickref",
        header = "Show a card of jysh's syntax.",
        customSynopsis = "%quickref",
        description = "`?` is short for this.",
        footer = "%quickref")
final class Quickref extends Builtin {
    static final String CARD = """
            Commands are bash's, and code is Python's. %explain LINE says which a line is.

              x = !cmd, !!cmd, $(cmd)   capture output as an SList
              x.grep('a').fields(0, 2)  filter it; also .sort .uniq .counts .table .each
              x.s  x.n  x.l  x.p        joined by spaces, by newlines; a list; paths
              rm $x.s  ${n + 1}         values in a command: one argument an item
              cmd | .grep('a') | cmd    methods as a stage of a pipeline
              _  _3  Out[3]  In[3]      earlier results and inputs
              !cmd  !!  !$              force a command; the last line; its last word

              cd -  cd -3  cd --text    go back; %dhist lists, %bookmark names
              %env A=1  %env PATH+=DIR  change the environment, for later shells too
              %store x  %alias  %macro  keep a value; name a command; name some lines
              %hist  %rep  %edit        see, repeat and edit earlier inputs

              x?  x??  a*?              help; the source; the names that match
              %lsmagic  %magic -b       the magics; each with a line of help
              %config                   the options
            """;

    @Override
    protected int run(Invocation call, List<String> operands) throws IOException {
        Operands.atMost(0, operands);
        return Pager.show(call, CARD);
    }
}
