package dev.jysh.lang.eval;

import dev.jysh.lang.lib.Library;
import org.jspecify.annotations.Nullable;

/** The nodes that ask the library for modules and their members. */
final class Imports {
    private Imports() {}

    /** What {@code import module} or {@code from module import member} binds. */
    static final class Value extends Node {
        private final String module;
        private final @Nullable String member;

        Value(String module, @Nullable String member) {
            this.module = module;
            this.member = member;
        }

        @Override
        Object compute(Frame frame) {
            Library library = frame.globals.library();
            return member == null
                    ? library.importModule(frame.task, module)
                    : library.importFrom(frame.task, module, member);
        }
    }

    /** {@code from module import *}. */
    static final class Star extends Step {
        private final String module;

        Star(Place place, String module) {
            super(place);
            this.module = module;
        }

        @Override
        @Nullable
        Object run(Frame frame) {
            Library library = frame.globals.library();
            for (String name : library.starNames(frame.task, library.importModule(frame.task, module))) {
                frame.assign(name, library.importFrom(frame.task, module, name));
            }
            return null;
        }
    }
}
