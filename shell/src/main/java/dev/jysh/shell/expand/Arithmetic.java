package dev.jysh.shell.expand;

import dev.jysh.shell.syntax.Names;
import java.util.List;

/** Evaluates {@code $((…))} as bash does: C's operators on 64-bit integers that wrap. */
final class Arithmetic {
    /** Binary operators from the loosest to the tightest. */
    private static final List<List<String>> LEVELS = List.of(
            List.of("||"),
            List.of("&&"),
            List.of("|"),
            List.of("^"),
            List.of("&"),
            List.of("==", "!="),
            List.of("<=", ">=", "<", ">"),
            List.of("<<", ">>"),
            List.of("+", "-"),
            List.of("*", "/", "%"),
            List.of("**"));

    private static final List<String> LONG_OPERATORS = List.of("||", "&&", "==", "!=", "<=", ">=", "<<", ">>", "**");
    private static final List<String> UPDATES = List.of("+", "-", "*", "/", "%", "<<", ">>", "&", "^", "|", "");
    private static final String DIGITS = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ@_";
    private static final int MAX_DEPTH = 500;

    /** The variables that an expression reads and sets. */
    interface Numbers {
        String read(String name);

        void write(String name, long value);
    }

    private final String text;
    private final Numbers numbers;
    private int depth;
    private int at;

    /** False in the branch that {@code &&}, {@code ||} or {@code ?:} skips, where nothing is set and nothing fails. */
    private boolean live = true;

    private Arithmetic(String text, Numbers numbers, int depth) {
        this.text = text;
        this.numbers = numbers;
        this.depth = depth;
    }

    static long evaluate(String text, Numbers numbers) {
        return new Arithmetic(text, numbers, 0).whole();
    }

    private long whole() {
        long value = text.isBlank() ? 0 : sequence();
        skipSpaces();
        if (at < text.length()) {
            throw error("unexpected '" + text.substring(at) + "'");
        }
        return value;
    }

    private long sequence() {
        long value = assignment();
        while (take(",")) {
            value = assignment();
        }
        return value;
    }

    private long assignment() {
        int start = at;
        String name = name();
        for (int i = 0; !name.isEmpty() && i < UPDATES.size(); i++) {
            String operator = UPDATES.get(i);
            if (!sees("==") && take(operator + "=")) {
                long old = operator.isEmpty() ? 0 : read(name);
                long value = assignment();
                return write(name, operator.isEmpty() ? value : apply(operator, old, value));
            }
        }
        at = start;
        return conditional();
    }

    private long conditional() {
        long condition = binary(0);
        if (!take("?")) {
            return condition;
        }
        boolean wasLive = live;
        live = wasLive && condition != 0;
        long yes = sequence();
        expect(":");
        live = wasLive && condition == 0;
        long no = conditional();
        live = wasLive;
        return condition != 0 ? yes : no;
    }

    private long binary(int level) {
        if (level == LEVELS.size()) {
            return unary();
        }
        long left = binary(level + 1);
        for (String operator = operator(); LEVELS.get(level).contains(operator); operator = operator()) {
            at += operator.length();
            boolean wasLive = live;
            live &= !(operator.equals("&&") && left == 0) && !(operator.equals("||") && left != 0);
            long right = binary(operator.equals("**") ? level : level + 1);
            live = wasLive;
            left = apply(operator, left, right);
        }
        return left;
    }

    private String operator() {
        for (String operator : LONG_OPERATORS) {
            if (sees(operator)) {
                return operator;
            }
        }
        return text.substring(at, Math.min(at + 1, text.length()));
    }

    private long unary() {
        if (++depth > MAX_DEPTH) {
            throw error("nested more than " + MAX_DEPTH + " levels deep");
        }
        long value = operand();
        depth--;
        return value;
    }

