package dev.jysh.shell.run;

/** A result whose lines were printed as they came, and which is to be remembered without being shown again. */
public record ShownResult(Object value) {}
