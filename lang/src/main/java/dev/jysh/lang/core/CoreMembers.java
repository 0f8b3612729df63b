package dev.jysh.lang.core;

import dev.jysh.lang.value.Members;
import dev.jysh.lang.value.Types;

/** Says which class declares the methods of each core type. {@link Types} finds this one by name. */
public final class CoreMembers {
    private CoreMembers() {}

    public static void define(String type, Members<Object> members) {}
}
