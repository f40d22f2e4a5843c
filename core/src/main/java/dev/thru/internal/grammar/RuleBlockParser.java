package dev.thru.internal.grammar;

import dev.thru.GrammarException;
import dev.thru.LimitException;
import dev.thru.Rule;
import dev.thru.Var;
import dev.thru.internal.expression.Suggestions;
import dev.thru.internal.input.MessageText;
import dev.thru.internal.tree.Node;
import dev.thru.internal.tree.ReservedWords;
import dev.thru.internal.value.WordNames;
import dev.thru.notation.Notation;
import dev.thru.value.Datatype;
import dev.thru.value.GetWord;
import dev.thru.value.LitPath;
import dev.thru.value.Paren;
import dev.thru.value.SetWord;
import dev.thru.value.Word;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads one block of rules.
 *
 * <p>What a word holds can decide how far a rule reaches: in {@code copy s n skip}, {@code skip} belongs to the copy
 * only if {@code n} is a count. Where that is not known beforehand, the item is read both ways, each behind a test.
 */
final class RuleBlockParser {
    private static final int DEEPEST = 100;
    private static final int LONGEST_SPELLING = 2_000;

    final RuleAssembler assembler;
    final GrammarSymbols symbols;

    private final List<?> block;
    private final Map<Integer, Item> steps = new HashMap<>();
    private Map<String, Boolean> assumed = Map.of();
    private int depth;
    private int index;

    /** An item, and the index after it. */
    private record Item(Node node, int end) {}

    /** Abandons the reading of an item until an answer has been assumed. */
    private static final class NeedsAssumption extends RuntimeException {
        private static final long serialVersionUID = 1;

        final String key;
        final ValueKind kind;

        NeedsAssumption(String key, ValueKind kind) {
            super(key + " " + kind, null, false, false);
            this.key = key;
            this.kind = kind;
        }
    }

    RuleBlockParser(RuleAssembler assembler, List<?> block, int depth) {
        this.assembler = assembler;
        this.symbols = assembler.symbols;
        this.block = block;
        this.depth = depth;
    }

    RuleBlockParser inside(List<?> nested) {
        return new RuleBlockParser(assembler, nested, depth + 1);
    }

    Node choice() {
        return new Node.Choice(alternatives(new ArrayList<>()));
    }

    /** Also adds the index at which each starts to {@code starts}. */
    List<Node> alternatives(List<Integer> starts) {
        List<Node> alternatives = new ArrayList<>();
        for (index = 0; index <= block.size(); index++) {
            starts.add(index);
            alternatives.add(sequence());
        }
        return alternatives;
    }

    private Node sequence() {
        Deque<List<Node>> beforeCuts = new ArrayDeque<>();
        GrammarPosition start = position();
        List<Node> parts = new ArrayList<>();
        while (!endsAt(index)) {
            if (isExtension("cut")) {
                index++;
                beforeCuts.push(parts);
                parts = new ArrayList<>();
            } else {
                Item step = step(index);
                parts.add(step.node());
                index = step.end();
            }
        }
        while (!beforeCuts.isEmpty()) {
            Node rest = new Node.Flagged(joined(parts), Node.Flag.CUT);
            parts = beforeCuts.pop();
            parts.add(rest);
        }
        return parts.size() == 1 ? parts.get(0) : new Node.SourceInfo(joined(parts), start, null);
    }

    private static Node joined(List<Node> parts) {
        return parts.size() == 1 ? parts.get(0) : new Node.Sequence(List.copyOf(parts), -1);
    }

    private Item step(int from) {
        Item step = steps.get(from);
        if (step == null) {
            step = read(from, Map.of());
            steps.put(from, step);
        }
        return step;
    }

    private Item read(int from, Map<String, Boolean> assumptions) {
        int level = depth;
        try {
            index = from;
            assumed = assumptions;
            Node node = item();
            return new Item(node, index);
        } catch (NeedsAssumption question) {
            depth = level + 1;
            return bothWays(from, assumptions, question);
        } finally {
            depth = level;
        }
    }

    private Item bothWays(int from, Map<String, Boolean> assumptions, NeedsAssumption question) {
        Item yes;
        try {
            yes = read(from, with(assumptions, question, true));
        } catch (GrammarException onlyTheOtherWay) {
            return read(from, with(assumptions, question, false));
        }
        try {
            Item no = read(from, with(assumptions, question, false));
            VariableRule rule = assembler.variableRule(question.key);
            List<Node> ifSo = new ArrayList<>(List.of(rule.is(question.kind, true), yes.node()));
            List<Node> ifNot = new ArrayList<>(List.of(rule.is(question.kind, false), no.node()));
            int[] ends = {yes.end(), no.end()};
            while (ends[0] != ends[1]) {
                int behind = ends[0] < ends[1] ? 0 : 1;
                Item next = step(ends[behind]);
                (behind == 0 ? ifSo : ifNot).add(next.node());
                ends[behind] = next.end();
            }
            Node either = new Node.Choice(List.of(joined(ifSo), joined(ifNot)));
            return new Item(
                    new Node.SourceInfo(either, new GrammarPosition(block, from), spelling(from, ends[0])), ends[0]);
        } catch (GrammarException onlyThisWay) {
            return yes;
        }
    }

    private static Map<String, Boolean> with(
            Map<String, Boolean> assumptions, NeedsAssumption question, boolean answer) {
        Map<String, Boolean> more = new HashMap<>(assumptions);
        more.put(question.key + " " + question.kind, answer);
        return more;
    }

