package dev.thru.dialect.parboiled;

import dev.thru.dialect.internal.parboiled.TextBuffer;
import dev.thru.dialect.internal.parboiled.Translation;
import org.parboiled.Rule;
import org.parboiled.buffers.InputBuffer;
import org.parboiled.parserunners.ReportingParseRunner;
import org.parboiled.support.ParsingResult;

/**
 * Stands in for Parboiled's {@link ReportingParseRunner}, and gives the same result by running the grammar on Thru.
 *
 * <pre>{@code
 * ParsingResult<Integer> result = new ThruReportingParseRunner<Integer>(parser.Sum()).run("1+");
 * System.out.println(ErrorUtils.printParseErrors(result));
 * }</pre>
 *
 * <p>Input that does not match is then explained by Parboiled's own two further passes, so the error, with its paths
 * of failed matchers, is the very one that Parboiled gives. See also {@link ThruBasicParseRunner}.
 */
@SuppressWarnings("exports") // Parboiled is not a module.
public final class ThruReportingParseRunner<V> extends ReportingParseRunner<V> {
    private final Translation translation;

    /**
     * Makes a runner for the rule.
     *
     * @throws org.parboiled.errors.GrammarException naming the rule, if one cannot be carried over
     */
    public ThruReportingParseRunner(Rule rule) {
        super(rule);
        translation = Translation.of(getRootMatcher());
    }

    @Override
    public ParsingResult<V> run(String input) {
        return run(new TextBuffer(input));
    }

    @Override
    protected ParsingResult<V> runBasicMatch(InputBuffer inputBuffer) {
        return new ThruBasicParseRunner<V>(getRootMatcher(), translation)
                .withParseErrors(getParseErrors())
                .withValueStack(getValueStack())
                .run(inputBuffer);
    }
}
