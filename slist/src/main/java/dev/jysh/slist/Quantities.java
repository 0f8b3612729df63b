package dev.jysh.slist;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * Reads numbers as programs print them: {@code -2}, {@code 0.5}, {@code 1e-3}, {@code 1,234}, {@code 1.5G},
 * {@code 4KiB}. The suffixes K, M, G, T, P and E are powers of 1024.
 */
public final class Quantities {
    private static final String SUFFIXES = "KMGTPE";
    private static final int MOST_DIGITS = 400;
    private static final Set<String> MISSING = Set.of("", "-", "--", "?", "na", "n/a", "#n/a", "nan", "null", "none");

    private final String text;
    private int at;

    private Quantities(String text) {
        this.text = text;
    }

    /** The value of a word that is one number and nothing else, but for a final {@code %} or {@code B}. */
    public static Optional<BigDecimal> parse(String word) {
        Quantities reader = new Quantities(word);
        if (!reader.startsNumber()) {
            return Optional.empty();
        }
        BigDecimal value = reader.number();
        String rest = word.substring(reader.at);
        return rest.isEmpty() || rest.equals("%") || rest.equals("B") ? Optional.of(value) : Optional.empty();
    }

    /** Whether a word is one of the usual ways to say that there is no number, such as a dash or NaN. */
    public static boolean isMissing(String word) {
        return word.length() <= 4 && MISSING.contains(word.toLowerCase(Locale.ROOT));
    }

    /** Every number in a text. A hyphen after a letter or a digit is no sign, so {@code log-10} holds 10. */
    static List<BigDecimal> all(String text) {
        List<BigDecimal> numbers = new ArrayList<>(1);
        Quantities reader = new Quantities(text);
        while (reader.at < text.length()) {
            if (reader.startsNumber()) {
                numbers.add(reader.number());
            } else {
                reader.at++;
            }
        }
        return numbers;
    }

    private boolean startsNumber() {
        int first = peek(at) == '-' || peek(at) == '+' ? at + 1 : at;
        boolean digits = isDigit(first) || (peek(first) == '.' && isDigit(first + 1));
        return isDigit(at) || (digits && !Character.isLetterOrDigit(peek(at - 1)));
    }

    private BigDecimal number() {
        StringBuilder plain = new StringBuilder();
        if (peek(at) == '-' || peek(at) == '+') {
            plain.append(text.charAt(at++));
        }
        boolean zero = peek(at) == '0';
        boolean grouped = digits(plain) <= 3 && !zero;
        while (grouped && peek(at) == ',' && digitsAt(at + 1) == 3) {
            at++;
            digits(plain);
        }
        if ((peek(at) == '.' || peek(at) == ',') && isDigit(at + 1)) {
            at++;
            digits(plain.append('.'));
        }
        exponent(plain);
        return scaled(new BigDecimal(plain.toString()));
    }

    private void exponent(StringBuilder plain) {
        int first = peek(at + 1) == '-' || peek(at + 1) == '+' ? at + 2 : at + 1;
        int count = peek(at) == 'e' || peek(at) == 'E' ? digitsAt(first) : 0;
        if (count > 0 && count <= 3 && !Character.isLetter(peek(first + count))) {
            plain.append(text, at, first + count);
            at = first + count;
        }
    }

    private BigDecimal scaled(BigDecimal value) {
        int power = SUFFIXES.indexOf(peek(at) == 'k' ? 'K' : peek(at)) + 1;
        int end = peek(at + 1) == 'i' ? at + 2 : at + 1;
        end += peek(end) == 'B' || peek(end) == 'b' ? 1 : 0;
        if (power == 0 || Character.isLetterOrDigit(peek(end))) {
            return value;
        }
        at = end;
        return value.multiply(BigDecimal.valueOf(1L << (10 * power)));
    }

    /** Takes a run of digits. Making a number of them takes quadratic time, so a very long run is cut short. */
    private int digits(StringBuilder plain) {
        int count = digitsAt(at);
        plain.append(text, at, at + Math.min(count, Math.max(0, MOST_DIGITS - plain.length())));
        at += count;
        return count;
    }

    private int digitsAt(int from) {
        int end = from;
        while (isDigit(end)) {
            end++;
        }
        return end - from;
    }

    private boolean isDigit(int index) {
        return peek(index) >= '0' && peek(index) <= '9';
    }

    private char peek(int index) {
        return index >= 0 && index < text.length() ? text.charAt(index) : ' ';
    }
}
