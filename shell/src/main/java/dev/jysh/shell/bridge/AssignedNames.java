package dev.jysh.shell.bridge;

import dev.jysh.shell.syntax.Brackets;
import dev.jysh.shell.syntax.Names;
import java.util.HashSet;
import java.util.Set;

/** Finds the variables that a piece of sh may assign. In doubt a name counts, since bash then keeps it up to date. */
final class AssignedNames {
    /** Commands whose arguments may be names to assign. */
    private static final Set<String> TAKING_NAMES =
            Set.of("read mapfile readarray getopts unset declare typeset local export readonly let eval coproc wait"
                    .split(" "));

    private final String text;
    private final Set<String> found = new HashSet<>();
    private String previous = "";
    private int arithmeticEnd;
    private boolean takesNames;
    private boolean prints;
    private char quote;

    private AssignedNames(String text) {
        this.text = text;
    }

    static Set<String> in(String text) {
        AssignedNames search = new AssignedNames(text);
        int at = 0;
        while (at < text.length()) {
            int end = Names.end(text, at);
            at = end > at ? search.name(at, end) : search.sign(at);
        }
        return search.found;
    }

    private int name(int start, int end) {
        String name = text.substring(start, end);
        boolean calculates = start < arithmeticEnd;
        boolean read = text.startsWith("$", start - 1) || text.startsWith("${", start - 2);
        if (text.startsWith("-", start - 1) && !calculates) {
            takesNames |= previous.equals("printf") && name.equals("v");
        } else if (!read && !text.startsWith(".", start - 1)) {
            boolean looped = previous.equals("for") || previous.equals("select");
            if (takesNames || calculates || looped || (!prints && isTarget(end))) {
                found.add(name);
            }
            takesNames |= TAKING_NAMES.contains(name);
            prints |= name.equals("echo") || name.equals("printf");
        }
        previous = name;
        return end;
    }

    /** Whether the name that ends here is assigned by a sign, has a subscript, or names a descriptor in braces. */
    private boolean isTarget(int end) {
        return text.startsWith("=", end)
                || text.startsWith("+=", end)
                || text.startsWith("[", end)
                || text.startsWith("}>", end)
                || text.startsWith("}<", end);
    }

    private int sign(int at) {
        char sign = text.charAt(at);
        prints &= ";\n&|()`".indexOf(sign) < 0;
        if (at >= arithmeticEnd && (text.startsWith("((", at) || text.startsWith("$[", at))) {
            int close = Brackets.end(text, sign == '$' ? at + 1 : at);
            arithmeticEnd = close < 0 ? text.length() : close;
        } else if (takesNames && sign == '\\' && quote != '\'') {
            return at + 2;
        } else if (takesNames && (sign == quote || (quote == 0 && (sign == '"' || sign == '\'')))) {
            quote = sign == quote ? 0 : sign;
        } else if (quote == 0 && (sign == ';' || sign == '\n')) {
            takesNames = false;
        }
        return at + 1;
    }
}
