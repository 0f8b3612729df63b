package dev.jysh.shell.reading;

import dev.jysh.shell.run.Context;
import dev.jysh.shell.run.Lookup;
import java.util.function.Predicate;

/** What reading must know of the shell. As a predicate: whether a first word is a magic that takes its line as typed. */
public interface Vocabulary extends Predicate<String> {
    Vocabulary NONE = new Vocabulary() {
        @Override
        public boolean test(String word) {
            return false;
        }

        @Override
        public boolean isVariable(String name) {
            return false;
        }
    };

    boolean isVariable(String name);

    default boolean isCommand(String name) {
        return false;
    }

    default boolean isMagic(String name) {
        return false;
    }

    /** Whether bash has a function of this name. */
    default boolean isFunction(String name) {
        return false;
    }

    static Vocabulary of(Context context) {
        return new Vocabulary() {
            @Override
            public boolean test(String word) {
                return new Lookup(context).takesRawLine(word);
            }

            @Override
            public boolean isVariable(String name) {
                return context.scope().find(name) != null;
            }

            @Override
            public boolean isCommand(String name) {
                return new Lookup(context).isCommand(name);
            }

            @Override
            public boolean isMagic(String name) {
                return context.engine().magics().magic(name) != null;
            }

            @Override
            public boolean isFunction(String name) {
                return context.state().bash().functions().containsKey(name);
            }
        };
    }
}
