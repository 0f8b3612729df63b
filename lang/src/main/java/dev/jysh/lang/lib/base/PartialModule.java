package dev.jysh.lang.lib.base;

import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Members;
import dev.jysh.lang.value.PyError;
import dev.jysh.lang.value.PyModule;
import java.util.function.Consumer;

/** A module that knows which of CPython's members it leaves out, and refuses those by name. */
public final class PartialModule extends PyModule {
    private final String leftOut;

    /** The names that are left out are separated by spaces. */
    public PartialModule(String name, String doc, String leftOut, Consumer<Members<Object>> definition) {
        super(name, doc, definition);
        this.leftOut = " " + leftOut + " ";
    }

    public boolean leavesOut(String attribute) {
        return leftOut.contains(" " + attribute + " ");
    }

    @Override
    public PyError missingAttribute(String attribute) {
        return leavesOut(attribute)
                ? Errors.attributeError(name() + "." + attribute + " is not supported")
                : super.missingAttribute(attribute);
    }
}
