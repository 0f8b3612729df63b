package dev.jysh.shell.values;

import dev.jysh.lang.value.Args;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Members;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PySequence;
import dev.jysh.lang.value.PyTuple;
import dev.jysh.lang.value.Task;
import dev.jysh.slist.plot.ColorMap;
import dev.jysh.slist.plot.ColorScale;
import dev.jysh.slist.plot.Dataset;
import dev.jysh.slist.plot.Plot;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;

/** Makes plots of the language's values. */
final class PlotFunctions {
    static final String PLOT_DOC =
            "A plot: a line for numbers, or bars for labels with numbers. kind is 'line' or 'bar'.";
    static final String HIST_DOC = "A histogram of the numbers, in bins with round edges, or in as many as bins says.";

    private static final Map<String, Integer> COLOR_NAMES = Map.of(
            "black", 0x000000, "white", 0xFFFFFF, "grey", 0x808080, "gray", 0x808080, "red", 0xFF0000, "green",
            0x00A000, "blue", 0x0000FF, "yellow", 0xFFFF00, "cyan", 0x00FFFF, "magenta", 0xFF00FF);

    private PlotFunctions() {}

    static void declare(Members<Object> members) {
        members.function("plot(data, kind=None, title='')", PLOT_DOC, PlotFunctions::plot);
        members.function("hist(data, bins=None, title='')", HIST_DOC, PlotFunctions::hist);
        members.functionN(
                "figure(*grids, cmap='fire', vmin=None, vmax=None, missing=None, title='')",
                "Heat maps of 2-D grids of numbers: figure(a, b) side by side, figure([a], [b]) in rows. cmap is grey,"
                        + " fire, ice or ice-and-fire; vmin and vmax are the ends of the scale; missing is the colour"
                        + " of None and NaN: a name, '#rrggbb' or (r, g, b).",
                PlotFunctions::figure);
    }

    static Object plot(Task task, Object data, Object kind, Object title) {
        return plot(task, () -> PlotData.dataset(task, data, kind.equals("bar")), kind, title);
    }

    static Object plot(Task task, Supplier<Dataset> data, Object kind, Object title) {
        Function<Dataset, Plot> draw = switch (Args.given(kind) ? Py.str(kind) : "") {
            case "" -> Dataset::plot;
            case "line" -> Dataset::line;
            case "bar" -> Dataset::bars;
            default -> throw Errors.valueError("plot: kind is 'line' or 'bar', not " + Py.repr(kind));
        };
        return new PlotValue(task, Conversions.checked("plot", () -> draw.apply(data.get())), title);
    }

    static Object hist(Task task, Object data, Object bins, Object title) {
        return hist(task, () -> PlotData.dataset(task, data, false), bins, title);
    }

    static Object hist(Task task, Supplier<Dataset> data, Object bins, Object title) {
        Plot plot = Conversions.checked(
                "hist",
                () -> Args.given(bins)
                        ? data.get().histogram(Args.toInt(bins))
                        : data.get().histogram());
        return new PlotValue(task, plot, title);
    }

    private static Object figure(Task task, Object[] arguments) {
        Plot plot = Conversions.checked(
                "figure",
                () -> new ColorScale(
                                ColorMap.named(Args.str(arguments[1], "figure() argument 'cmap'")),
                                Args.given(arguments[2]) ? Args.toDouble(arguments[2]) : Double.NaN,
                                Args.given(arguments[3]) ? Args.toDouble(arguments[3]) : Double.NaN,
                                Args.given(arguments[4]) ? color(arguments[4]) : ColorScale.MISSING)
                        .figure(PlotData.grids(task, (PyTuple) arguments[0])));
        return new PlotValue(task, plot, arguments[5]);
    }

    private static int color(Object given) {
        String name = Py.str(given).toLowerCase(Locale.ROOT);
        Integer named = COLOR_NAMES.get(name);
        if (named != null) {
            return named;
        } else if (name.matches("#[0-9a-f]{6}")) {
            return Integer.parseInt(name.substring(1), 16);
        } else if (given instanceof PySequence rgb
                && rgb.size() == 3
                && rgb.asList().stream().allMatch(part -> part instanceof Long level && level >= 0 && level <= 255)) {
            return Args.toInt(rgb.get(0)) << 16 | Args.toInt(rgb.get(1)) << 8 | Args.toInt(rgb.get(2));
        }
        throw Errors.valueError(
                "figure: " + Py.repr(given) + " is not a colour; give '#rrggbb', (r, g, b) up to 255, or one of "
                        + String.join(", ", new TreeSet<>(COLOR_NAMES.keySet())));
    }
}
