package dev.jysh.builtins.history;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.builtins.base.Failure;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyStringList;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.state.Exchanges;
import dev.jysh.shell.state.Variables;
import dev.jysh.shell.syntax.Quoting;
import dev.jysh.shell.values.JoinedText;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
        name = "rep",
        header = "Put an earlier input, or the last result, at the next prompt; or run several inputs again.",
        customSynopsis = "%rep [N | TEXT | RANGE...]",
        description = "With no argument, the last result comes to the prompt as text, to build a command on. N brings"
                + " that input, and TEXT the latest input that holds it. Ranges, as in %hist, run at once.",
        footer = {"%rep 12", "%rep 1-4 7"})
final class Rep extends Builtin {
    @Override
    protected boolean isOperand(String word) {
        return true;
    }

    @Override
    protected boolean takesPatterns() {
        return true;
    }

    @Override
    protected int run(Invocation call, List<String> operands) throws IOException {
        Exchanges exchanges = call.session().exchanges();
        Inputs inputs = new Inputs(call.session());
        if (operands.isEmpty()) {
            Object result = exchanges.latest(0);
            if (result == null) {
                throw new Failure("there is no result yet");
            }
            List<String> items = result instanceof JoinedText || result instanceof PyStringList
                    ? new Variables(call.scope(), call.state()).items(result)
                    : null;
            exchanges.setNextInput(items == null ? Py.str(result) : Quoting.line(items));
        } else if (!operands.stream().allMatch(Range::isRange)) {
            String text = String.join(" ", operands);
            Input found = inputs.latest(input -> input.contains(text) && !Repeater.isRepeat(input), true);
            if (found == null) {
                throw new Failure("no earlier input holds " + Failure.quoted(text));
            }
            exchanges.setNextInput(found.text().stripTrailing());
        } else if (operands.size() == 1 && operands.get(0).matches("@?\\d+")) {
            exchanges.setNextInput(inputs.select(operands).get(0).text().stripTrailing());
        } else {
            return Repeater.repeat(call, inputs.select(operands));
        }
        return 0;
    }
}
