package dev.thru.internal.match;

import dev.thru.Engine;
import dev.thru.Tracer;
import dev.thru.Var;
import dev.thru.internal.state.Limits;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How to run a match. {@code variables} holds the values that they start with. */
public record MatchSettings(
        Engine engine,
        Limits limits,
        Map<Var<?>, Object> variables,
        @Nullable Tracer tracer) {
    public static final MatchSettings DEFAULT = new MatchSettings(Engine.AUTO, Limits.DEFAULT, Map.of(), null);
}
