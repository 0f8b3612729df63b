package dev.jysh.shell.expand;

import dev.jysh.shell.syntax.Part;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Replaces {@code ~}, {@code ~user}, {@code ~+} and {@code ~-} (POSIX 2.6.1). */
final class Tildes {
    private Tildes() {}

    /**
     * The parts with a leading tilde resolved into quoted text.
     *
     * @param assignment whether one after a colon counts too, as in {@code PATH=~/a:~/b}
     */
    static List<Part> expand(List<Part> parts, boolean assignment, Surroundings shell) {
        List<Part> result = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            if (parts.get(i) instanceof Part.Text text
                    && !text.quoted()
                    && text.text().indexOf('~') >= 0) {
                expand(text.text(), i == 0, i == parts.size() - 1, assignment, shell, result);
            } else {
                result.add(parts.get(i));
            }
        }
        return result;
    }

    private static void expand(
            String text, boolean first, boolean last, boolean assignment, Surroundings shell, List<Part> into) {
        int done = 0;
        for (int at = text.indexOf('~'); at >= 0; at = text.indexOf('~', at + 1)) {
            int end = at + 1;
            while (end < text.length() && text.charAt(end) != '/' && text.charAt(end) != ':') {
                end++;
            }
            boolean leads = at == 0 ? first : assignment && text.charAt(at - 1) == ':';
            String home = leads && (end < text.length() || last) ? home(text.substring(at + 1, end), shell) : null;
            if (home != null) {
                into.add(new Part.Text(text.substring(done, at), false));
                into.add(new Part.Text(home, true));
                done = end;
            }
        }
        into.add(new Part.Text(text.substring(done), false));
    }

    private static @Nullable String home(String user, Surroundings shell) {
        Value value = shell.parameter(
                switch (user) {
                    case "+" -> "PWD";
                    case "-" -> "OLDPWD";
                    default -> "HOME";
                });
        return switch (user) {
            case "" ->
                value != null ? value.text() : shell.state().environment().home();
            case "+", "-" -> value == null ? null : value.text();
            default -> shell.homeOf(user);
        };
    }
}
