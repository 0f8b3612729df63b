package dev.jysh.shell.engine;

import dev.jysh.jobs.Descriptor;
import dev.jysh.jobs.Tty;
import dev.jysh.lang.display.Pretty;
import dev.jysh.lang.eval.Globals;
import dev.jysh.lang.syntax.Dialect;
import dev.jysh.lang.value.None;
import dev.jysh.profiles.Options;
import dev.jysh.shell.magic.Magics;
import dev.jysh.shell.magic.Runner;
import dev.jysh.shell.reading.ShellDialect;
import dev.jysh.shell.run.Context;
import dev.jysh.shell.run.Engine;
import dev.jysh.shell.run.ShownResult;
import dev.jysh.shell.state.Exchanges;
import dev.jysh.shell.state.ShellState;
import dev.jysh.shell.state.Streams;
import dev.jysh.shell.values.ValueFunctions;
import dev.jysh.text.IoFailure;
import dev.jysh.text.Printable;
import dev.jysh.text.Utf8;
import java.io.IOException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One session's engine: its magics, and the names that its code sees without defining them. */
public final class Core implements Engine, Function<String, @Nullable Object> {
    private static final int USUAL_WIDTH = 80;

    private final Magics magics;
    private final Context root;
    private volatile @Nullable Display display;

    public Core(Magics magics, ShellState state, Streams streams) {
        this.magics = magics;
        root = Context.open(this, state, streams, new Globals(this));
    }

    public Context root() {
        return root;
    }

    public void setDisplay(Display prompt) {
        display = prompt;
    }

    @Override
    public Magics magics() {
        return magics;
    }

    @Override
    public Runner runner(Context context) {
        return new ContextRunner(this, context);
    }

    @Override
    public Dialect expressions() {
        return ShellDialect.forExpressions();
    }

    @Override
    public void rewritten(String call) {
        root.streams().settle();
        if (display != null) {
            display.rewritten(Printable.escape(call));
        } else {
            print("--> " + Printable.escape(call), root);
        }
    }

    /** The value of a predefined name; null if there is none. */
    @Override
    public @Nullable Object apply(String name) {
        Object value = PromptNames.find(name, root.state().session().exchanges());
        if (value == null) {
            value = ValueFunctions.find(name);
        }
        return value != null ? value : magics.value(name, root.runner());
    }

    /** Makes a value the typed line's result. */
    void show(Object value, Context context) {
        if (value instanceof None) {
            return;
        }
        ShellState state = context.state();
        Exchanges exchanges = state.session().exchanges();
        Object result = value instanceof ShownResult shown ? shown.value() : value;
        exchanges.addResult(result, state.settings().get(Options.CACHE_SIZE));
        // From here on $_ is the result.
        state.setLastArgument("");
        if (result == value) {
            String text =
                    Pretty.format(value, state.settings().get(Options.PPRINT) ? width(context) : Integer.MAX_VALUE);
            int number = exchanges.nextNumber() - 1;
            if (display != null) {
                display.result(number, text);
            } else {
                print("<" + number + ">" + (text.contains("\n") ? "\n" : " ") + text, context);
            }
        }
    }

    private static int width(Context context) {
        Descriptor output = context.streams().get(1);
        int columns =
                output != null && output.isTerminal() ? new Tty(output).size().columns() : 0;
        return columns > 0 ? columns : USUAL_WIDTH;
    }

    private static void print(String line, Context context) {
        try {
            context.streams().output().write(Utf8.encode(line + "\n"));
            context.streams().flush();
        } catch (IOException e) {
            context.complain("cannot show the result: " + IoFailure.reason(e));
        }
    }
}
