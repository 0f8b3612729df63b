package dev.jysh.lang.value;

import java.util.List;

/**
 * What {@code x?} and completion know about a function, method, property, type or module.
 *
 * @param signature such as {@code get(key, default=None, /)}; empty for what cannot be called
 * @param keywords the parameters that can be passed by name
 */
public record Help(String name, String signature, String doc, List<String> keywords) {}
