package org.forces.sirius.editor;

import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;

/** Calls public methods of objects whose classes the build cannot see. */
final class Reflect {
    private static final Map<Class<?>, Map<String, List<Method>>> METHODS = new ConcurrentHashMap<>();

    private Reflect() {}

    /** Calls the method of that name that takes the arguments: a static one if the target is a class. */
    static @Nullable Object invoke(Object target, String name, Object... arguments) {
        Class<?> type = target instanceof Class<?> named ? named : target.getClass();
        for (Method method : METHODS.computeIfAbsent(
                        type, _ -> Stream.of(type.getMethods()).collect(Collectors.groupingBy(Method::getName)))
                .getOrDefault(name, List.of())) {
            if (takes(method, arguments)) {
                try {
                    // The method is public, but the class that implements it may not be.
                    method.trySetAccessible();
                    return method.invoke(target, arguments);
                } catch (ReflectiveOperationException e) {
                    throw new IllegalStateException(
                            "Sirius failed in " + name + ": " + Objects.requireNonNullElse(e.getCause(), e), e);
                }
            }
        }
        throw new IllegalStateException("this version of Sirius lacks " + type.getName() + "." + name);
    }

    /** As {@link #invoke}, for a method that always has a result. */
    static Object get(Object target, String name, Object... arguments) {
        Object result = invoke(target, name, arguments);
        if (result == null) {
            throw new IllegalStateException("Sirius gave nothing for " + name);
        }
        return result;
    }

    static int number(Object target, String name) {
        return (Integer) get(target, name);
    }

    static Class<?> type(String bundle, String name) {
        try {
            return Platform.getBundle(bundle).loadClass(name);
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("this version of Sirius lacks " + name, e);
        }
    }

    /** The {@code INSTANCE} of a class. */
    static Object singleton(String bundle, String name) {
        try {
            return type(bundle, name).getField("INSTANCE").get(null);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("this version of Sirius lacks " + name + ".INSTANCE", e);
        }
    }

    /** The value of a many-valued EMF feature, which is live. */
    @SuppressWarnings("unchecked")
    static EList<EObject> list(EObject owner, String feature) {
        return (EList<EObject>) owner.eGet(owner.eClass().getEStructuralFeature(feature));
    }

    /** Sets an EMF feature, unless it has the value: each change makes Sirius refresh. */
    static void set(EObject owner, String name, Object value) {
        EStructuralFeature feature = owner.eClass().getEStructuralFeature(name);
        if (!value.equals(owner.eGet(feature))) {
            owner.eSet(feature, value);
        }
    }

    private static boolean takes(Method method, Object... arguments) {
        Class<?>[] types = MethodType.methodType(void.class, method.getParameterTypes())
                .wrap()
                .parameterArray();
        return types.length == arguments.length
                && IntStream.range(0, types.length).allMatch(i -> types[i].isInstance(arguments[i]));
    }
}
