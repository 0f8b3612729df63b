package dev.jysh.console.editor;

import dev.jysh.console.editor.KeyBindings.Mode;
import dev.jysh.profiles.OptionFunction;
import dev.jysh.profiles.Options;
import dev.jysh.profiles.Settings;
import dev.jysh.text.Printable;
import dev.jysh.text.Suggestions;
import java.util.Map;
import java.util.function.Consumer;
import org.jline.reader.Binding;
import org.jline.reader.Macro;
import org.jspecify.annotations.Nullable;

/** Makes the key bindings from the defaults, readline's file and the options, again whenever the options change. */
public final class KeyConfiguration {
    /** A key's binding to a function of the user's. */
    record Call(OptionFunction function) implements Binding {}

    private static final String VI_COMMAND = "vi:";

    private final Settings settings;
    private final Map<String, String> environment;
    private final Consumer<String> warnings;
    private @Nullable KeyBindings bindings;
    private Map<String, Object> applied = Map.of();
    private boolean inputRcWantsVi;

    public KeyConfiguration(Settings settings, Map<String, String> environment, Consumer<String> warnings) {
        this.settings = settings;
        this.environment = environment;
        this.warnings = warnings;
    }

    /** The bindings for a new input, in the mode that it starts in. */
    KeyBindings current() {
        Map<String, Object> keys = settings.get(Options.EDITOR_KEYS);
        if (bindings == null || keys != applied) {
            bindings = new KeyBindings();
            applied = keys;
            String home = environment.getOrDefault("HOME", "/");
            inputRcWantsVi = new InputRc(bindings, home, environment.getOrDefault("TERM", ""))
                    .load(environment.getOrDefault("INPUTRC", "~/.inputrc"));
            for (Map.Entry<String, Object> entry : keys.entrySet()) {
                bind(bindings, entry.getKey(), entry.getValue());
            }
        }
        String mode = settings.get(Options.EDITOR_MODE);
        bindings.mode(mode.equals("vi") || (mode.equals("inputrc") && inputRcWantsVi) ? Mode.VI_INSERT : Mode.EMACS);
        return bindings;
    }

    /** Changes the mode for this input and the later ones. */
    void choose(boolean vi) {
        settings.set(Options.EDITOR_MODE, vi ? "vi" : "emacs");
    }

    private void bind(KeyBindings target, String name, Object value) {
        try {
            Binding binding = value instanceof OptionFunction function ? new Call(function) : binding((String) value);
            if (name.startsWith(VI_COMMAND)) {
                target.map(Mode.VI_COMMAND).bind(binding, KeyNames.parse(name.substring(VI_COMMAND.length())));
            } else {
                target.map(Mode.EMACS).bind(binding, KeyNames.parse(name));
                target.map(Mode.VI_INSERT).bind(binding, KeyNames.parse(name));
            }
        } catch (IllegalArgumentException e) {
            warnings.accept(Options.EDITOR_KEYS.name() + ": " + e.getMessage());
        }
    }

    private static Binding binding(String value) {
        if (value.length() > 1 && value.startsWith("\"") && value.endsWith("\"")) {
            return new Macro(KeyNames.unquote(value.substring(1, value.length() - 1)));
        }
        Action action = Action.named(value);
        if (action == null) {
            throw new IllegalArgumentException(
                    "no action is called '" + Printable.escape(value) + "'" + Suggestions.hint(value, Action.labels()));
        }
        return action;
    }
}
