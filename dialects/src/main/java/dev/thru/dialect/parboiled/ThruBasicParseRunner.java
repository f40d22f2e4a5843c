package dev.thru.dialect.parboiled;

import static org.parboiled.common.Preconditions.checkArgNotNull;

import dev.thru.dialect.internal.parboiled.TextBuffer;
import dev.thru.dialect.internal.parboiled.Translation;
import org.parboiled.MatcherContext;
import org.parboiled.Rule;
import org.parboiled.buffers.InputBuffer;
import org.parboiled.matchers.Matcher;
import org.parboiled.parserunners.BasicParseRunner;
import org.parboiled.support.ParsingResult;

/**
 * Stands in for Parboiled's {@link BasicParseRunner}, and gives the same result by running the grammar on Thru.
 *
 * <pre>{@code
 * ParsingResult<Integer> result = new ThruBasicParseRunner<Integer>(parser.Sum()).run("1+2");
 * }</pre>
 *
 * <p>A rule is translated once, however many runners are made for it. As in Parboiled, a runner serves one thread, and
 * so does a parser that has actions.
 */
@SuppressWarnings("exports") // Parboiled is not a module.
public final class ThruBasicParseRunner<V> extends BasicParseRunner<V> {
    private final Translation translation;

    /**
     * Makes a runner for the rule.
     *
     * @throws org.parboiled.errors.GrammarException naming the rule, if one cannot be carried over
     */
    public ThruBasicParseRunner(Rule rule) {
        this(rule, Translation.of((Matcher) checkArgNotNull(rule, "rule")));
    }

    ThruBasicParseRunner(Rule rule, Translation translation) {
        super(rule);
        this.translation = translation;
    }

    @Override
    public ParsingResult<V> run(String input) {
        return run(new TextBuffer(input));
    }

    @Override
    public ParsingResult<V> run(InputBuffer inputBuffer) {
        checkArgNotNull(inputBuffer, "inputBuffer");
        resetValueStack();
        MatcherContext<V> root = createRootContext(inputBuffer, this, true);
        return createParsingResult(translation.match(root), root);
    }
}
