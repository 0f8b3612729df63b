package dev.jysh.lang.syntax;

/** What a dialect attaches to text that it has read itself. The evaluator defines the two kinds that can run. */
public interface HostAction {}