    private long operand() {
        int start = at;
        int step = step();
        String name = name();
        if (!name.isEmpty()) {
            long value = read(name);
            if (step != 0) {
                return write(name, value + step);
            }
            step = step();
            return step == 0 ? value : write(name, value + step) - step;
        }
        at = start;
        if (take("(")) {
            long value = sequence();
            expect(")");
            return value;
        } else if (take("!")) {
            return unary() == 0 ? 1 : 0;
        }
        return take("-") ? -unary() : take("+") ? unary() : take("~") ? ~unary() : number();
    }

    private int step() {
        return take("++") ? 1 : take("--") ? -1 : 0;
    }

    private long number() {
        int start = at;
        while (at < text.length() && (text.charAt(at) == '#' || DIGITS.indexOf(text.charAt(at)) >= 0)) {
            at++;
        }
        String literal = text.substring(start, at);
        if (literal.isEmpty()) {
            throw error(
                    at < text.length() ? "expected a number at '" + text.substring(at) + "'" : "a number is missing");
        }
        int hash = literal.indexOf('#');
        boolean hex = literal.startsWith("0x") || literal.startsWith("0X");
        int base = hex ? 16 : literal.startsWith("0") ? 8 : 10;
        if (hash >= 0) {
            base = base == 10 && Names.isNumber(literal.substring(0, hash))
                    ? Integer.parseInt(literal, 0, hash, 10)
                    : 0;
        }
        if (base < 2 || base > DIGITS.length()) {
            throw error("'" + literal + "' has no base from 2 to 64");
        }
        long value = 0;
        for (char c : literal.substring(hex ? 2 : hash + 1).toCharArray()) {
            int digit = DIGITS.indexOf(base <= 36 ? Character.toLowerCase(c) : c);
            if (digit < 0 || digit >= base) {
                throw error("'" + literal + "' is not a number in base " + base);
            }
            value = value * base + digit;
        }
        return value;
    }

    private long apply(String operator, long a, long b) {
        if (!live) {
            return 0;
        } else if (b == 0 && (operator.equals("/") || operator.equals("%"))) {
            throw error("division by 0");
        }
        return switch (operator) {
            case "+" -> a + b;
            case "-" -> a - b;
            case "*" -> a * b;
            case "/" -> a / b;
            case "%" -> a % b;
            case "**" -> power(a, b);
            case "<<" -> a << b;
            case ">>" -> a >> b;
            case "&" -> a & b;
            case "|" -> a | b;
            case "^" -> a ^ b;
            default -> holds(operator, a, b) ? 1 : 0;
        };
    }

    private static boolean holds(String operator, long a, long b) {
        return switch (operator) {
            case "&&" -> a != 0 && b != 0;
            case "||" -> a != 0 || b != 0;
            case "==" -> a == b;
            case "!=" -> a != b;
            case "<" -> a < b;
            case "<=" -> a <= b;
            case ">" -> a > b;
            default -> a >= b;
        };
    }

    private long power(long base, long exponent) {
        if (exponent < 0) {
            throw error("exponent less than 0");
        }
        long result = 1;
        long square = base;
        for (long rest = exponent; rest > 0; rest >>= 1) {
            result *= (rest & 1) == 1 ? square : 1;
            square *= square;
        }
        return result;
    }

    private long read(String name) {
        return live ? new Arithmetic(numbers.read(name), numbers, depth).whole() : 0;
    }

    private long write(String name, long value) {
        if (live) {
            numbers.write(name, value);
        }
        return value;
    }

    private String name() {
        skipSpaces();
        int start = at;
        at = Names.end(text, at);
        return text.substring(start, at);
    }

    private void skipSpaces() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
    }

    private boolean sees(String token) {
        skipSpaces();
        return text.startsWith(token, at);
    }

    private boolean take(String token) {
        boolean found = sees(token);
        at += found ? token.length() : 0;
        return found;
    }

    private void expect(String token) {
        if (!take(token)) {
            throw error("expected '" + token + "'");
        }
    }

    private ExpansionError error(String cause) {
        return new ExpansionError("arithmetic '" + text.strip() + "': " + cause);
    }
}
