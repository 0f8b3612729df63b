package dev.jysh.console.screen;

import java.util.Locale;

/** What a piece of text is, with its SGR parameters in the neutral, linux and lightbg schemes. */
public enum Role {
    COMMAND("1", "1;92", "1;34"),
    UNKNOWN("31", "1;91", "31"),
    MAGIC("35", "1;95", "35"),
    KEYWORD("1;32", "1;96", "1;32"),
    STRING("33", "93", "38;5;130"),
    NUMBER("36", "96", "38;5;30"),
    VARIABLE("36", "96", "38;5;30"),
    OPERATOR("35", "95", "35"),
    COMMENT("90", "90", "38;5;242"),
    SUGGESTION("90", "90", "38;5;245"),
    MATCH("1;4", "1;4", "1;4"),
    SELECTION("7", "7", "7"),
    DESCRIPTION("33", "33", "38;5;130"),
    NOTE("90", "90", "38;5;242"),
    PROMPT("32", "1;92", "34"),
    DIRECTORY("36", "1;96", "1;34"),
    BRANCH("35", "95", "35"),
    VENV("33", "93", "38;5;130"),
    STATUS("1;31", "1;91", "1;31"),
    DURATION("33", "93", "38;5;130"),
    OUTPUT("31", "1;91", "31");

    private final String neutral;
    private final String linux;
    private final String lightbg;

    Role(String neutral, String linux, String lightbg) {
        this.neutral = neutral;
        this.linux = linux;
        this.lightbg = lightbg;
    }

    /** The name that the config uses. */
    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    String parameters(String scheme) {
        return scheme.equals("linux") ? linux : scheme.equals("lightbg") ? lightbg : neutral;
    }
}
