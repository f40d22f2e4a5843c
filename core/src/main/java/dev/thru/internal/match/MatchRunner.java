package dev.thru.internal.match;

import dev.thru.ActionException;
import dev.thru.GrammarException;
import dev.thru.LimitException;
import dev.thru.Location;
import dev.thru.ThruException;
import dev.thru.Var;
import dev.thru.internal.compile.CompiledPlan;
import dev.thru.internal.compile.StackDepth;
import dev.thru.internal.input.EditableInputBuffer;
import dev.thru.internal.input.InputBuffer;
import dev.thru.internal.input.StreamInputBuffer;
import dev.thru.internal.state.Journal;
import dev.thru.internal.state.ParseObserver;
import dev.thru.internal.state.ParseState;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Sets a match up, runs it on the right engine, and gives a place to whatever it throws. */
public final class MatchRunner {
    private MatchRunner() {}

    public static ParseState begin(Program program, InputBuffer input, boolean explained, MatchSettings settings) {
        ParseState state = new ParseState(
                freshBuffer(program, input), settings.limits(), explained || program.goesOnAfterErrors());
        state.omitted = program.omitted();
        state.depthLimit = StackDepth.limit(settings.limits().depth());
        state.assumesNoEdit = program.isUnlikelyToEdit();
        if (!settings.variables().isEmpty()) {
            settings.variables().forEach(state.variables()::put);
        }
        if (settings.tracer() != null) {
            state.observe(new ParseObserver(ParseObserver.Purpose.TRACE, settings.tracer()));
        }
        return state;
    }

    /** Leaves the end or -1 in the state's position, and returns the value. */
    public static @Nullable Object execute(
            Program program, ParseState state, int start, boolean whole, MatchSettings settings) {
        if (settings.tracer() != null) {
            return match(program.suitedTo(state), state, null, start);
        }
        CompiledPlan code = program.code(settings.engine(), state, whole ? state.input.known() - start : 0);
        state.compiled = code != null;
        boolean assumedNoEdit = state.assumesNoEdit;
        Object value = match(program, state, code, start);
        if (assumedNoEdit && !state.assumesNoEdit) {
            program.noteEdit();
        }
        return value;
    }

    /** Whether a finished match has matched all of its input. */
    public static boolean matchedAll(ParseState state) {
        return state.position >= 0 && !state.input.has(state.position);
    }

    static InputBuffer freshBuffer(Program program, InputBuffer input) {
        return program.edits() ? new EditableInputBuffer(input) : input;
    }

    static @Nullable Object match(Program chosen, ParseState state, @Nullable CompiledPlan code, int start) {
        try {
            Object value = chosen.match(state, code, start, 0);
            state.finish();
            return value;
        } catch (StackOverflowError e) {
            // Only user code, or a caller with almost no stack left, gets here.
            throw state.exceeded(LimitException.Limit.DEPTH, "the thread's stack ran out", state.start);
        } catch (StreamInputBuffer.ReadFailure e) {
            throw e.unwrapped();
        } catch (LimitException | GrammarException | Journal.Exhausted | ParseObserver.TooLong e) {
            throw e;
        } catch (RuntimeException e) {
            throw new ActionException(
                    placeOf(e, state), e instanceof ClassCastException cast ? namingVariables(cast, state) : e);
        }
    }

    /** A capture can put any type in a variable, which only shows where the value is used. */
    private static ClassCastException namingVariables(ClassCastException thrown, ParseState state) {
        StringJoiner suspects = new StringJoiner(" or ");
        String type = "";
        for (Var<?> variable : state.variables().keys()) {
            Object value = state.variables().get(variable);
            if (value != null && String.valueOf(thrown.getMessage()).startsWith(value.getClass() + " cannot be cast")) {
                suspects.add(variable.name());
                type = value.getClass().getSimpleName();
            }
        }
        if (type.isEmpty()) {
            return thrown;
        }
        ClassCastException named =
                new ClassCastException("the variable " + suspects + " holds a " + type + ": " + thrown.getMessage());
        named.initCause(thrown);
        return named;
    }

    /** An exception that already has a place in this input knows best. */
    private static Location placeOf(RuntimeException thrown, ParseState state) {
        Location own = thrown instanceof ThruException inner ? inner.location().orElse(null) : null;
        long index = own == null ? -1 : own.offset() - state.input.origin.offset();
        boolean isHere = own != null
                && index >= 0
                && index <= state.input.known()
                && state.input.locate((int) index).equals(own);
        return own != null && isHere ? own : state.input.locate(state.start);
    }
}
