package dev.jysh.lang.eval;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The variables of one function, comprehension or top level, and the slots that they have in its frames. */
final class Layout {
    private final String name;
    private final @Nullable Layout outer;
    private final boolean comprehension;

    /** The globals that the code will run in; null if names have to be looked up as it runs. */
    private final @Nullable Globals globals;

    private final Map<String, Integer> slots = new LinkedHashMap<>();
    private final Map<String, Integer> draftSlots = new HashMap<>();
    private final Set<String> declaredGlobal = new HashSet<>();
    private final Set<String> captured = new TreeSet<>();

    private Layout(String name, @Nullable Layout outer, boolean comprehension, @Nullable Globals globals) {
        this.name = name;
        this.outer = outer;
        this.comprehension = comprehension;
        this.globals = globals;
    }

    static Layout module(Globals globals) {
        return new Layout("<module>", null, false, globals);
    }

    /** The top level of code that may run in any frame. */
    static Layout dynamic() {
        return new Layout("<module>", null, false, null);
    }

    Layout function(String title) {
        return new Layout(title, this, false, globals);
    }

    Layout comprehension(String title) {
        return new Layout(title, this, true, globals);
    }

    String name() {
        return name;
    }

    String qualifiedName() {
        if (outer == null || outer.outer == null || outer.declaresGlobal(name)) {
            return name;
        }
        return outer.qualifiedName() + (outer.comprehension ? "." : ".<locals>.") + name;
    }

    @Nullable
    Globals globals() {
        return globals;
    }

    boolean isTop() {
        return outer == null;
    }

    int size() {
        return slots.size() + draftSlots.size();
    }

    /** A variable's slot; negative if it is not one of this layout's. */
    int slot(String variable) {
        return slots.getOrDefault(variable, -1);
    }

    void addLocal(String variable) {
        slots.putIfAbsent(variable, size());
    }

    /** Gives a local variable a second slot, for a {@link Draft}. */
    void addDraft(String variable) {
        draftSlots.putIfAbsent(variable, size());
    }

    /** Negative if the variable has none. */
    int draftSlot(String variable) {
        return draftSlots.getOrDefault(variable, -1);
    }

    void declareGlobal(String variable) {
        declaredGlobal.add(variable);
    }

    boolean declaresGlobal(String variable) {
        return declaredGlobal.contains(variable);
    }

    /** Whether an enclosing function has the variable. */
    boolean isEnclosed(String variable) {
        return outer != null
                && !outer.declaresGlobal(variable)
                && (outer.slot(variable) >= 0 || outer.isEnclosed(variable));
    }

    /** Whether the variable belongs to this comprehension, or to one that it stands in. */
    boolean iteratesWith(String variable) {
        return comprehension && (slot(variable) >= 0 || (outer != null && outer.iteratesWith(variable)));
    }

    /** Its own variables, then those of enclosing functions that its code names. */
    List<String> visibleNames() {
        List<String> names = new ArrayList<>(slots.keySet());
        names.addAll(captured);
        return names;
    }

    /** The node that reads and writes a name in this layout's code. */
    Target resolve(String variable, Place place) {
        int depth = 0;
        for (Layout layout = this; layout != null; layout = layout.outer, depth++) {
            if (layout.declaresGlobal(variable)) {
                return global(variable, place);
            } else if (layout.slot(variable) >= 0) {
                if (depth == 0) {
                    return new Variables.Local(place, variable, slot(variable));
                }
                for (Layout inner = this; inner != layout && inner != null; inner = inner.outer) {
                    inner.captured.add(variable);
                }
                return new Variables.Enclosed(place, variable, depth, layout.slot(variable));
            }
        }
        return globals == null ? new Variables.Dynamic(place, variable) : global(variable, place);
    }

    private Target global(String variable, Place place) {
        return new Variables.Global(
                place, variable, globals == null || !globals.hasCells() ? null : globals.cell(variable));
    }
}
