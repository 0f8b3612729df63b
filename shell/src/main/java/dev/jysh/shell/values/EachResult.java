package dev.jysh.shell.values;

import dev.jysh.lang.value.Members;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.PyList;
import dev.jysh.lang.value.PyType;
import dev.jysh.slist.SList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What {@code .each} gives: the outputs as an SList, which also tells how each item fared. */
public final class EachResult extends SListValue {
    private static final PyType RESULT_TYPE =
            SListValue.TYPE.subtype("EachResult", "The outputs of .each, in item order.", EachResult::declare);

    private final List<Object> items;
    private final List<@Nullable Integer> statuses;

    /** Each item has its exit status, or null if its command did not run to an end. */
    public EachResult(SList lines, List<Object> items, List<@Nullable Integer> statuses) {
        super(lines);
        this.items = items;
        this.statuses = statuses;
    }

    private static void declare(Members<EachResult> members) {
        members.property("failed", "The items whose command failed or timed out.", (task, self) -> self.failed());
        members.property(
                "unfinished",
                "The items whose command was stopped, or never started.",
                (task, self) -> self.itemsWhere(Objects::isNull));
        members.property(
                "statuses", "Each item's exit status; None for an unfinished one.", (task, self) -> self.statuses());
    }

    @Override
    public PyType type() {
        return RESULT_TYPE;
    }

    @Override
    public String display(int width) {
        int failed = failed().size();
        int unfinished = itemsWhere(Objects::isNull).size();
        String summary = "(" + (items.size() - failed - unfinished) + " done"
                + (failed > 0 ? ", " + failed + " in .failed" : "")
                + (unfinished > 0 ? ", " + unfinished + " in .unfinished" : "") + ")";
        if (lines().isEmpty()) {
            return summary;
        }
        return NumberedLines.of(lines()) + (failed + unfinished > 0 ? "\n" + summary : "");
    }

    private PyList failed() {
        return itemsWhere(status -> status != null && status != 0);
    }

    private PyList itemsWhere(Predicate<@Nullable Integer> test) {
        PyList chosen = items.stream().allMatch(String.class::isInstance) ? new SListValue(new SList()) : new PyList();
        for (int i = 0; i < items.size(); i++) {
            if (test.test(statuses.get(i))) {
                chosen.add(items.get(i));
            }
        }
        return chosen;
    }

    private PyList statuses() {
        PyList list = new PyList();
        for (Integer status : statuses) {
            list.add(status == null ? None.VALUE : (Object) status.longValue());
        }
        return list;
    }
}
