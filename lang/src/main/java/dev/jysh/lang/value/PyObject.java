package dev.jysh.lang.value;

import dev.jysh.lang.syntax.BinaryOperator;
import dev.jysh.lang.syntax.Comparison;
import dev.jysh.text.Interruption;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The base of every value that is not a number or a String. A new type gives its {@link #type()}, which declares its
 * methods, and overrides the protocols that it supports; the others raise what Python raises. {@code ==} is {@link
 * #equals}, and a type that overrides it overrides {@link #hashCode} too.
 */
public abstract class PyObject {
    protected PyObject() {}

    public abstract PyType type();

    /** An attribute of this one value, asked for after the type's members; null if there is none. */
    public @Nullable Object attribute(Task task, String name) {
        return null;
    }

    /** The names that {@link #attribute} knows. Runs no user code. */
    public List<String> attributeNames() {
        return List.of();
    }

    public void setAttribute(Task task, String name, Object value) {
        throw Attributes.readOnly(this, name);
    }

    public void deleteAttribute(Task task, String name) {
        throw Attributes.readOnly(this, name);
    }

    /** The error for an attribute that this value lacks. */
    public PyError missingAttribute(String name) {
        return Attributes.missing(this, "'" + type().name() + "' object", name);
    }

    /** True where {@link #call(Task, Object[], String[])} is overridden. */
    public boolean isCallable() {
        return false;
    }

    /**
     * Calls this value. The last {@code keywords.length} arguments are the values of those keywords. The callee may
     * keep the array of arguments but changes neither array.
     */
    public Object call(Task task, Object[] arguments, String[] keywords) {
        throw Errors.typeError("'" + type().name() + "' object is not callable");
    }

    /** A call with one argument; overriding it only saves the array. */
    public Object call1(Task task, Object first) {
        return call(task, new Object[] {first}, Args.NO_KEYWORDS);
    }

    public Object call2(Task task, Object first, Object second) {
        return call(task, new Object[] {first, second}, Args.NO_KEYWORDS);
    }

    /** What help shows about this value if it is a function or the like. */
    public @Nullable Help help() {
        return null;
    }

    public Object getItem(Task task, Object key) {
        throw Errors.typeError("'" + type().name() + "' object is not subscriptable");
    }

    public void setItem(Task task, Object key, Object value) {
        throw Errors.typeError("'" + type().name() + "' object does not support item assignment");
    }

    public void deleteItem(Task task, Object key) {
        String verb = length() < 0 || !Py.isInt(key) ? "does not" : "doesn't";
        throw Errors.typeError("'" + type().name() + "' object " + verb + " support item deletion");
    }

    /** The number of items; negative if the type has no {@code len}. */
    public long length() {
        return -1;
    }

    /** A new iterator; null if the type is not iterable. */
    public @Nullable PyIterator iterator(Task task) {
        return null;
    }

    /** An iterator from the last item to the first; null if the type has none. */
    public @Nullable PyIterator reversed(Task task) {
        return null;
    }

    public boolean contains(Task task, Object item) {
        PyIterator items = iterator(task);
        if (items == null) {
            throw Errors.typeError("argument of type '" + type().name() + "' is not iterable");
        }
        for (Object next = items.next(task); next != null; next = items.next(task)) {
            Interruption.check();
            if (Py.sameOrEqual(next, item)) {
                return true;
            }
        }
        return false;
    }

    public boolean truth() {
        return length() != 0;
    }

    /** Python's {@code hash}. A mutable type throws {@link Errors#unhashable}. */
    public long hash() {
        return hashCode();
    }

    /** {@code this OP other}, or {@code other OP this} if reflected; null if the operands do not support it. */
    public @Nullable Object binary(Task task, BinaryOperator operator, Object other, boolean reflected) {
        return null;
    }

    /** {@code this OP= other} for a type that changes in place; null to fall back on {@link #binary}. */
    public @Nullable Object inPlace(Task task, BinaryOperator operator, Object other) {
        return null;
    }

    /** One of the four ordering comparisons; null if the two have no order. */
    public @Nullable Boolean compare(Comparison operator, Object other) {
        return null;
    }

    /** Whether {@code with} accepts this value; if so it calls {@link #enter} and {@link #exit}. */
    public boolean isContext() {
        return false;
    }

    public Object enter(Task task) {
        return this;
    }

    /** Ends a {@code with} block, and says whether to swallow the exception that ended it. */
    public boolean exit(Task task, @Nullable PyException raised) {
        return false;
    }

    public String repr() {
        return "<" + type().name() + " object at " + Py.address(this) + ">";
    }

    public String str() {
        return repr();
    }

    /** {@code format(this, spec)}. */
    public String format(String spec) {
        if (!spec.isEmpty()) {
            throw Errors.typeError("unsupported format string passed to " + type().name() + ".__format__");
        }
        return str();
    }

    /** How the prompt shows this value as a whole result, safe for a terminal; null to show its {@code repr}. */
    public @Nullable String display(int width) {
        return null;
    }

    @Override
    public String toString() {
        return str();
    }
}
