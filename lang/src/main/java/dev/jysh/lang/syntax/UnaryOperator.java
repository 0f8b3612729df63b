package dev.jysh.lang.syntax;

/** The prefix operators. */
public enum UnaryOperator {
    PLUS("+"),
    MINUS("-"),
    INVERT("~"),
    NOT("not");

    private final String symbol;

    UnaryOperator(String symbol) {
        this.symbol = symbol;
    }

    public String symbol() {
        return symbol;
    }
}
