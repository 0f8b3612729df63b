package dev.jysh.lang.core;

import dev.jysh.lang.value.Args;
import dev.jysh.lang.value.DictView;
import dev.jysh.lang.value.Errors;
import dev.jysh.lang.value.Members;
import dev.jysh.lang.value.None;
import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.PyDict;
import dev.jysh.lang.value.PyTuple;
import dev.jysh.lang.value.Task;

/** Declares {@code dict}. */
final class DictMethods {
    private DictMethods() {}

    static void define(Members<PyDict> m) {
        m.function(
                "dict(iterable=(), /, **kwargs)",
                "A mapping that keeps the order in which keys were added.",
                (task, source, named) -> update(task, new PyDict(), source, named));
        m.function(
                "fromkeys(iterable, value=None, /)",
                "A new dict with one value for all these keys.",
                (task, keys, value) -> {
                    PyDict dict = new PyDict();
                    for (Object key : Py.toArray(task, keys)) {
                        dict.put(key, value);
                    }
                    return dict;
                });
        m.method("get(key, default=None, /)", "The value of a key, or the default.", (task, self, key, otherwise) -> {
            Object value = self.get(key);
            return value == null ? otherwise : value;
        });
        m.method(
                "setdefault(key, default=None, /)",
                "The value of a key, which is set to the default if it has none.",
                (task, self, key, otherwise) -> {
                    Object value = self.get(key);
                    if (value == null) {
                        self.put(key, otherwise);
                    }
                    return value == null ? otherwise : value;
                });
        m.method("keys()", "A live view of the keys.", (task, self) -> DictView.keys(self));
        m.method("values()", "A live view of the values.", (task, self) -> DictView.values(self));
        m.method("items()", "A live view of the pairs of key and value.", (task, self) -> DictView.items(self));
        m.method(
                "copy()",
                "A new dict with the same entries.",
                (task, self) -> update(task, new PyDict(), self, PyTuple.EMPTY));
        m.method(
                "update(other=(), /, **kwargs)",
                "Takes the entries of a dict, of pairs, and of keywords.",
                (task, self, source, named) -> {
                    update(task, self, source, named);
                    return None.VALUE;
                });
        defineRemovals(m);
    }

    private static void defineRemovals(Members<PyDict> m) {
        m.method(
                "pop(key, default=?, /)",
                "Removes a key and gives its value, or the default.",
                (task, self, key, otherwise) -> {
                    Object value = self.size() == 0 ? null : self.remove(key);
                    if (value == null && otherwise == Args.ABSENT) {
                        throw Errors.keyError(key);
                    }
                    return value == null ? otherwise : value;
                });
        m.method("popitem()", "Removes the last entry and gives it as a pair.", (task, self) -> {
            Object key = self.lastKey();
            if (key == null) {
                throw Errors.keyError("popitem(): dictionary is empty");
            }
            return PyTuple.of(key, None.or(self.remove(key)));
        });
        m.method("clear()", "Removes every entry.", (task, self) -> {
            for (Object key : self.keys()) {
                self.remove(key);
            }
            return None.VALUE;
        });
    }

    private static PyDict update(Task task, PyDict dict, Object source, Object named) {
        dict.update(task, source);
        dict.update(task, named);
        return dict;
    }
}
