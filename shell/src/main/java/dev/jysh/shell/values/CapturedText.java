package dev.jysh.shell.values;

import dev.jysh.lang.value.Members;
import dev.jysh.lang.value.PyStr;
import dev.jysh.lang.value.PyType;
import dev.jysh.lang.value.Types;
import dev.jysh.slist.SList;
import org.jspecify.annotations.Nullable;

/** What {@code %sc} gives: a command's output as one str, which still has the views of an SList. */
public final class CapturedText extends PyStr {
    private static final PyType TYPE = Types.STR.subtype(
            "LSString",
            "A command's output as text, with the views .l, .n, .s and .p.",
            (Members<CapturedText> members) -> Views.declare(members, captured -> captured.lines));

    private final SList lines;
    private @Nullable String text;

    public CapturedText(SList lines) {
        this.lines = new SList(lines).withStatus(lines.status());
    }

    /** A copy of the lines, with the command's status. */
    public SList lines() {
        return new SList(lines).withStatus(lines.status());
    }

    @Override
    public String text() {
        if (text == null) {
            text = lines.join("\n");
        }
        return text;
    }

    @Override
    public PyType type() {
        return TYPE;
    }
}
