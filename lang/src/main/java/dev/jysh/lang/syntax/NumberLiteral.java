package dev.jysh.lang.syntax;

import java.math.BigInteger;
import java.util.List;

/** Reads one int or float literal. */
final class NumberLiteral {
    /** The keywords that may follow a number with no space, as in {@code 1if x else 2}. */
    private static final List<String> MAY_TOUCH = List.of("and", "else", "for", "if", "in", "is", "not", "or");

    private final Source source;
    private final int start;
    private final int limit;
    private final StringBuilder digits = new StringBuilder();
    private int at;

    NumberLiteral(Source source, int start, int limit) {
        this.source = source;
        this.start = start;
        this.limit = limit;
        at = start;
    }

    static boolean startsAt(String text, int offset, int limit) {
        int first = text.charAt(offset) == '.' && offset + 1 < limit ? offset + 1 : offset;
        return isDigit(text.charAt(first), 10);
    }

    private static boolean isDigit(char c, int radix) {
        return c < 0x80 && Character.digit(c, radix) >= 0;
    }

    Token read() {
        int prefix = peek(0) == '0' ? "box".indexOf(Character.toLowerCase(peek(1))) : -1;
        Object value = switch (prefix) {
            case 0 -> prefixed(2, "binary");
            case 1 -> prefixed(8, "octal");
            case 2 -> prefixed(16, "hexadecimal");
            default -> decimal();
        };
        return new Token(Token.Kind.NUMBER, start, at, "", value);
    }

    private Object prefixed(int radix, String kind) {
        at += 2;
        readDigits(radix);
        if (isDigit(peek(0), 10)) {
            throw error("invalid digit '" + peek(0) + "' in " + kind + " literal");
        } else if (digits.isEmpty()) {
            throw error("invalid " + kind + " literal");
        }
        requireEnd(kind);
        return integer(radix);
    }

    private Object decimal() {
        readDigits(10);
        int whole = digits.length();
        if (peek(0) == '.') {
            copy();
            if (peek(0) != '_') {
                readDigits(10);
            }
        }
        boolean signed = peek(1) == '+' || peek(1) == '-';
        if (Character.toLowerCase(peek(0)) == 'e' && isDigit(peek(signed ? 2 : 1), 10)) {
            copy();
            copy();
            readDigits(10);
        }
        if (Character.toLowerCase(peek(0)) == 'j' && !Keywords.startsName(peek(1))) {
            throw new SyntaxError(
                    source, SyntaxError.Kind.UNSUPPORTED, start, at + 1, "complex numbers are not supported", false);
        }
        requireEnd("decimal");
        if (digits.length() > whole) {
            return Double.parseDouble(digits.toString());
        }
        Object value = integer(10);
        if (digits.charAt(0) == '0' && !value.equals(0L)) {
            at = start;
            throw error(
                    "leading zeros in decimal integer literals are not permitted; use an 0o prefix for octal integers");
        }
        return value;
    }

    private Object integer(int radix) {
        if (digits.length() < 16) {
            return Long.valueOf(digits.toString(), radix);
        }
        BigInteger value = new BigInteger(digits.toString(), radix);
        return value.bitLength() < Long.SIZE ? (Object) value.longValue() : value;
    }

    private void readDigits(int radix) {
        while (isDigit(peek(0), radix) || (peek(0) == '_' && isDigit(peek(1), radix))) {
            at += peek(0) == '_' ? 1 : 0;
            copy();
        }
    }

    private void requireEnd(String kind) {
        if (!Keywords.startsName(peek(0))) {
            return;
        }
        for (String keyword : MAY_TOUCH) {
            if (source.text().startsWith(keyword, at)) {
                return;
            }
        }
        throw error("invalid " + kind + " literal");
    }

    private void copy() {
        digits.append(source.text().charAt(at++));
    }

    private char peek(int ahead) {
        return at + ahead < limit ? source.text().charAt(at + ahead) : '\0';
    }

    private SyntaxError error(String reason) {
        return new SyntaxError(source, at, reason, false);
    }
}
