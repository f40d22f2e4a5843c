package dev.thru.dialect.internal.parboiled;

import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.parboiled.errors.GrammarException;
import org.parboiled.matchers.Matcher;
import org.parboiled.matchers.MemoMismatchesMatcher;
import org.parboiled.matchers.ProxyMatcher;
import org.parboiled.matchers.VarFramingMatcher;
import org.parboiled.support.Var;

/** Looks inside the matchers that wrap another and share its context. */
final class WrapperMatchers {
    private WrapperMatchers() {}

    /** Returns the matcher behind any proxies, or null if one stands for a rule that is still being built. */
    static @Nullable Matcher resolve(Matcher matcher) {
        Matcher target = matcher;
        while (target != null && target.getClass() == ProxyMatcher.class) {
            target = ProxyMatcher.unwrap(target);
        }
        return target;
    }

    static boolean isWrapper(Matcher matcher) {
        return isMemo(matcher) || matcher.getClass() == VarFramingMatcher.class;
    }

    static boolean isMemo(Matcher matcher) {
        return matcher.getClass() == MemoMismatchesMatcher.class;
    }

    /** Parboiled's own {@code unwrap} may take off several layers at once. */
    static Matcher inner(Matcher wrapper) {
        return (Matcher) read(wrapper, "inner");
    }

    static List<Var<?>> variables(Matcher framing) {
        return List.of((Var<?>[]) read(framing, "variables"));
    }

    private static Object read(Matcher wrapper, String name) {
        try {
            Field field = wrapper.getClass().getDeclaredField(name);
            field.setAccessible(true);
            return field.get(wrapper);
        } catch (ReflectiveOperationException | InaccessibleObjectException e) {
            throw new GrammarException(
                    e, "Thru cannot run rule '%s': this is not Parboiled 1.4, or it is closed to reflection", wrapper);
        }
    }
}
