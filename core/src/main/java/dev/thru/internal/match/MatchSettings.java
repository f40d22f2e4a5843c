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
        @Nullable Tracer tracer,
        boolean repairs) {
    public static final MatchSettings DEFAULT = new MatchSettings(Engine.AUTO, Limits.DEFAULT, Map.of(), null, false);

    public MatchSettings withEngine(Engine other) {
        return new MatchSettings(other, limits, variables, tracer, repairs);
    }

    public MatchSettings withLimits(Limits other) {
        return new MatchSettings(engine, other, variables, tracer, repairs);
    }

    public MatchSettings withVariables(Map<Var<?>, Object> other) {
        return new MatchSettings(engine, limits, other, tracer, repairs);
    }

    public MatchSettings withTracer(@Nullable Tracer other) {
        return new MatchSettings(engine, limits, variables, other, repairs);
    }

    public MatchSettings repairing() {
        return new MatchSettings(engine, limits, variables, tracer, true);
    }
}
