package dev.jysh.lang.eval;

import org.jspecify.annotations.Nullable;

/** A compiled {@code def} or {@code lambda}. Evaluating it makes a function that closes over the frame. */
final class Definition extends Node {
    final Place place;
    final Layout layout;
    final Parameters parameters;
    final Step[] body;
    final Object doc;

    private final @Nullable Node[] defaults;
    private final Node annotations;

    /** There is a default, or null, for each parameter. The annotations give a dict. */
    Definition(
            Place place,
            Layout layout,
            Parameters parameters,
            Step[] body,
            Object doc,
            @Nullable Node[] defaults,
            Node annotations) {
        this.place = place;
        this.layout = layout;
        this.parameters = parameters;
        this.body = body;
        this.doc = doc;
        this.defaults = defaults;
        this.annotations = annotations;
    }

    @Override
    Object compute(Frame frame) {
        @Nullable Object[] values = new Object[defaults.length];
        for (int i = 0; i < values.length; i++) {
            Node given = defaults[i];
            values[i] = given == null ? null : given.value(frame);
        }
        return new PyFunction(this, frame, values, annotations.value(frame));
    }
}
