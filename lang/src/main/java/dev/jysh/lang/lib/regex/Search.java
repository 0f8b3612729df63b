package dev.jysh.lang.lib.regex;

import java.util.Locale;

/** The ways to look for a pattern, each both a function of {@code re} and a method of a pattern. */
enum Search {
    SEARCH("The first match anywhere, or None."),
    MATCH("The match at the start, or None."),
    FULLMATCH("The match of the whole text, or None."),
    FINDALL("The text of every match, or that of its groups if there are any."),
    FINDITER("An iterator over the matches.");

    final String doc;

    Search(String doc) {
        this.doc = doc;
    }

    String method() {
        return name().toLowerCase(Locale.ROOT);
    }
}