    /** Whether the next value is an assigned word that holds a count, or a mark, when it is reached. */
    boolean holds(ValueKind kind) {
        String key = key();
        Set<ValueKind> possible = symbols.valueKinds(key);
        if (!possible.contains(kind) || ReservedWords.CORE.contains(key)) {
            return false;
        }
        Boolean answer = assumed.get(key + " " + kind);
        if (answer == null && possible.size() > 1) {
            throw new NeedsAssumption(key, kind);
        }
        return answer == null || answer;
    }

    /** Reads the rule that the keyword {@code after} takes. */
    Node operand(String after) {
        require("a rule", after);
        return item();
    }

    private Node item() {
        int start = index;
        if (++depth > DEEPEST) {
            throw position().error("more than " + DEEPEST + " keywords in a row; put some in brackets");
        }
        Node node = RepeatParser.read(this);
        String key = key();
        if (node == null
                && (ReservedWords.CORE.contains(key) || (ReservedWords.EXTRA.contains(key) && isExtension(key)))) {
            node = KeywordParser.read(this);
        } else if (node == null && ReservedWords.READY_MADE.contains(key) && isExtension(key)) {
            node = ReadyMadeParser.read(this);
        }
        depth--;
        return node == null ? single() : written(node, start);
    }

    /** Reads a rule that is one value. */
    Node single() {
        GrammarPosition position = position();
        if (symbols.ruleCalls.startsAt(block, index) && !symbols.isAssigned(key())) {
            return OperandParser.call(this);
        }
        Object value = next();
        if (value instanceof SetWord word) {
            return new Node.SourceInfo(ActionNodes.mark(variable(word.name(), position)), position, position, null);
        } else if (value instanceof GetWord word) {
            return new Node.SourceInfo(ActionNodes.seek(variable(word.name(), position)), position, position, null);
        } else if (value instanceof Word word) {
            return word(word, position);
        } else if (Datatype.ANY_PATH.includes(value) && !(value instanceof LitPath)) {
            index--;
            return spelled(assembler.value(OperandParser.constant(this, false), depth), index - 1);
        }
        Node node = assembler.value(value, depth);
        return value instanceof Paren || value instanceof Datatype
                ? spelled(node, index - 1)
                : new Node.SourceInfo(node, position, position, null);
    }

    private Node word(Word word, GrammarPosition position) {
        String key = WordNames.key(word.name());
        if (symbols.isAssigned(key)) {
            return new Node.SourceInfo(assembler.variableRule(key).rule(position), position, position, word.name());
        } else if (!symbols.defines(key)) {
            throw undefined(word.name(), position);
        }
        Object value = symbols.bindings.value(key);
        boolean named = value instanceof List || value instanceof Rule;
        return new Node.SourceInfo(assembler.reference(key), position, position, named ? null : word.name());
    }

    GrammarException undefined(String name, GrammarPosition position) {
        List<String> known = symbols.names();
        known.addAll(ReservedWords.CORE);
        known.addAll(ReservedWords.EXTRA);
        known.addAll(ReservedWords.READY_MADE);
        return position.error(Suggestions.undefined(name, known));
    }

    /** Reads the word that the keyword {@code after} assigns. */
    Var<Object> target(String after) {
        require("a word", after);
        GrammarPosition position = position();
        Object value = next();
        if (!(value instanceof Word || value instanceof SetWord)) {
            throw position.error(after + " needs a word, found " + MessageText.value(value));
        }
        return variable(String.valueOf(WordNames.nameOf(value)), position);
    }

    private Var<Object> variable(String name, GrammarPosition position) {
        Var<Object> variable = symbols.variable(WordNames.key(name));
        if (variable == null || !symbols.isAssigned(WordNames.key(name))) {
            throw symbols.defines(WordNames.key(name))
                    ? position.error("nothing assigns " + name + " while parsing")
                    : undefined(name, position);
        }
        return variable;
    }

    void require(String what, String after) {
        require(what, after, false);
    }

    void require(String what, String after, boolean barWillDo) {
        if (barWillDo ? index >= block.size() : endsAt(index)) {
            throw new GrammarPosition(block, index - 1).error(after + " needs " + what + " after it");
        }
    }

    boolean endsAt(int at) {
        return at >= block.size()
                || (block.get(at) instanceof Word word && word.name().equals("|"));
    }

    /** Whether the next value is this word of Thru's own, which the grammar has not taken for itself. */
    boolean isExtension(String word) {
        return key().equals(word) && !symbols.defines(word);
    }

    boolean skip(String word) {
        boolean found = key().equals(word);
        index += found ? 1 : 0;
        return found;
    }

    int index() {
        return index;
    }

    GrammarPosition position() {
        return new GrammarPosition(block, index);
    }

    /** Returns the value so many places on, or null. */
    @Nullable
    Object peek(int ahead) {
        return index + ahead < block.size() ? block.get(index + ahead) : null;
    }

    String key() {
        return WordNames.keyOf(peek(0));
    }

    @Nullable
    Object next() {
        return block.get(index++);
    }

    private Node written(Node node, int start) {
        return node instanceof Node.SourceInfo
                ? node
                : new Node.SourceInfo(
                        node, new GrammarPosition(block, start), new GrammarPosition(block, index - 1), null);
    }

    /** Notes the text from {@code start} to here, for a rule that would not print back from its node. */
    Node spelled(Node node, int start) {
        return new Node.SourceInfo(
                node, new GrammarPosition(block, start), new GrammarPosition(block, index - 1), spelling(start, index));
    }

    private String spelling(int from, int to) {
        try {
            String molded = Notation.mold(block.subList(from, to), LONGEST_SPELLING);
            return molded.substring(1, molded.length() - 1);
        } catch (LimitException tooLong) {
            return MessageText.value(block.get(from)) + " …";
        }
    }
}
