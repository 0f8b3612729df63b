package dev.jysh.lang.value;

/** The code of a built-in function, by its number of arguments. A method's first argument is its receiver. */
public interface Body {
    /** No arguments. */
    interface Of0 extends Body {
        Object call(Task task);
    }

    /** One argument. */
    interface Of1<S> extends Body {
        Object call(Task task, S first);
    }

    /** Two arguments. */
    interface Of2<S> extends Body {
        Object call(Task task, S first, Object second);
    }

    /** Three arguments. */
    interface Of3<S> extends Body {
        Object call(Task task, S first, Object second, Object third);
    }

    /** Four arguments. */
    interface Of4<S> extends Body {
        Object call(Task task, S first, Object second, Object third, Object fourth);
    }

    /** Five arguments. */
    interface Of5<S> extends Body {
        Object call(Task task, S first, Object second, Object third, Object fourth, Object fifth);
    }

    /** A function's arguments in an array, one for each parameter. */
    interface Many extends Body {
        Object call(Task task, Object[] arguments);
    }

    /** A method's receiver, and its arguments in an array, one for each parameter. */
    interface ManyOn<S> extends Body {
        Object call(Task task, S self, Object[] arguments);
    }
}
