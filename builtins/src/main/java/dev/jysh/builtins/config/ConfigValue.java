package dev.jysh.builtins.config;

import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.PyError;
import dev.jysh.lang.value.PyObject;
import dev.jysh.lang.value.PyType;
import dev.jysh.lang.value.Task;
import dev.jysh.profiles.Option;
import dev.jysh.profiles.OptionException;
import dev.jysh.profiles.Options;
import dev.jysh.profiles.Settings;
import dev.jysh.text.Suggestions;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code c} in a configuration file: its attributes are the sections, and theirs are the options. */
public final class ConfigValue extends PyObject {
    private static final PyType TYPE = PyType.plain("Config");

    private final Settings settings;

    /** Empty for {@code c} itself, and otherwise a section's name and a dot. */
    private final String prefix;

    public ConfigValue(Settings settings) {
        this(settings, "");
    }

    private ConfigValue(Settings settings, String prefix) {
        this.settings = settings;
        this.prefix = prefix;
    }

    @Override
    public PyType type() {
        return TYPE;
    }

    @Override
    public @Nullable Object attribute(Task task, String name) {
        Option<?> flat = prefix.isEmpty() ? ofShell(name) : null;
        if (flat != null) {
            return value(flat);
        } else if (prefix.isEmpty()) {
            // A wrong section is refused with its option, whose whole name gives the better suggestion.
            return Character.isUpperCase(name.charAt(0)) ? new ConfigValue(settings, name + ".") : null;
        }
        return attributeNames().contains(name) ? value(option(name)) : null;
    }

    @Override
    public List<String> attributeNames() {
        Set<String> names = new LinkedHashSet<>();
        for (Option<?> option : Options.all()) {
            if (option.name().startsWith(prefix)) {
                names.add(prefix.isEmpty() ? option.section() : option.name().substring(prefix.length()));
            }
        }
        return List.copyOf(names);
    }

    @Override
    public void setAttribute(Task task, String name, Object value) {
        OptionValues.assign(settings, option(name), value);
    }

    @Override
    public PyError missingAttribute(String name) {
        String what = prefix.isEmpty() ? "no section of options '" : "no option '" + prefix;
        return Errors.attributeError(what + name + "'" + Suggestions.hint(name, attributeNames()));
    }

    @Override
    public String repr() {
        return "<options" + (prefix.isEmpty() ? "" : " " + prefix + "*") + ": " + String.join(", ", attributeNames())
                + ">";
    }

    private Option<?> option(String name) {
        try {
            Option<?> flat = prefix.isEmpty() ? ofShell(name) : null;
            return flat != null ? flat : Options.named(prefix + name);
        } catch (OptionException e) {
            throw Errors.attributeError(String.valueOf(e.getMessage()));
        }
    }

    /** IPython's options had no sections, as in {@code _ip.options.autocall}, and those of Shell need none here. */
    private static @Nullable Option<?> ofShell(String name) {
        for (Option<?> option : Options.all()) {
            if (option.name().equals("Shell." + name)) {
                return option;
            }
        }
        return null;
    }

    /** A list or a dict is live, so that {@code append} and {@code [key] = value} change the option. */
    private Object value(Option<?> option) {
        Object plain = settings.get(option);
        if (plain instanceof Map) {
            return new LiveDict(settings, option);
        }
        return plain instanceof List ? new LiveList(settings, option) : OptionValues.toLanguage(plain);
    }
}
