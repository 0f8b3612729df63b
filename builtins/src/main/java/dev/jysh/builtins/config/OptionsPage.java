package dev.jysh.builtins.config;

import dev.jysh.builtins.base.Paragraph;
import dev.jysh.lang.value.Py;
import dev.jysh.profiles.Option;
import dev.jysh.profiles.Options;
import dev.jysh.profiles.Settings;
import dev.jysh.text.Printable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The options' declarations, written out for each place that lists them. */
public final class OptionsPage {
    private static final int WIDTH = 78;

    private OptionsPage() {}

    /** For {@code --help-all}. */
    public static String plainText() {
        StringBuilder text = new StringBuilder();
        for (Option<?> option : bySection()) {
            text.append("--").append(option.name()).append('=').append(literal(option.defaultValue()));
            text.append("\n    ")
                    .append(Paragraph.wrap(explanation(option), WIDTH, 4))
                    .append('\n');
        }
        return text.toString();
    }

    /** A {@code config.jysh} that has every option as a comment, at the value that it has in a profile. */
    static String configFile(String profile, Settings settings) {
        StringBuilder text = new StringBuilder("""
                # The configuration of the jysh profile '%s'. It is code, and runs at each
                # interactive start, before the files in startup/.
                #
                # To build on another profile:
                # load_subconfig('config.jysh', profile='sh')
                """.formatted(profile));
        for (Option<?> option : bySection()) {
            String comment = Paragraph.wrap(explanation(option), WIDTH - 3, 0).replace("\n", "\n## ");
            text.append("\n## ").append(comment).append('\n');
            text.append("# c.").append(assignment(option, settings)).append('\n');
        }
        return text.toString();
    }

    /** An option with its present value and its help. */
    static String described(Option<?> option, Settings settings) {
        return assignment(option, settings) + "\n    " + Paragraph.wrap(explanation(option), WIDTH, 4);
    }

    static String assignment(Option<?> option, Settings settings) {
        return option.name() + " = " + literal(settings.get(option));
    }

    /** The options, with those of one section together. */
    static List<Option<?>> bySection() {
        Map<String, List<Option<?>>> sections = new LinkedHashMap<>();
        for (Option<?> option : Options.all()) {
            sections.computeIfAbsent(option.section(), name -> new ArrayList<>())
                    .add(option);
        }
        return sections.values().stream().flatMap(List::stream).toList();
    }

    /** A value as it is written in {@code config.jysh}. */
    public static String literal(Object value) {
        return Printable.escape(Py.repr(OptionValues.toLanguage(value)));
    }

    private static String explanation(Option<?> option) {
        return option.help() + " Takes " + option.expected() + ".";
    }
}
