package dev.jysh.builtins.store;

import dev.jysh.lang.syntax.SyntaxError;
import dev.jysh.lang.value.PyError;
import dev.jysh.profiles.Store;
import dev.jysh.shell.magic.Runner;
import dev.jysh.shell.magic.ShellExit;
import dev.jysh.text.Interruption;
import dev.jysh.text.Printable;
import java.util.ArrayList;
import java.util.List;

/** Brings stored things back into a shell. One that cannot be made is reported, and stays stored. */
public final class Restorer {
    static final String VARIABLE = "variable";
    static final String ALIAS = "alias";

    private Restorer() {}

    /** Restores everything. */
    public static void atStart(Runner runner) {
        try {
            restore(runner, runner.state().session().profile().store().items());
        } catch (Interruption | ShellExit e) {
            runner.streams().warn("%store: interrupted, so not everything is back; %store -r tries again");
        }
    }

    /** Restores some items as global variables and aliases, and says whether all came back. */
    static boolean restore(Runner caller, List<Store.Item> items) {
        List<Store.Item> functions = new ArrayList<>();
        boolean whole = true;
        for (Store.Item item : items) {
            if (Decoder.holdsFunction(item.value())) {
                functions.add(item);
            } else {
                whole &= restore(caller, item);
            }
        }
        for (Store.Item item : functions) {
            whole &= restore(caller, item);
        }
        return whole;
    }

    private static boolean restore(Runner caller, Store.Item item) {
        Runner global = Runner.of(caller.scope().task());
        try {
            switch (item.space()) {
                case ALIAS -> caller.state().aliases().define(Decoder.alias(item.name(), item.value()));
                case VARIABLE -> global.scope().assign(item.name(), new Decoder(global).value(item.value()));
                default -> throw new IllegalArgumentException("this jysh does not know what a " + item.space() + " is");
            }
            return true;
        } catch (IllegalArgumentException | PyError | SyntaxError e) {
            caller.streams().warn(Printable.escape("%store: cannot restore " + item.name() + ": " + e.getMessage()));
            return false;
        }
    }
}
