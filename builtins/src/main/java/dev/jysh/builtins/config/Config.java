package dev.jysh.builtins.config;

import dev.jysh.builtins.base.Builtin;
import dev.jysh.builtins.base.Failure;
import dev.jysh.builtins.base.Listing;
import dev.jysh.builtins.base.RawText;
import dev.jysh.lang.value.PyDict;
import dev.jysh.profiles.Option;
import dev.jysh.profiles.OptionException;
import dev.jysh.profiles.Options;
import dev.jysh.profiles.Settings;
import dev.jysh.shell.magic.Invocation;
import dev.jysh.shell.syntax.Quoting;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
        name = "config",
        header = "Show or set this shell's options.",
        customSynopsis = {"%config [SECTION | SECTION.OPTION]", "%config SECTION.OPTION = VALUE"},
        description =
                "VALUE is an expression. A bare word is taken as on jysh's command line. The change lasts for this"
                        + " shell; to keep it, put `c.SECTION.OPTION = VALUE` in config.jysh.",
        footer = {"%config Shell", "%config Shell.xmode = 'plain'"})
final class Config extends Builtin {
    @Override
    protected boolean takesRawLine() {
        return true;
    }

    @Override
    protected int run(Invocation call, List<String> operands) throws IOException {
        String line = operands.isEmpty() ? "" : operands.get(0);
        line = line.startsWith("c.") ? line.substring(2) : line;
        int end = 0;
        while (end < line.length() && (Character.isJavaIdentifierPart(line.charAt(end)) || line.charAt(end) == '.')) {
            end++;
        }
        String name = line.substring(0, end);
        String rest = line.substring(end).strip();
        Settings settings = call.state().settings();
        try {
            RawText text = RawText.ofCode(line);
            if (rest.startsWith("=") && text.hasTail()) {
                return text.run(call, "%config");
            } else if (rest.startsWith("=")) {
                set(call, Options.named(name), rest.substring(1).strip());
            } else if (!rest.isEmpty() && "|>;&".indexOf(rest.charAt(0)) >= 0) {
                // The line came raw for a value's sake, so its pipe or redirection is still to be run.
                return call.runner().system("echo " + Quoting.always(listing(settings, name)) + " " + rest);
            } else if (!rest.isEmpty()) {
                throw Failure.misuse("expected = before " + Failure.quoted(rest));
            } else if (Listing.isAssigned(call)) {
                call.give(value(settings, name));
            } else {
                call.println(listing(settings, name));
            }
        } catch (OptionException e) {
            return call.fail(2, String.valueOf(e.getMessage()));
        }
        return 0;
    }

    private static void set(Invocation call, Option<?> option, String text) throws IOException, OptionException {
        Settings settings = call.state().settings();
        if (text.isEmpty() || (isBareWord(text) && call.scope().find(text) == null)) {
            settings.parse(option, text);
        } else {
            settings.assign(option, OptionValues.toPlain(call.runner().evaluate(text)));
        }
        call.confirm(OptionsPage.assignment(option, settings));
    }

    private static Object value(Settings settings, String name) throws OptionException {
        PyDict values = new PyDict();
        for (Option<?> option : section(name)) {
            values.put(option.name(), OptionValues.toLanguage(settings.get(option)));
        }
        return values.size() > 0 ? values : OptionValues.toLanguage(settings.get(Options.named(name)));
    }

    /** All options a line each; or those that a name picks, with their help. */
    private static String listing(Settings settings, String name) throws OptionException {
        List<Option<?>> options = section(name);
        List<String> parts = new ArrayList<>();
        for (Option<?> option : options.isEmpty() ? List.<Option<?>>of(Options.named(name)) : options) {
            parts.add(
                    name.isEmpty()
                            ? OptionsPage.assignment(option, settings)
                            : OptionsPage.described(option, settings));
        }
        return String.join("\n", parts);
    }

    private static List<Option<?>> section(String name) {
        return OptionsPage.bySection().stream()
                .filter(option -> name.isEmpty() || option.section().equals(name))
                .toList();
    }

    private static boolean isBareWord(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!Character.isLetterOrDigit(text.charAt(i)) && "_-".indexOf(text.charAt(i)) < 0) {
                return false;
            }
        }
        return true;
    }
}
