package dev.jysh.builtins.config;

import dev.jysh.profiles.Option;
import dev.jysh.profiles.OptionException;
import dev.jysh.profiles.OptionType;
import dev.jysh.profiles.Options;
import dev.jysh.profiles.Settings;

/** Options on jysh's own command line, as {@code --Section.option=value}. */
public final class OptionFlags {
    private OptionFlags() {}

    /** Sets the option that a word names. One that is true or false needs no value. */
    public static void parse(String word, Settings settings) throws OptionException {
        int equals = word.indexOf('=');
        Option<?> option = Options.named(word.substring(2, equals < 0 ? word.length() : equals));
        if (equals < 0 && option.type() != OptionType.FLAG) {
            throw new OptionException(word + " needs a value: " + word + "=VALUE, which is " + option.expected());
        }
        settings.parse(option, equals < 0 ? "true" : word.substring(equals + 1));
    }
}
