package dev.jysh.lang.lib.interop;

import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyTuple;
import dev.jysh.lang.value.Task;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The methods or constructors of one name, of which a call takes the one that its arguments fit best. */
final class Overloads {
    /** As in Java, spreading arguments over {@code ...} is the last resort. */
    private static final int SPREADING = 1000;

    private final String title;
    private final List<Executable> choices;

    Overloads(String title, List<Executable> choices) {
        this.title = title;
        // Reflection gives them in no fixed order, and a tie must always go the same way.
        this.choices = choices.stream()
                .sorted(Comparator.comparing(Overloads::signature))
                .toList();
    }

    private record Fit(Executable choice, boolean spreads, int cost) {
        Class<?> parameter(int index) {
            Class<?>[] types = choice.getParameterTypes();
            return spreads && index >= types.length - 1 ? types[types.length - 1].getComponentType() : types[index];
        }
    }

    /** One signature a line. */
    String describe() {
        return choices.stream().map(Overloads::signature).collect(Collectors.joining("\n"));
    }

    Object call(Task task, @Nullable Object receiver, PyTuple arguments) {
        Fit best = null;
        for (Executable choice : choices) {
            for (boolean spreads : new boolean[] {false, true}) {
                Fit fit = fit(choice, spreads, arguments);
                best = fit != null && (best == null || isBetter(fit, best, arguments.size())) ? fit : best;
            }
        }
        if (best == null) {
            String given = arguments.asList().stream().map(Py::typeName).collect(Collectors.joining(", "));
            throw Errors.typeError(title + "() does not take (" + given + "); it takes "
                    + describe().replace("\n", "; "));
        }
        Object[] values = convert(task, best, arguments);
        Executable chosen = best.choice;
        return JavaValues.attempt(() -> chosen instanceof Method method
                ? method.invoke(receiver, values)
                : ((Constructor<?>) chosen).newInstance(values));
    }

    private static @Nullable Fit fit(Executable choice, boolean spreads, PyTuple arguments) {
        int count = choice.getParameterCount();
        if (spreads ? !choice.isVarArgs() || arguments.size() < count - 1 : arguments.size() != count) {
            return null;
        }
        Fit shape = new Fit(choice, spreads, 0);
        int total = spreads ? SPREADING : 0;
        for (int i = 0; i < arguments.size(); i++) {
            int cost = Conversion.cost(arguments.get(i), shape.parameter(i));
            if (cost == Conversion.IMPOSSIBLE) {
                return null;
            }
            total += cost;
        }
        return new Fit(choice, spreads, total);
    }

    /** At equal cost, the one with the narrower parameters wins. */
    private static boolean isBetter(Fit fit, Fit other, int count) {
        return fit.cost != other.cost
                ? fit.cost < other.cost
                : IntStream.range(0, count).allMatch(i -> other.parameter(i).isAssignableFrom(fit.parameter(i)));
    }

    private static Object[] convert(Task task, Fit fit, PyTuple arguments) {
        Class<?>[] types = fit.choice.getParameterTypes();
        Object[] values = new Object[types.length];
        for (int i = 0; i < types.length; i++) {
            Object value = fit.spreads && i == types.length - 1
                    ? PyTuple.copyOf(arguments.asList().subList(i, arguments.size()))
                    : arguments.get(i);
            values[i] = Conversion.toJava(task, value, types[i]);
        }
        return values;
    }

    private static String signature(Executable choice) {
        String parameters = Arrays.stream(choice.getParameterTypes())
                .map(Class::getSimpleName)
                .collect(Collectors.joining(", ", "(", ")"));
        String name = choice instanceof Method
                ? choice.getName()
                : choice.getDeclaringClass().getSimpleName();
        return name + (choice.isVarArgs() ? parameters.replace("[])", "...)") : parameters);
    }
}
