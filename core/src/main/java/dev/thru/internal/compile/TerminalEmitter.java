package dev.thru.internal.compile;

import static dev.thru.internal.compile.BytecodeBuilder.END;
import static dev.thru.internal.compile.BytecodeBuilder.INPUT;
import static dev.thru.internal.compile.BytecodeBuilder.POSITION;
import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.BALOAD;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.IF_ICMPGT;
import static org.objectweb.asm.Opcodes.IF_ICMPLT;
import static org.objectweb.asm.Opcodes.IF_ICMPNE;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.LALOAD;

import dev.thru.internal.input.CodePointSet;
import dev.thru.internal.input.InputBuffer;
import dev.thru.internal.interpret.InputScans;
import dev.thru.internal.plan.AlternativeSelector;
import dev.thru.internal.plan.FirstSet;
import dev.thru.internal.plan.KeywordTrie;
import dev.thru.internal.plan.Step;
import dev.thru.internal.plan.Step.Boundary;
import dev.thru.internal.plan.Step.KeywordSet;
import dev.thru.internal.plan.Step.SetRun;
import dev.thru.internal.plan.Step.Test;
import dev.thru.internal.state.AnchoredSeed;
import dev.thru.internal.state.ParseState;
import dev.thru.internal.tree.Node;
import dev.thru.internal.tree.ValueExtractor;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/** Writes the code that reads input, for one {@link InputAccess}. */
final class TerminalEmitter {
    /** Longer literals are compared by a call, to keep methods small. */
    static final int LONGEST_UNROLLED = 8;

    /** A switch with more ways out than this gets a jump table in place of a row of tests. */
    private static final int MOST_TESTED_IN_TURN = 3;

    /** A switch on more units than this looks its way up in a table first. */
    private static final int MOST_KEYS = 20;

    /** In bytes of code, besides those for each way. */
    static final int LARGEST_SWITCH = 8 * MOST_KEYS;

    private final ClassBuilder owner;
    private final BytecodeBuilder code;
    private final InputAccess source;

    private final boolean block;

    TerminalEmitter(ClassBuilder owner, BytecodeBuilder code, InputAccess source, boolean block) {
        this.owner = owner;
        this.code = code;
        this.block = block;
        this.source = source;
    }

    void units(String units, Label fail, @Nullable KnownUnit next) {
        int known = next != null && next.isSurelyIn(CodePointSet.of(units.charAt(0))) ? 1 : 0;
        if (units.length() > LONGEST_UNROLLED) {
            buffer().constant(units, String.class).position();
            code.invoke(InputBuffer.class, "startsWith", boolean.class, String.class, int.class)
                    .jump(IFEQ, fail);
        } else if (known < units.length()) {
            if (source != InputAccess.BUFFER) {
                failWithout(units.length(), fail);
            }
            for (int i = known; i < units.length(); i++) {
                unitAt(i).push(units.charAt(i)).jump(IF_ICMPNE, fail);
            }
        }
        code.add(POSITION, units.length());
    }

    void oneOf(CodePointSet set, Label fail, @Nullable KnownUnit next) {
        if (next != null && next.isSurelyIn(set)) {
            code.add(POSITION, 1);
        } else {
            member(set, next == null || next.mayBeEnd() ? read(fail) : next.local(), false, fail);
        }
    }

    void span(SetRun span, Label fail, @Nullable KnownUnit next) {
        Label done = new Label();
        Label none = span.min() > 0 ? fail : new Label();
        int start = code.position().keepInteger();
        boolean bounded = span.max() != Node.UNBOUNDED;
        if (span.max() > 0) {
            // Many runs are empty or one long, so two members are tried before the JIT's set-up for a loop is paid for.
            if (bounded) {
                oneOf(span.set(), none, next);
            } else if (next != null && next.isSurelyIn(span.set())) {
                code.add(POSITION, 1);
            } else {
                member(span.set(), read(none), true, none);
            }
            boolean[] table = bounded ? null : tableForEveryUnit(span.set());
            if (!bounded) {
                member(span.set(), read(done), true, done);
            }
            if (table != null) {
                restOfRun(span.set(), table, start, done);
            } else {
                Label loop = new Label();
                code.at(loop);
                if (bounded) {
                    code.position().integer(start).op(ISUB).push(span.max()).jump(IF_ICMPGE, done);
                }
                member(span.set(), read(done), true, done);
                code.goTo(loop);
            }
            code.at(done);
            if (span.max() >= ParseState.LONG_RUN) {
                code.state()
                        .position()
                        .integer(start)
                        .op(ISUB)
                        .invoke(ParseState.class, "scanned", void.class, int.class);
            }
        }
        if (span.min() > 1) {
            code.position().integer(start).op(ISUB).push(span.min()).jump(IF_ICMPLT, fail);
        } else if (span.min() == 0) {
            code.at(none);
        }
    }

