package dev.jysh.shell.values;

import dev.jysh.lang.value.Args;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Members;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyList;
import dev.jysh.lang.value.PyObject;
import dev.jysh.lang.value.PySequence;
import dev.jysh.lang.value.Task;
import dev.jysh.slist.plot.Dataset;
import dev.jysh.slist.table.Table;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/** The members of a table. Wherever a column is named, its position does too. */
final class TableMembers {
    private TableMembers() {}

    static void declare(Members<TableValue> members) {
        members.property(
                "columns",
                "The names of the columns.",
                (task, self) -> PyList.copyOf(self.table().columns()));
        members.method("where(f)", "The rows for which a function is true.", (task, self, function) -> {
            PyObject test = Conversions.function(function, "where");
            return new TableValue(task, self.table().where(row -> Py.truth(test.call1(task, self.row(row)))));
        });
        members.method("select(*columns)", "These columns, in this order.", TableMembers::select);
        members.method(
                "sort(col, reverse=False)",
                "The rows in the order of a column. Numbers, and sizes such as 1.5G, go by amount.",
                (task, self, column, reverse) ->
                        derive(task, "sort", () -> self.table().sorted(Py.str(column), Py.truth(reverse))));
        members.method(
                "group(col, sum=None)",
                "A row for each value of a column, largest group first, with a count and the sum of every column of"
                        + " numbers, or of the columns that sum names.",
                TableMembers::group);
        members.method(
                "count()",
                "The number of rows; right after group(), a table of each group's count.",
                (task, self) -> self.key() == null ? (Object) self.length() : byGroup(task, self, "count"));
        members.method(
                "sum(col)",
                "The total of a column; right after group(), a table of each group's total.",
                (task, self, column) -> self.key() == null
                        ? Conversions.checked(
                                "sum",
                                () -> Conversions.fromJava(
                                        self.table().sum(Py.str(column)).value()))
                        : byGroup(task, self, Py.str(column)));
        members.method(
                "head(n=10)",
                "The first n rows.",
                (task, self, count) -> new TableValue(task, self.table().head(Conversions.count(Args.toLong(count)))));
        members.method(
                "tail(n=10)",
                "The last n rows.",
                (task, self, count) -> new TableValue(task, self.table().tail(Conversions.count(Args.toLong(count)))));
        members.method(
                "csv()",
                "The table as CSV text. Text that a spreadsheet would take for a formula gets an apostrophe in front.",
                (task, self) -> self.table().csv());
        members.method(
                "json()",
                "The table as JSON text: a list of objects.",
                (task, self) -> self.table().json());
        members.methodN(
                "each(command, " + EachCall.OPTIONS,
                "Like an SList's each(), with a row as $it: $it['NAME'].",
                EachCall::run);
        declarePlots(members);
    }

    private static void declarePlots(Members<TableValue> members) {
        members.method(
                "plot(x=None, y=None, kind=None, title='')",
                "A plot of the columns y against the column x: bars if x is text, and otherwise lines. One column of"
                        + " numbers alone is y. kind is 'line' or 'bar'.",
                (task, self, x, y, kind, title) ->
                        PlotFunctions.plot(task, () -> dataset(self.table(), x, y), kind, title));
        members.method(
                "hist(col=None, bins=None, title='')",
                "A histogram of a column.",
                (task, self, column, bins, title) ->
                        PlotFunctions.hist(task, () -> dataset(self.table(), None.VALUE, column), bins, title));
    }

    private static Object group(Task task, TableValue self, Object column, Object summed) {
        String key = Py.str(column);
        Table groups = Conversions.checked(
                "group",
                () -> Args.given(summed)
                        ? self.table().group(key, names(summed))
                        : self.table().group(key));
        return new TableValue(task, groups, groups.columns().get(0));
    }

    private static Object byGroup(Task task, TableValue groups, String column) {
        return derive(task, "sum", () -> groups.table().select(List.of(Objects.requireNonNull(groups.key()), column)));
    }

    static Object select(Task task, TableValue self, Object columns) {
        PySequence given = (PySequence) columns;
        if (given.size() == 0) {
            throw Errors.typeError("select() needs at least one column");
        }
        return derive(task, "select", () -> self.table().select(names(given.size() == 1 ? given.get(0) : given)));
    }

    private static Dataset dataset(Table table, Object x, Object y) {
        if (Args.given(x) && !Args.given(y) && (x instanceof PySequence || table.isNumeric(Py.str(x)))) {
            return Dataset.of(table, null, names(x));
        }
        return Dataset.of(table, Args.given(x) ? Py.str(x) : null, Args.given(y) ? names(y) : List.of());
    }

    private static List<String> names(Object columns) {
        return columns instanceof PySequence list
                ? list.asList().stream().map(Py::str).toList()
                : List.of(Py.str(columns));
    }

    private static TableValue derive(Task task, String method, Supplier<Table> work) {
        return new TableValue(task, Conversions.checked(method, work));
    }
}
