package dev.jysh.completers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The arguments before the cursor, told apart into options, their values and operands, as getopt does. */
final class Arguments {
    private final List<Option> options;
    private final List<String> operands = new ArrayList<>();
    private final Map<String, String> given = new HashMap<>();
    private @Nullable Option awaiting;
    private boolean optionsEnded;
    private int firstOperand = -1;

    /** Reads a command's words, of which the first is the program. */
    Arguments(List<String> words, List<Option> options) {
        this.options = options;
        for (int i = 1; i < words.size(); i++) {
            String word = words.get(i);
            if (awaiting != null) {
                note(awaiting, word);
            } else if (optionsEnded || !word.startsWith("-") || word.length() == 1) {
                firstOperand = operands.isEmpty() ? i : firstOperand;
                operands.add(word);
            } else if (word.equals("--")) {
                optionsEnded = true;
            } else if (word.startsWith("--")) {
                int equals = word.indexOf('=');
                option(equals < 0 ? word : word.substring(0, equals), equals < 0 ? null : word.substring(equals + 1));
            } else {
                letters(word);
            }
        }
    }

    private void letters(String word) {
        for (int i = 1; i < word.length(); i++) {
            if (option("-" + word.charAt(i), i + 1 < word.length() ? word.substring(i + 1) : null)) {
                return;
            }
        }
    }

    /** Notes an option, and tells whether it takes a value. */
    private boolean option(String name, @Nullable String attached) {
        Option option = Option.find(options, name);
        if (option == null) {
            given.put(name, "");
            return false;
        }
        note(option, attached == null ? "" : attached);
        awaiting = option.takesValue() && attached == null ? option : null;
        return option.takesValue();
    }

    private void note(Option option, String value) {
        for (String name : option.names()) {
            given.put(name, value);
        }
        awaiting = null;
    }

    List<String> operands() {
        return operands;
    }

    /** Where among the words the first operand is; -1 if there is none. */
    int firstOperand() {
        return firstOperand;
    }

    /** Whether a {@code --} has ended the options. */
    boolean optionsEnded() {
        return optionsEnded;
    }

    /** The option whose value the next word is. */
    @Nullable
    Option awaiting() {
        return awaiting;
    }

    boolean has(String... names) {
        for (String name : names) {
            if (given.containsKey(name)) {
                return true;
            }
        }
        return false;
    }

    String value(String name, String otherwise) {
        String value = given.getOrDefault(name, "");
        return value.isEmpty() ? otherwise : value;
    }
}
