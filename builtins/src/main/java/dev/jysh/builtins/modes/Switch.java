package dev.jysh.builtins.modes;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.builtins.base.Failure;
import dev.jysh.builtins.base.Listing;
import dev.jysh.builtins.base.Operands;
import dev.jysh.profiles.Option;
import dev.jysh.profiles.OptionException;
import dev.jysh.profiles.Settings;
import dev.jysh.shell.complete.Candidate;
import dev.jysh.shell.complete.Request;
import dev.jysh.shell.magic.Invocation;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A magic that sets one option to a word, or with none moves it on to its next value. */
abstract class Switch extends Builtin {
    private final Option<?> option;

    Switch(Option<?> option) {
        this.option = option;
    }

    /** The values in order; a number stands for the one at that place. */
    private List<String> words() {
        return option.choices().isEmpty() ? List.of("off", "on") : option.choices();
    }

    /** The value after this one. */
    int next(int current) {
        return (current + 1) % words().size();
    }

    @Override
    protected final int run(Invocation call, List<String> operands) throws IOException {
        Operands.atMost(1, operands);
        Settings settings = call.state().settings();
        Object now = settings.get(option);
        int place = operands.isEmpty()
                ? next(now instanceof Boolean on ? (on ? 1 : 0) : words().indexOf(now))
                : place(operands.get(0));
        try {
            settings.assign(option, now instanceof Boolean ? (Object) (place == 1) : words().get(place));
        } catch (OptionException e) {
            throw Failure.misuse(String.valueOf(e.getMessage()));
        }
        call.confirm(option.name() + " is " + words().get(place));
        if (Listing.isAssigned(call)) {
            call.give(settings.get(option));
        }
        return 0;
    }

    private int place(String typed) {
        String word = typed.toLowerCase(Locale.ROOT).replace("true", "on").replace("false", "off");
        int place = Operands.isDigits(word, 0) ? Operands.count(word) : words().indexOf(word);
        if (place < 0 || place >= words().size()) {
            throw Failure.misuse(Failure.quoted(typed) + " is not one of " + String.join(", ", words()));
        }
        return place;
    }

    @Override
    protected final List<Candidate> completeOperand(Request request) {
        return Stream.concat(words().stream().map(Candidate::of), Stream.of(Candidate.NO_FILES))
                .toList();
    }
}
