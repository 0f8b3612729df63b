package dev.jysh.builtins.running;

import dev.jysh.builtins.base.Listing;
import dev.jysh.lang.syntax.Keywords;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.values.CapturedText;
import dev.jysh.shell.values.SListValue;
import dev.jysh.slist.SList;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "sc",
        header = "Capture a command's output as one text that also has .l, .n, .s and .p.",
        customSynopsis = "%sc [-l] [-v] [NAME=]COMMAND",
        description = "With no NAME, the output is the magic's value.",
        footer = {"%sc files=ls *.c", "%sc -l lines=hg status"})
final class ShellCapture extends RawLineBuiltin {
    @Option(names = "-l", description = "Give an SList, as `NAME = !COMMAND` does.")
    boolean list;

    @Option(names = "-v", description = "Print what was captured too.")
    boolean verbose;

    @Override
    int run(Invocation call, String line) throws IOException {
        int sign = line.indexOf('=');
        String name = line.substring(0, Math.max(0, sign)).strip();
        boolean assigns = Keywords.isName(name);
        SList lines = call.runner().capture(assigns || sign == 0 ? line.substring(sign + 1) : line);
        Object value = list ? new SListValue(lines) : new CapturedText(lines);
        if (verbose) {
            Listing.line(call, lines.join("\n"));
        }
        if (assigns) {
            call.scope().assign(name, value);
        } else {
            call.give(value);
        }
        return lines.status();
    }
}
