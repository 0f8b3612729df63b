package dev.jysh.shell.state;

import dev.jysh.rehash.Alias;
import dev.jysh.shell.syntax.Quoting;
import org.jspecify.annotations.Nullable;

/** Each kind of alias as text in sh's syntax. */
public final class AliasText {
    private AliasText() {}

    /** What stands in place of the alias's name; null if it has holes for arguments. */
    public static @Nullable String replacement(Alias alias) {
        if (alias instanceof Alias.Template template) {
            return template.pieces().size() == 1 ? template.pieces().get(0) : null;
        }
        return alias instanceof Alias.Program ? Quoting.always(alias.text()) : alias.text();
    }

    /**
     * The command with a positional parameter in each hole, quoted to suit the place, so that an argument is never read
     * as syntax. Arguments beyond the holes go at the end.
     */
    public static String body(Alias.Template template) {
        StringBuilder body = new StringBuilder();
        char quote = 0;
        for (int hole = 0; hole < template.pieces().size(); hole++) {
            if (hole > 0) {
                String value = !template.wholeLine() ? "${" + hole + "}" : quote == 0 ? "$@" : "$*";
                body.append(quote == '"' ? value : quote == 0 ? '"' + value + '"' : "'\"" + value + "\"'");
            }
            String piece = template.pieces().get(hole);
            body.append(piece);
            for (int i = 0; i < piece.length(); i++) {
                char c = piece.charAt(i);
                if (c == '\\' && quote != '\'') {
                    i++;
                } else if (quote == 0 ? c == '\'' || c == '"' : c == quote) {
                    quote = quote == 0 ? c : 0;
                }
            }
        }
        return template.wholeLine() ? body.toString() : body + " \"${@:" + (template.parameters() + 1) + "}\"";
    }
}
