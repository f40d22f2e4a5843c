package dev.thru.dialect.internal.parboiled;

import static dev.thru.Rules.SKIP;
import static dev.thru.Rules.action;
import static dev.thru.Rules.ahead;
import static dev.thru.Rules.any;
import static dev.thru.Rules.choice;
import static dev.thru.Rules.lazyRule;
import static dev.thru.Rules.not;
import static dev.thru.Rules.opt;
import static dev.thru.Rules.primitive;
import static dev.thru.Rules.seq;
import static dev.thru.Rules.some;
import static dev.thru.Rules.when;

import dev.thru.Context;
import dev.thru.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.parboiled.matchers.Matcher;
import org.parboiled.support.Var;

/** Turns analysed pieces into Thru rules. What nothing can watch becomes plain rules; the rest also drives {@link ContextStack}. */
public final class Translator {
    private final TerminalMatchers terminals;
    private final Map<MatcherInfo, Rule> translated = new HashMap<>();
    private final List<CallSite> sites = new ArrayList<>();
    private final Set<MatcherInfo> begun = new HashSet<>();

    private Translator(TerminalMatchers terminals) {
        this.terminals = terminals;
    }

    public static TranslatedRule translate(MatcherInfo root, TerminalMatchers terminals) {
        Translator translator = new Translator(terminals);
        Rule rule = translator.use(root, 0, false, false);
        return new TranslatedRule(rule, List.copyOf(translator.sites));
    }

    /** Returns the rule for one use of a piece. If it is {@code watched}, an action may ask what it matched. */
    private Rule use(MatcherInfo info, int index, boolean watched, boolean underNode) {
        CallSite site = new CallSite(info.matcher, info.kind, index);
        if (info.kind == MatcherKind.USER_CODE) {
            return userCode(site, info.mayBeEmpty);
        }
        Rule rule = shared(info);
        boolean mayHaveNode = info.inTree || (underNode && watched);
        if (!info.framed && !mayHaveNode) {
            return watched ? rule.onMatch(c -> ContextStack.of(c).passed(c.start())) : rule;
        }
        int number = sites.size();
        sites.add(site);
        boolean isPredicate = info.kind.isPredicate();
        // Parboiled rolls the value stack back after a sequence that fails and a predicate that holds, and nowhere
        // else.
        boolean isSequence = info.kind == MatcherKind.SEQUENCE;
        Consumer<Context> enter = c -> ContextStack.of(c).enter(number, c.start());
        Consumer<Context> matched = c -> ContextStack.of(c).leave(isPredicate);
        if (mayHaveNode) {
            Consumer<Context> build = isPredicate
                    ? c -> ContextStack.of(c).catchUp(c.end())
                    : c -> ContextStack.of(c).createNode(c.end());
            matched = build.andThen(matched);
        }
        return info.framed
                ? rule.around(enter, matched, c -> ContextStack.of(c).leave(isSequence))
                : rule.onMatch(enter.andThen(matched));
    }

    private Rule userCode(CallSite site, boolean mayBeEmpty) {
        String name = String.valueOf(site.matcher().getLabel());
        if (mayBeEmpty) {
            return terminals != TerminalMatchers.CODE_POINTS
                    ? primitive(name, c -> ContextStack.of(c).call(site, c.end()))
                    : primitive(name, c -> withinText(c, ContextStack.of(c).call(site, c.end())));
        }
        // Thru takes any primitive to be able to match nothing, and would see left recursion. SKIP shows that it moves.
        Rule rest = primitive(
                name, c -> withinText(c, Math.max(c.end(), ContextStack.of(c).reached())));
        return seq(when(c -> advances(site, ContextStack.of(c), c.end())), SKIP, rest);
    }

    /** A custom matcher may have matched EOI, which takes no room in plain text. */
    private int withinText(Context context, int end) {
        int within = end;
        while (terminals == TerminalMatchers.CODE_POINTS && within > context.end() && context.peek(within - 1) < 0) {
            within--;
        }
        return within;
    }

    private static boolean advances(CallSite site, ContextStack frames, int start) {
        int end = frames.call(site, start);
        if (end == start) {
            throw frames.mistake("'" + site.matcher() + "' matched nothing, though its canMatchEmpty is false", start);
        }
        return end >= 0;
    }

    private Rule shared(MatcherInfo info) {
        Rule known = translated.get(info);
        if (known != null) {
            return known;
        } else if (!begun.add(info)) {
            return lazyRule(() -> translated.get(info));
        }
        Rule rule = info.kind.hasParts() ? combined(info) : terminals.translate(info);
        for (Matcher wrapper : info.wrappers) {
            rule = WrapperMatchers.isMemo(wrapper)
                    ? memoised(rule, info)
                    : withVariables(rule, WrapperMatchers.variables(wrapper));
        }
        String name = info.name();
        rule = name == null ? rule : rule.named(name);
        translated.put(info, rule);
        return rule;
    }

    private Rule combined(MatcherInfo info) {
        Object[] parts = new Object[info.parts.size()];
        for (int i = 0; i < parts.length; i++) {
            boolean beforeUserCode = info.kind == MatcherKind.SEQUENCE
                    && i + 1 < parts.length
                    && info.parts.get(i + 1).kind == MatcherKind.USER_CODE;
            Rule part = use(info.parts.get(i), i, beforeUserCode, info.inTree);
            parts[i] = info.memoisesPastItsStart()
                    ? part.onMatch(c -> ContextStack.of(c).reach(c.end()))
                    : part;
        }
        return switch (info.kind) {
            case FIRST_OF -> choice(parts);
            case OPTIONAL -> opt(parts);
            case TEST -> ahead(parts);
            case TEST_NOT -> not(parts);
            case ZERO_OR_MORE, ONE_OR_MORE -> loop(info, (Rule) parts[0]);
            default -> seq(parts);
        };
    }

    /** An empty pass ends a loop of Thru's. In Parboiled it is an error, unless it is the first of one or more. */
    private static Rule loop(MatcherInfo info, Rule pass) {
        boolean once = info.kind == MatcherKind.ONE_OR_MORE;
        if (!info.parts.get(0).mayBeEmpty) {
            return once ? some(pass) : any(pass);
        }
        Rule passes = any(pass.onMatch(c -> {
            if (c.start() == c.end()) {
                throw ContextStack.of(c).mistake("A pass of a loop matched nothing", c.end());
            }
        }));
        return once ? seq(pass, passes) : passes;
    }

    private static Rule memoised(Rule rule, MatcherInfo info) {
        if (info.framed) {
            return seq(
                    when(c -> !ContextStack.of(c).hasMismatched(c.end())),
                    rule.around(c -> {}, c -> {}, c -> ContextStack.of(c).memoiseMismatch()));
        }
        // Nothing can tell whether it ran, and only recursion makes running it again dearer than looking it up.
        return info.finite ? rule : rule.memoised();
    }

    /** The frames open in an action, which is never skipped, because a variable's factory is the user's code. */
    private static Rule withVariables(Rule rule, List<Var<?>> variables) {
        Consumer<Context> exit = c -> variables.forEach(Var::exitFrame);
        Rule enter = action(c -> {
            ContextStack.of(c).catchUp(c.end());
            variables.forEach(Var::enterFrame);
        });
        return seq(enter, rule).around(c -> {}, exit, exit);
    }
}
