package dev.jysh.lang.syntax;

/** The operators that can be chained, as in {@code a < b <= c}. */
public enum Comparison {
    LESS("<"),
    LESS_OR_EQUAL("<="),
    GREATER(">"),
    GREATER_OR_EQUAL(">="),
    EQUAL("=="),
    NOT_EQUAL("!="),
    IS("is"),
    IS_NOT("is not"),
    IN("in"),
    NOT_IN("not in");

    private final String symbol;

    Comparison(String symbol) {
        this.symbol = symbol;
    }

    public String symbol() {
        return symbol;
    }

    /** For the four ordering operators: whether this holds between two values that compare with this sign. */
    public boolean holds(int sign) {
        if (this == LESS) {
            return sign < 0;
        } else if (this == GREATER) {
            return sign > 0;
        }
        return this == LESS_OR_EQUAL ? sign <= 0 : sign >= 0;
    }

    /** For the four ordering operators: the one that holds when the operands change places. */
    public Comparison reflected() {
        if (this == LESS) {
            return GREATER;
        } else if (this == GREATER) {
            return LESS;
        }
        return this == LESS_OR_EQUAL ? GREATER_OR_EQUAL : LESS_OR_EQUAL;
    }
}
