package dev.jysh.lang.eval;

import dev.jysh.lang.syntax.Parameter;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Miscount;
import dev.jysh.lang.value.PyDict;
import dev.jysh.lang.value.PyError;
import dev.jysh.lang.value.PyTuple;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parameters of a user's function, each in the slot of its position, and the matching of arguments to them. */
final class Parameters {
    private final List<Parameter> all;
    private final int positional;
    private final int rest;
    private final int keywordRest;

    Parameters(List<Parameter> all) {
        this.all = all;
        int count = 0;
        while (count < all.size() && all.get(count).kind().compareTo(Parameter.Kind.REST) < 0) {
            count++;
        }
        positional = count;
        rest = count < all.size() && all.get(count).kind() == Parameter.Kind.REST ? count : -1;
        keywordRest = count < all.size() && all.get(all.size() - 1).kind() == Parameter.Kind.KEYWORD_REST
                ? all.size() - 1
                : -1;
    }

    List<Parameter> all() {
        return all;
    }

    int mostArguments() {
        return rest < 0 ? positional : Integer.MAX_VALUE;
    }

    int positional() {
        return positional;
    }

    /** The number of arguments that fill every slot as they stand; negative if some parameter is not positional. */
    int plainCount() {
        return positional == all.size() ? positional : -1;
    }

    static boolean takesKeyword(Parameter parameter) {
        return parameter.kind() == Parameter.Kind.ORDINARY || parameter.kind() == Parameter.Kind.KEYWORD_ONLY;
    }

    /** Fills the parameters' slots, or raises the TypeError that CPython does. */
    void bind(PyFunction function, Object[] arguments, String[] keywords, @Nullable Object[] slots) {
        int given = arguments.length - keywords.length;
        System.arraycopy(arguments, 0, slots, 0, Math.min(given, positional));
        if (rest >= 0) {
            slots[rest] = PyTuple.of(Arrays.copyOfRange(arguments, Math.min(given, positional), given));
        }
        if (keywordRest >= 0) {
            slots[keywordRest] = new PyDict();
        }
        for (int i = 0; i < keywords.length; i++) {
            int slot = slotOf(keywords[i]);
            if (slot >= 0 && slots[slot] == null) {
                slots[slot] = arguments[given + i];
            } else if (slot >= 0) {
                throw error(function, "got multiple values for argument '" + keywords[i] + "'");
            } else if (keywordRest >= 0 && slots[keywordRest] instanceof PyDict others) {
                others.put(keywords[i], arguments[given + i]);
            } else {
                throw error(function, unexpected(keywords[i], keywords));
            }
        }
        if (given > positional && rest < 0) {
            throw error(function, tooMany(function, given, slots));
        }
        fillDefaults(function, slots, Math.min(given, positional), positional, "positional");
        fillDefaults(function, slots, positional, all.size(), "keyword-only");
    }

    private int slotOf(String keyword) {
        for (int slot = 0; slot < all.size(); slot++) {
            if (takesKeyword(all.get(slot)) && all.get(slot).name().equals(keyword)) {
                return slot;
            }
        }
        return -1;
    }

    private void fillDefaults(PyFunction function, @Nullable Object[] slots, int from, int to, String kind) {
        boolean complete = true;
        for (int slot = from; slot < to; slot++) {
            slots[slot] = slots[slot] != null ? slots[slot] : function.defaultAt(slot);
            complete &= slots[slot] != null;
        }
        if (complete) {
            return;
        }
        List<String> missing = new ArrayList<>();
        for (int slot = from; slot < to; slot++) {
            if (slots[slot] == null) {
                missing.add(all.get(slot).name());
            }
        }
        throw error(function, Miscount.missing(missing, kind));
    }

    private String unexpected(String keyword, String[] keywords) {
        List<String> misplaced = new ArrayList<>();
        for (Parameter parameter : all) {
            if (parameter.kind() == Parameter.Kind.POSITIONAL_ONLY
                    && Arrays.asList(keywords).contains(parameter.name())) {
                misplaced.add(parameter.name());
            }
        }
        return misplaced.isEmpty()
                ? "got an unexpected keyword argument '" + keyword + "'"
                : "got some positional-only arguments passed as keyword arguments: '" + String.join(", ", misplaced)
                        + "'";
    }

    private String tooMany(PyFunction function, int given, @Nullable Object[] slots) {
        int required = 0;
        int keywordOnly = 0;
        for (int slot = 0; slot < all.size(); slot++) {
            required += slot < positional && function.defaultAt(slot) == null ? 1 : 0;
            keywordOnly += all.get(slot).kind() == Parameter.Kind.KEYWORD_ONLY && slots[slot] != null ? 1 : 0;
        }
        return Miscount.surplus(required, positional, given, keywordOnly);
    }

    private static PyError error(PyFunction function, String complaint) {
        return Errors.typeError(function.qualifiedName() + "() " + complaint);
    }
}