    private boolean @Nullable [] tableForEveryUnit(CodePointSet set) {
        return source == InputAccess.STRING
                ? owner.wideTable(set)
                : source == InputAccess.BYTES ? owner.table(set.latin()) : null;
    }

    private void restOfRun(CodePointSet set, boolean[] table, int start, Label done) {
        // The table leaves out the wide members of a set that has only some.
        boolean partial = source == InputAccess.STRING && !set.hasNoWide() && !set.hasAllWide();
        BulkScanner faster = BulkScanner.of(set, source);
        Label loop = new Label();
        Label stop = partial ? new Label() : done;
        Label atLimit = faster == null ? done : new Label();
        int limit = END;
        if (faster != null) {
            code.integer(END).integer(start).op(ISUB).push(BulkScanner.SHORT);
            limit = code.invokeStatic(Math.class, "min", int.class, int.class, int.class)
                    .integer(start)
                    .op(IADD)
                    .keepInteger();
        }
        code.at(loop).position().integer(limit).jump(IF_ICMPGE, atLimit).constant(table, boolean[].class);
        unitAt(0).op(BALOAD).jump(IFEQ, stop).add(POSITION, 1).goTo(loop);
        if (faster != null) {
            code.at(atLimit).position().integer(END).jump(IF_ICMPGE, done);
            code.constant(faster, BulkScanner.class).object(INPUT).position().integer(END);
            code.invokeOutOfLine(BulkScanner.class, "pass", int.class, Object.class, int.class, int.class)
                    .store(POSITION, ISTORE);
            Label tail = new Label();
            code.at(tail);
            member(set, read(done), true, done);
            code.goTo(tail);
        } else if (partial) {
            code.at(stop).integer(read(done)).push(CodePointSet.LATIN).jump(IF_ICMPLT, done);
            wideMember(set, done);
            code.goTo(loop);
        }
    }

    void test(Predicate<@Nullable Object> predicate, Label fail) {
        failAtEnd(fail);
        code.noteUserCodeStart(POSITION).constant(predicate, Predicate.class);
        element(POSITION);
        code.invoke(Predicate.class, "test", boolean.class, Object.class)
                .jump(IFEQ, fail)
                .add(POSITION, 1);
    }

    void edge(Boundary edge, Label fail) {
        if (edge == Boundary.SEED_START || edge == Boundary.SEED_END) {
            code.state().invoke(ParseState.class, "seed", AnchoredSeed.class);
            code.get(AnchoredSeed.class, edge == Boundary.SEED_START ? "start" : "end", int.class)
                    .store(POSITION, ISTORE);
        } else if (edge == Boundary.AT_END) {
            Label atEnd = new Label();
            failAtEnd(atEnd);
            code.goTo(fail).at(atEnd);
        } else if (source == InputAccess.BUFFER) {
            buffer().invoke(InputBuffer.class, "end", int.class).position();
            code.invokeStatic(Math.class, "max", int.class, int.class, int.class)
                    .store(POSITION, ISTORE);
        } else {
            code.moveTo(END);
        }
    }

    void words(KeywordSet words, Label fail) {
        code.constant(words.trie(), KeywordTrie.class);
        buffer().position().invokeLarge(KeywordTrie.class, "match", int.class, InputBuffer.class, int.class);
        if (words.trie().mayDoubt()) {
            code.state().constant(words, KeywordSet.class).position().integer(BytecodeBuilder.DEPTH);
            code.invokeStatic(
                    TerminalEmitter.class,
                    "settle",
                    int.class,
                    int.class,
                    ParseState.class,
                    KeywordSet.class,
                    int.class,
                    int.class);
        }
        code.moveOrFail(fail);
    }

    /** Called by compiled code. */
    static int settle(int end, ParseState state, KeywordSet words, int start, int depth) {
        if (end != KeywordTrie.IN_DOUBT) {
            return end;
        }
        StackDepth.interpret(state, words.choice(), start, depth);
        return state.position;
    }

