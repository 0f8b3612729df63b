package dev.jysh.profiles;

/**
 * A function of the user's, as the value of an option. This module never calls it.
 *
 * @param target the language's callable
 */
public record OptionFunction(Object target) {}
