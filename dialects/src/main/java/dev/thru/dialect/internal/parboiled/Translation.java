package dev.thru.dialect.internal.parboiled;

import static dev.thru.Rules.END;
import static dev.thru.Rules.seq;
import static dev.thru.Rules.to;

import dev.thru.ActionException;
import dev.thru.Engine;
import dev.thru.Input;
import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.WeakHashMap;
import org.parboiled.MatcherContext;
import org.parboiled.errors.ParserRuntimeException;
import org.parboiled.matchers.Matcher;
import org.parboiled.parserunners.RecoveringParseRunner;

/** A Parboiled rule as the runners match it. Immutable, and shared by all runners of the rule. */
public final class Translation {
    /** The values are soft because each refers to its key, which would otherwise never be collected. */
    private static final Map<Matcher, SoftReference<Translation>> KNOWN = new WeakHashMap<>();

    private final TranslatedRule translated;
    private final boolean padded;
    private final Engine engine;

    private Translation(TranslatedRule translated, boolean padded, Engine engine) {
        this.padded = padded;
        this.translated = translated;
        this.engine = engine;
    }

    /** Translates under the lock, as Parboiled's proxies change when they are first looked at. */
    public static synchronized Translation of(Matcher root) {
        SoftReference<Translation> reference = KNOWN.get(root);
        Translation translation = reference == null ? null : reference.get();
        if (translation == null) {
            boolean padded = !MatcherAnalysis.canDoWithoutPadding(root);
            TerminalMatchers terminals = padded ? TerminalMatchers.PADDED : TerminalMatchers.UNPADDED;
            TranslatedRule prefix = Translator.translate(MatcherAnalysis.of(root, terminals), terminals);
            // Unlike matchPrefix, a whole match keeps no record for explaining a failure.
            translation = new Translation(
                    new TranslatedRule(seq(prefix.rule(), to(END)), prefix.sites()), padded, Engine.AUTO);
            KNOWN.put(root, new SoftReference<>(translation));
        }
        return translation;
    }

    public Translation using(Engine pinned) {
        return new Translation(translated, padded, pinned);
    }

    /** Does what {@code root.runMatcher()} would. Parboiled has no limits, so Thru's are lifted. */
    public boolean match(MatcherContext<?> root) {
        ContextStack frames = new ContextStack(root, translated.sites());
        String text = InputBuffers.unpaired(InputBuffers.textOf(root.getInputBuffer()));
        Input input = Input.of(padded ? InputBuffers.padded(text) : text)
                .with(ContextStack.CURRENT, frames)
                .maxSteps(Long.MAX_VALUE)
                .maxDepth(Integer.MAX_VALUE)
                .using(engine);
        try {
            boolean matched = translated.rule().matches(input);
            frames.settle();
            return matched;
        } catch (ActionException e) {
            Throwable cause = e.getCause();
            if (cause instanceof ParserRuntimeException || cause instanceof RecoveringParseRunner.TimeoutException) {
                throw (RuntimeException) cause;
            }
            throw new ParserRuntimeException(cause, "%s", e.reason());
        }
    }
}
