package dev.jysh.builtins.history;

import dev.jysh.builtins.base.Failure;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Numbers of inputs: {@code 4}, {@code 4-7} with its end, {@code 4:8} without, or {@code 4-} for all from there on.
 *
 * @param stored whether it starts with {@code @}, and so counts in the profile's history instead of in this shell
 * @param end the first number that is left out
 */
record Range(boolean stored, int first, int end) {
    private static final Pattern FORM = Pattern.compile("(@?)(\\d{1,9})(?:([-:])@?(\\d{0,9}))?");

    static boolean isRange(String word) {
        return FORM.matcher(word).matches();
    }

    static Range parse(String word) {
        Matcher form = FORM.matcher(word);
        if (!form.matches()) {
            throw Failure.misuse(Failure.quoted(word) + " is no range, such as 4, 4-7, 4:8 or @120");
        }
        int first = Integer.parseInt(form.group(2));
        int end = first + 1;
        if (form.group(3) != null) {
            end = form.group(4).isEmpty()
                    ? Integer.MAX_VALUE
                    : Integer.parseInt(form.group(4)) + (form.group(3).equals("-") ? 1 : 0);
        }
        return new Range(!form.group(1).isEmpty(), first, end);
    }
}