    /** Pushes a bit for each step that is worth trying here. */
    BytecodeBuilder candidates(AlternativeSelector selector) {
        Label done = new Label();
        int unitCase = code.push(FirstSet.END).keepInteger();
        int unit = readCase(done);
        code.integer(unit).push(FirstSet.WIDE).invokeStatic(Math.class, "min", int.class, int.class, int.class);
        code.store(unitCase, ISTORE).at(done);
        if (selector.keywords() == null && selector.byUnitAfterWord() == null) {
            return code.constant(selector.byUnit(), long[].class)
                    .integer(unitCase)
                    .op(LALOAD);
        }
        code.constant(selector, AlternativeSelector.class).state().position().integer(unitCase);
        return code.invokeLarge(
                AlternativeSelector.class, "candidates", long.class, ParseState.class, int.class, int.class);
    }

    /** Jumps unless the next unit is one that {@code guard} admits. */
    void guard(FirstSet guard, Label otherwise) {
        if (guard.nullable()) {
            return;
        }
        Label admitted = new Label();
        int unit = readCase(guard.admits(FirstSet.END) ? admitted : otherwise);
        failUnlessIn(guard.units().get(0, FirstSet.WIDE), guard.admits(FirstSet.WIDE), unit, otherwise);
        code.at(admitted);
    }

    /** Reads the next unit, or in a block the case of the next value, into a new local. */
    private int readCase(Label atEnd) {
        if (!block) {
            return read(atEnd);
        }
        failAtEnd(atEnd);
        element(POSITION);
        return code.invokeStatic(FirstSet.class, "caseOfValue", int.class, Object.class)
                .keepInteger();
    }

    /** Moves past one element, or fails at the end. */
    void skip(Label fail) {
        failAtEnd(fail);
        if (source == InputAccess.STRING || source == InputAccess.BUFFER) {
            buffer().position()
                    .invoke(InputBuffer.class, "next", int.class, int.class)
                    .store(POSITION, ISTORE);
        } else {
            code.add(POSITION, 1);
        }
    }

    /** Pushes what {@code extractor} makes of the match from {@code start}, if it can be read here more quickly. */
    boolean extract(ValueExtractor extractor, Step body, int start) {
        if (extractor == ValueExtractor.Matched.TEXT && source == InputAccess.STRING) {
            code.object(INPUT).integer(start).position();
            code.invokeStatic(InputScans.class, "substring", String.class, String.class, int.class, int.class);
            return true;
        } else if (extractor == ValueExtractor.Matched.ELEMENT && body instanceof Test) {
            element(start);
            return true;
        }
        return false;
    }

    /** Reads the next unit and jumps to the label for its case of {@link FirstSet}. Returns the unit's local. */
    int branch(Label[] byCase) {
        // An alternative that is reached at the end too reads the unit itself, so the local need not be set there.
        int unit = readCase(byCase[FirstSet.END]);
        Map<Label, BitSet> ways = new LinkedHashMap<>();
        for (int c = 0; c < FirstSet.WIDE; c++) {
            ways.computeIfAbsent(byCase[c], unused -> new BitSet()).set(c);
        }
        Label otherwise = byCase[FirstSet.WIDE];
        ways.remove(otherwise);
        if (ways.size() < MOST_TESTED_IN_TURN) {
            for (Map.Entry<Label, BitSet> way : ways.entrySet()) {
                Label next = new Label();
                failUnlessIn(way.getValue(), false, unit, next);
                code.goTo(way.getKey()).at(next);
            }
            code.goTo(otherwise);
        } else {
            jumpByUnit(ways, unit, otherwise);
        }
        return unit;
    }

    private void jumpByUnit(Map<Label, BitSet> ways, int unit, Label otherwise) {
        Label[] labels = ways.keySet().toArray(new Label[0]);
        byte[] indexes = new byte[FirstSet.WIDE];
        Arrays.fill(indexes, (byte) -1);
        BitSet listed = new BitSet();
        for (int i = 0; i < labels.length; i++) {
            BitSet units = requireNonNull(ways.get(labels[i]));
            listed.or(units);
            for (int c = units.nextSetBit(0); c >= 0; c = units.nextSetBit(c + 1)) {
                indexes[c] = (byte) i;
            }
        }
        if (listed.cardinality() > MOST_KEYS) {
            code.integer(unit).push(FirstSet.WIDE).jump(IF_ICMPGE, otherwise);
            code.constant(indexes, byte[].class).integer(unit).op(BALOAD).select(labels, otherwise);
            return;
        }
        int[] keys = new int[listed.cardinality()];
        Label[] byKey = new Label[keys.length];
        for (int i = 0, c = listed.nextSetBit(0); c >= 0; c = listed.nextSetBit(c + 1), i++) {
            keys[i] = c;
            byKey[i] = labels[indexes[c]];
        }
        code.integer(unit).select(keys, byKey, otherwise);
    }

