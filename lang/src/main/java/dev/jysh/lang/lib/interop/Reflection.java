package dev.jysh.lang.lib.interop;

import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds the members of a class that code outside its module may use. */
final class Reflection {
    private Reflection() {}

    static boolean isVisible(Class<?> type) {
        return Modifier.isPublic(type.getModifiers()) && type.getModule().isExported(type.getPackageName());
    }

    /** The class, and everything that it extends or implements. */
    static Set<Class<?>> ancestry(Class<?> type) {
        Set<Class<?>> all = new LinkedHashSet<>(List.of(type));
        if (type.getSuperclass() != null) {
            all.addAll(ancestry(type.getSuperclass()));
        }
        for (Class<?> implemented : type.getInterfaces()) {
            all.addAll(ancestry(implemented));
        }
        return all;
    }

    /** The public methods by name. Those of a hidden class are reached through the visible types that declare them. */
    static Map<String, List<Executable>> methods(Class<?> type) {
        Map<String, List<Executable>> byName = new TreeMap<>();
        for (Class<?> owner : ancestry(type)) {
            for (Method method : isVisible(owner) ? owner.getDeclaredMethods() : new Method[0]) {
                boolean inherited = owner == type || !owner.isInterface() || !isStatic(method);
                if (Modifier.isPublic(method.getModifiers()) && inherited) {
                    List<Executable> overloads = byName.computeIfAbsent(method.getName(), name -> new ArrayList<>());
                    if (overloads.stream().noneMatch(known -> hasSameParameters(known, method))) {
                        overloads.add(method);
                    }
                }
            }
        }
        return byName;
    }

    /** The one method that a lambda would stand for; null unless the type is a functional interface. */
    static @Nullable Method functionalMethod(Class<?> type) {
        List<Method> open = Arrays.stream(type.isInterface() ? type.getMethods() : new Method[0])
                .filter(method -> Modifier.isAbstract(method.getModifiers()) && !isOfObject(method))
                .toList();
        return open.stream().map(Method::getName).distinct().count() == 1 ? open.get(0) : null;
    }

    static boolean isStatic(Member member) {
        return Modifier.isStatic(member.getModifiers());
    }

    private static boolean isOfObject(Method method) {
        return Arrays.stream(Object.class.getMethods())
                .anyMatch(own -> own.getName().equals(method.getName()) && hasSameParameters(own, method));
    }

    private static boolean hasSameParameters(Executable a, Executable b) {
        return Arrays.equals(a.getParameterTypes(), b.getParameterTypes());
    }
}
