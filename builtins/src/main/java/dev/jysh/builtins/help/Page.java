package dev.jysh.builtins.help;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.builtins.base.RawText;
import dev.jysh.lang.display.Pretty;
import dev.jysh.lang.value.Py;
import dev.jysh.profiles.Options;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.values.SListValue;
import dev.jysh.slist.SList;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "page",
        header = "Show a value, or standard input, a screen at a time.",
        customSynopsis = "%page [-r] [EXPRESSION]",
        description = "With no expression it shows its input, or at a terminal the last result. It uses `$PAGER`.",
        footer = {"%page lines", "hg log | %page"})
final class Page extends Builtin {
    private static final int WIDTH = 80;

    @Option(names = "-r", description = "Show the value's str(), not laid out.")
    boolean raw;

    @Override
    protected boolean takesRawLine() {
        return true;
    }

    @Override
    protected int run(Invocation call, List<String> operands) throws IOException {
        if (operands.isEmpty() && !call.streams().isTerminal(0)) {
            long limit = call.state().settings().get(Options.CAPTURE_LIMIT);
            return Pager.show(call, SList.read(call.streams().input(), limit).join("\n"));
        }
        RawText text = RawText.ofCode(operands.isEmpty() ? "_" : operands.get(0));
        if (text.hasTail()) {
            return text.run(call, raw ? "%page -r" : "%page");
        }
        Object value = call.runner().evaluate(text.own());
        if (value instanceof SListValue lines && !raw) {
            return Pager.show(call, lines.lines().join("\n"));
        }
        return Pager.show(call, raw || Py.text(value) != null ? Py.str(value) : Pretty.format(value, WIDTH));
    }
}
