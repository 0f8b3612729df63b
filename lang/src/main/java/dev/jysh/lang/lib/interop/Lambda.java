package dev.jysh.lang.lib.interop;

import dev.jysh.lang.value.Py;
import dev.jysh.lang.value.Task;
import dev.jysh.text.Interruption;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A function of the language behind one of Java's functional interfaces. */
final class Lambda implements InvocationHandler {
    private final Task task;
    private final Thread thread = Thread.currentThread();
    private final Object function;

    private Lambda(Task task, Object function) {
        this.task = task;
        this.function = function;
    }

    static Object as(Class<?> type, Task task, Object function) {
        return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, new Lambda(task, function));
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] given) throws Throwable {
        Object[] arguments = given == null ? new Object[0] : given;
        if (method.isDefault()) {
            return InvocationHandler.invokeDefault(proxy, method, arguments);
        } else if (method.getDeclaringClass() == Object.class) {
            return switch (method.getName()) {
                case "equals" -> proxy == arguments[0];
                case "hashCode" -> System.identityHashCode(proxy);
                default -> Py.repr(function);
            };
        }
        // Java may call from any thread, and a task belongs to one.
        Task caller = Thread.currentThread() == thread ? task : new Task(task.host());
        Interruption.check();
        Object result = Py.call(
                caller, function, Arrays.stream(arguments).map(JavaValues::of).toArray());
        Class<?> wanted = method.getReturnType();
        if (wanted == void.class || wanted == boolean.class) {
            return wanted == boolean.class && Py.truth(result);
        }
        return Conversion.checked(caller, result, wanted);
    }
}
