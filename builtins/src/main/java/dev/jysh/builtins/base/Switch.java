package dev.jysh.builtins.base;

import dev.jysh.shell.complete.Candidate;
import java.util.List;
import java.util.Locale;

/** The operand of a magic that turns something on or off. */
public final class Switch {
    private Switch() {}

    /** The setting that the operands ask for; with none, the opposite of the present one. */
    public static boolean wanted(List<String> operands, boolean present) {
        Operands.atMost(1, operands);
        if (operands.isEmpty()) {
            return !present;
        }
        return switch (operands.get(0).toLowerCase(Locale.ROOT)) {
            case "on", "1", "true" -> true;
            case "off", "0", "false" -> false;
            default -> throw Failure.misuse("takes 'on' or 'off', not " + Failure.quoted(operands.get(0)));
        };
    }

    public static List<Candidate> candidates() {
        return List.of(Candidate.of("on"), Candidate.of("off"));
    }
}
