package dev.jysh.lang.syntax;

/** What a statement stands inside. */
record Enclosure(int depth, boolean inLoop, boolean inFunction) {
    static final Enclosure TOP = new Enclosure(0, false, false);

    Enclosure block() {
        return new Enclosure(depth + 1, inLoop, inFunction);
    }

    Enclosure loop() {
        return new Enclosure(depth + 1, true, inFunction);
    }

    Enclosure function() {
        return new Enclosure(depth + 1, false, true);
    }
}
