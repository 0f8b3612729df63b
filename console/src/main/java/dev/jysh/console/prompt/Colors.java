package dev.jysh.console.prompt;

import dev.jysh.console.screen.Theme;
import dev.jysh.profiles.ColorScheme;
import dev.jysh.profiles.Options;
import dev.jysh.profiles.Settings;
import java.util.Map;
import java.util.function.Consumer;

/** The theme that the options and the environment ask for. */
final class Colors {
    private final Settings settings;
    private final Map<String, String> environment;
    private final Consumer<String> warnings;
    private Theme theme = new Theme(ColorScheme.NONE);
    private String scheme = "";
    private Map<String, String> overrides = Map.of();

    Colors(Settings settings, Map<String, String> environment, Consumer<String> warnings) {
        this.settings = settings;
        this.environment = environment;
        this.warnings = warnings;
    }

    Theme theme() {
        String wanted = ColorScheme.inForce(settings, environment);
        Map<String, String> styles = settings.get(Options.COLORS_STYLES);
        if (!wanted.equals(scheme) || styles != overrides) {
            theme = new Theme(wanted);
            for (Map.Entry<String, String> style : styles.entrySet()) {
                try {
                    theme.override(style.getKey(), style.getValue());
                } catch (IllegalArgumentException e) {
                    if (styles != overrides) {
                        warnings.accept(Options.COLORS_STYLES.name() + ": " + e.getMessage());
                    }
                }
            }
            scheme = wanted;
            overrides = styles;
        }
        return theme;
    }
}
