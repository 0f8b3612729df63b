package dev.jysh.lang.display;

import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Nesting;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyObject;
import dev.jysh.text.Interruption;
import dev.jysh.text.Printable;
import java.util.ArrayList;
import java.util.List;

/** Lays out a result so that nested data can be read. */
public final class Pretty {
    /** The items of one container that are shown; {@code print(x)} shows all. */
    private static final int MOST_ITEMS = 1000;

    /** Items no longer than this share lines. */
    private static final int SHORT = 16;

    private final int width;
    private final StringBuilder out = new StringBuilder();

    /** A value's text on one line, and for a container its parts. A dict's key is part of what opens its value. */
    private record Shape(String open, List<Shape> items, String close, long length) {
        static Shape of(String open, List<Shape> items, String close) {
            long length = open.length() + close.length() + 2L * Math.max(0, items.size() - 1);
            for (Shape item : items) {
                length += item.length;
            }
            return new Shape(open, items, close, length);
        }

        static Shape atom(String text) {
            return of(text, List.of(), "");
        }
    }

    private Pretty(int width) {
        this.width = width;
    }

    /** The value's {@code repr}, broken into lines where it is wider than this, or the display that it supplies. */
    public static String format(Object value, int width) {
        String own = value instanceof PyObject object ? object.display(width) : null;
        if (own != null) {
            return own;
        }
        try {
            Pretty pretty = new Pretty(width);
            pretty.write(shape("", value, new ArrayList<>()), 0, 0);
            return pretty.out.toString();
        } catch (StackOverflowError tooDeep) {
            throw Errors.recursion();
        }
    }

    private static Shape shape(String label, Object value, List<Object> enclosing) {
        Interruption.check();
        Nesting nesting = Nesting.of(value);
        if (nesting == null) {
            return Shape.atom(label + Printable.escape(Py.repr(value)));
        } else if (Nesting.isAmong(value, enclosing)) {
            return Shape.atom(label + nesting.recursion());
        }
        enclosing.add(value);
        int count = nesting.items().size() / (nesting.paired() ? 2 : 1);
        List<Shape> items = new ArrayList<>();
        for (int i = 0; i < Math.min(count, MOST_ITEMS); i++) {
            String key =
                    nesting.paired() ? Printable.escape(Py.repr(nesting.items().get(2 * i))) + ": " : "";
            items.add(shape(key, nesting.items().get(nesting.paired() ? 2 * i + 1 : i), enclosing));
        }
        if (count > MOST_ITEMS) {
            items.add(Shape.atom("... " + (count - MOST_ITEMS) + " more"));
        }
        enclosing.remove(enclosing.size() - 1);
        return Shape.of(label + nesting.open(), items, nesting.close());
    }

    /** Writes a shape that starts in a column and has some characters after it on its last line. */
    private void write(Shape shape, int column, int trailing) {
        if (shape.items.isEmpty() || column + shape.length + trailing <= width) {
            writeFlat(shape);
            return;
        }
        out.append(shape.open);
        int indent = column + shape.open.length();
        if (indent > width / 2 && shape.open.length() > 2) {
            indent = column + 2;
            out.append('\n').append(" ".repeat(indent));
        }
        boolean filled = !shape.close.startsWith("}") || shape.items.size() > SHORT;
        for (Shape item : shape.items) {
            filled &= item.items.isEmpty() && item.length <= SHORT;
        }
        long used = indent;
        for (int i = 0; i < shape.items.size(); i++) {
            Shape item = shape.items.get(i);
            int after = i == shape.items.size() - 1 ? shape.close.length() + trailing : 1;
            if (i > 0) {
                boolean sameLine = filled && used + 2 + item.length + after <= width;
                out.append(sameLine ? ", " : ",\n" + " ".repeat(indent));
                used = sameLine ? used + 2 : indent;
            }
            write(item, indent, after);
            used += item.length;
        }
        out.append(shape.close);
    }

    private void writeFlat(Shape shape) {
        out.append(shape.open);
        for (int i = 0; i < shape.items.size(); i++) {
            out.append(i == 0 ? "" : ", ");
            writeFlat(shape.items.get(i));
        }
        out.append(shape.close);
    }
}
