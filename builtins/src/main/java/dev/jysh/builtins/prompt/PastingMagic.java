package dev.jysh.builtins.prompt;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.builtins.base.Failure;
import dev.jysh.builtins.base.Operands;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.syntax.Names;
import dev.jysh.shell.values.SListValue;
import dev.jysh.slist.SList;
import dev.jysh.text.PastedText;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Option;

/** What {@code %paste} and {@code %cpaste} do with the text, wherever it came from. */
abstract class PastingMagic extends Builtin {
    private static final String LAST_BLOCK = "pasted_block";

    @Option(names = "-r", description = "Run the last pasted block again.")
    boolean again;

    /** The text as it was copied. */
    abstract List<String> lines(Invocation call) throws IOException;

    /** Called with the cleaned text, just before it runs. */
    void announce(Invocation call, String block) throws IOException {}

    @Override
    protected int run(Invocation call, List<String> operands) throws IOException {
        Operands.atMost(again ? 0 : 1, operands);
        if (!operands.isEmpty() && !Names.isName(operands.get(0))) {
            throw Failure.misuse(Failure.quoted(operands.get(0)) + " cannot name a variable");
        }
        String block = again ? lastBlock(call) : PastedText.input(String.join("\n", unquoted(lines(call))));
        if (!operands.isEmpty()) {
            call.scope()
                    .assign(
                            operands.get(0),
                            new SListValue(SList.of(block.lines().toArray(String[]::new))));
            call.confirm("Block assigned to " + operands.get(0));
            return 0;
        }
        call.scope().assign(LAST_BLOCK, block);
        announce(call, block);
        return call.runner().runAsTyped(block + "\n");
    }

    private static String lastBlock(Invocation call) {
        if (call.scope().find(LAST_BLOCK) instanceof String block) {
            return block;
        }
        throw new Failure("nothing has been pasted yet");
    }

    /** Takes away the mark of a quoted mail or of a patch's new lines, if every line has it. */
    private static List<String> unquoted(List<String> lines) {
        for (String mark : List.of(">", "+")) {
            boolean everywhere = lines.stream().allMatch(line -> line.isBlank() || line.startsWith(mark));
            if (everywhere && lines.stream().noneMatch(line -> line.startsWith(">>>"))) {
                return lines.stream()
                        .map(line -> line.isBlank()
                                ? ""
                                : line.substring(lines.size() == 1 && line.startsWith(mark + " ") ? 2 : 1))
                        .toList();
            }
        }
        return lines;
    }
}
