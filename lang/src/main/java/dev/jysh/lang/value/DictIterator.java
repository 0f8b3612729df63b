package dev.jysh.lang.value;

import org.jspecify.annotations.Nullable;

/** Walks a dict's entries in either direction, and notices when the dict changes under it. */
final class DictIterator extends PyIterator {
    /** What is given for each entry. */
    enum Part {
        KEY("dict_keyiterator", "dict_reversekeyiterator"),
        VALUE("dict_valueiterator", "dict_reversevalueiterator"),
        ITEM("dict_itemiterator", "dict_reverseitemiterator");

        private final String forward;
        private final String backward;

        Part(String forward, String backward) {
            this.forward = forward;
            this.backward = backward;
        }
    }

    private final PyDict dict;
    private final Part part;
    private final int size;
    private final int step;
    private int entry;
    private int given;
    private boolean ended;

    DictIterator(PyDict dict, Part part, boolean backward) {
        super(backward ? part.backward : part.forward);
        this.dict = dict;
        this.part = part;
        size = dict.size();
        step = backward ? -1 : 1;
        entry = backward ? dict.entryLimit() : -1;
    }

    @Override
    public @Nullable Object next(Task task) {
        if (ended) {
            return null;
        } else if (dict.size() != size) {
            throw Errors.runtimeError("dictionary changed size during iteration");
        }
        for (entry += step; entry >= 0 && entry < dict.entryLimit(); entry += step) {
            Object key = dict.keyAt(entry);
            if (key != null) {
                if (given++ == size) {
                    throw Errors.runtimeError("dictionary keys changed during iteration");
                }
                return part == Part.KEY
                        ? key
                        : part == Part.VALUE ? dict.valueAt(entry) : PyTuple.of(key, dict.valueAt(entry));
            }
        }
        ended = true;
        return null;
    }
}