    /** Moves past the element that starts with the unit in a local, if it is in the set. */
    private void member(CodePointSet set, int unit, boolean inRun, Label fail) {
        // In a run of a set that has every wide character, the halves of a surrogate pair can pass one at a time.
        if (source == InputAccess.BYTES || set.hasNoWide() || (inRun && set.hasAllWide())) {
            failUnlessIn(set.latin(), set.hasAllWide(), unit, fail);
            code.add(POSITION, 1);
            return;
        }
        Label wide = new Label();
        Label done = new Label();
        code.integer(unit).push(CodePointSet.LATIN).jump(IF_ICMPGE, wide);
        failUnlessIn(set.latin(), false, unit, fail);
        code.add(POSITION, 1).goTo(done).at(wide);
        wideMember(set, fail);
        code.at(done);
    }

    private void wideMember(CodePointSet set, Label fail) {
        buffer().constant(set, CodePointSet.class).position();
        int after = code.invokeStatic(
                        InputScans.class, "member", int.class, InputBuffer.class, CodePointSet.class, int.class)
                .keepInteger();
        code.integer(after).jump(IFLT, fail).moveTo(after);
    }

    private void failUnlessIn(BitSet latin, boolean withWide, int unit, Label fail) {
        BitSet listed = (BitSet) latin.clone();
        if (withWide) {
            listed.flip(0, CodePointSet.LATIN);
        }
        Label in = new Label();
        Label unlisted = withWide ? in : fail;
        int first = Math.max(0, listed.nextSetBit(0));
        int last = listed.length() - 1;
        if (first == last) {
            code.integer(unit).push(first).jump(IF_ICMPNE, unlisted);
        } else if (listed.cardinality() == last - first + 1) {
            code.integer(unit)
                    .push(first)
                    .jump(IF_ICMPLT, unlisted)
                    .integer(unit)
                    .push(last)
                    .jump(IF_ICMPGT, unlisted);
        } else {
            // Most units lie above all blanks, and so need no look-up.
            if (source != InputAccess.BYTES) {
                code.integer(unit)
                        .push(last <= ' ' ? last + 1 : CodePointSet.LATIN)
                        .jump(IF_ICMPGE, unlisted);
            }
            code.table(listed).integer(unit).op(BALOAD).jump(IFEQ, unlisted);
        }
        if (withWide) {
            code.goTo(fail).at(in);
        }
    }

    /** Reads the unit at the position into a new local. */
    private int read(Label atEnd) {
        if (source != InputAccess.BUFFER) {
            failAtEnd(atEnd);
            return unitAt(0).keepInteger();
        }
        int unit = unitAt(0).keepInteger();
        code.integer(unit).jump(IFLT, atEnd);
        return unit;
    }

    private void failAtEnd(Label fail) {
        if (source == InputAccess.BUFFER) {
            unitAt(0).jump(IFLT, fail);
        } else {
            code.position().integer(END).jump(IF_ICMPGE, fail);
        }
    }

    private void failWithout(int units, Label fail) {
        if (units == 1) {
            failAtEnd(fail);
        } else {
            code.integer(END).position().op(ISUB).push(units).jump(IF_ICMPLT, fail);
        }
    }

    private BytecodeBuilder unitAt(int offset) {
        code.object(INPUT).position();
        if (offset > 0) {
            code.push(offset).op(IADD);
        }
        return switch (source) {
            case STRING -> code.invoke(String.class, "charAt", char.class, int.class);
            case BYTES -> code.op(BALOAD).push(0xFF).op(IAND);
            case BUFFER -> code.invoke(InputBuffer.class, "unit", int.class, int.class);
            case LIST -> throw new IllegalStateException("a block has no units");
        };
    }

    private void element(int index) {
        code.object(INPUT)
                .integer(index)
                .invoke(source.type, source == InputAccess.LIST ? "get" : "element", Object.class, int.class);
    }

    private BytecodeBuilder buffer() {
        return source == InputAccess.BUFFER ? code.object(INPUT) : code.state().get("input", InputBuffer.class);
    }
}
