package dev.jysh.shell.values;

import dev.jysh.lang.value.Args;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Members;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyList;
import dev.jysh.lang.value.Task;
import dev.jysh.slist.Fields;
import dev.jysh.slist.Grep;
import dev.jysh.slist.Order;
import dev.jysh.slist.SList;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** The members of an SList. */
final class SListMembers implements Consumer<Members<SListValue>>, Filters.Target<SListValue> {
    @Override
    public void accept(Members<SListValue> members) {
        members.function(
                "SList(items=())",
                "An SList of the str() of each item, or of the lines of a text.",
                (task, items) -> new SListValue(Conversions.lines(task, items)));
        Views.declare(members, SListValue::lines);
        Filters.declare(members, this);
        members.method(
                "sort(field=None, nums=False, reverse=False, *, key=None)",
                "A new SList in order: of the whole line, of one field, or of what the function key gives. nums goes"
                        + " by the numbers there, with signs, decimals and K M G T.",
                SListMembers::sort);
        members.method(
                "tail(n=10)",
                "The last n lines; if n is negative, all but the first -n.",
                (task, self, count) -> new SListValue(self.lines().tail(Conversions.count(Args.toLong(count)))));
        members.method(
                "uniq()",
                "The first occurrence of each line.",
                (task, self) -> new SListValue(self.lines().uniq()));
        members.method(
                "counts()",
                "A dict of how often each line occurs, commonest first.",
                (task, self) -> new CountsValue(self.lines().counts()));
        members.method(
                "split0()",
                "The text split at NULs instead of newlines, as for find -print0.",
                (task, self) -> new SListValue(self.lines().split0()));
        members.method(
                "json()",
                "The text read as JSON. Several values in a row give a list.",
                (task, self) -> JsonList.read(self.lines()));
        members.method(
                TableFunction.METHOD,
                TableFunction.DOC,
                (task, self, sep, header, decimal, encoding) ->
                        TableFunction.make(task, self, sep, header, decimal, encoding));
        members.method("plot(kind=None, title='')", PlotFunctions.PLOT_DOC, PlotFunctions::plot);
        members.method("hist(bins=None, title='')", PlotFunctions.HIST_DOC, PlotFunctions::hist);
        members.methodN("each(command, " + EachCall.OPTIONS, EachCall.DOC, EachCall::run);
    }

    private static Object sort(Task task, SListValue self, Object field, Object nums, Object reverse, Object key) {
        if (!Args.given(key)) {
            Order order = Args.given(field) ? Order.byField(Args.toInt(field)) : Order.byLine();
            order = Py.truth(nums) ? order.numeric() : order;
            return new SListValue(self.lines().sorted(Py.truth(reverse) ? order.reversed() : order));
        } else if (Args.given(field) || Py.truth(nums)) {
            throw Errors.typeError("sort() takes key, or field and nums, but not both");
        }
        PyList sorted = PyList.copyOf(self.lines());
        Py.callee(Py.getAttribute(task, sorted, "sort"))
                .call(task, new Object[] {key, reverse}, new String[] {"key", "reverse"});
        return self.withStrings(Conversions.lines(task, sorted));
    }

    @Override
    public Object grep(SListValue self, Grep grep) {
        return new SListValue(self.lines().grep(grep));
    }

    @Override
    public Object fields(SListValue self, Fields fields) {
        return new SListValue(self.lines().fields(fields));
    }

    @Override
    public Object map(SListValue self, UnaryOperator<String> function) {
        return new SListValue(self.lines().map(function));
    }

    @Override
    public Object head(Task task, SListValue self, long count) {
        return new SListValue(self.lines().head(Conversions.count(count)));
    }

    @Override
    public SList all(Task task, SListValue self) {
        return self.lines();
    }
}
