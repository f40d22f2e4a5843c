package dev.thru.internal.compile;

import static dev.thru.internal.compile.Code.END;
import static dev.thru.internal.compile.Code.INPUT;
import static dev.thru.internal.compile.Code.POSITION;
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

import dev.thru.internal.input.CodePoints;
import dev.thru.internal.input.Tape;
import dev.thru.internal.plan.First;
import dev.thru.internal.plan.KeywordTrie;
import dev.thru.internal.plan.Selector;
import dev.thru.internal.plan.Step;
import dev.thru.internal.plan.Step.Edge;
import dev.thru.internal.plan.Step.Span;
import dev.thru.internal.plan.Step.Test;
import dev.thru.internal.plan.Step.Words;
import dev.thru.internal.run.Run;
import dev.thru.internal.run.Scans;
import dev.thru.internal.run.Seed;
import dev.thru.internal.tree.Extractor;
import dev.thru.internal.tree.Node;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/** Writes the code that reads input, for one {@link Source}. */
final class Reads {
    /** Longer literals are compared by a call, to keep methods small. */
    static final int LONGEST_UNROLLED = 8;

    /** A switch with more ways out than this gets a jump table in place of a row of tests. */
    private static final int MOST_TESTED_IN_TURN = 3;

    /** A switch on more units than this looks its way up in a table first. */
    private static final int MOST_KEYS = 20;

    /** In bytes of code, besides those for each way. */
    static final int LARGEST_SWITCH = 8 * MOST_KEYS;

    private final ClassBuilder owner;
    private final Code code;
    private final Source source;

    private final boolean block;

    Reads(ClassBuilder owner, Code code, Source source, boolean block) {
        this.owner = owner;
        this.code = code;
        this.block = block;
        this.source = source;
    }

    void units(String units, Label fail, @Nullable Peek peek) {
        int known = peek != null && peek.isSurelyIn(CodePoints.of(units.charAt(0))) ? 1 : 0;
        if (units.length() > LONGEST_UNROLLED) {
            tape().constant(units, String.class).position();
            code.invoke(Tape.class, "startsWith", boolean.class, String.class, int.class)
                    .jump(IFEQ, fail);
        } else if (known < units.length()) {
            if (source != Source.TAPE) {
                failWithout(units.length(), fail);
            }
            for (int i = known; i < units.length(); i++) {
                unitAt(i).push(units.charAt(i)).jump(IF_ICMPNE, fail);
            }
        }
        code.add(POSITION, units.length());
    }

    void oneOf(CodePoints set, Label fail, @Nullable Peek peek) {
        if (peek != null && peek.isSurelyIn(set)) {
            code.add(POSITION, 1);
        } else {
            member(set, peek == null || peek.mayBeEnd() ? read(fail) : peek.local(), false, fail);
        }
    }

    void span(Span span, Label fail, @Nullable Peek peek) {
        Label done = new Label();
        Label none = span.min() > 0 ? fail : new Label();
        int start = code.position().keepInteger();
        boolean bounded = span.max() != Node.UNBOUNDED;
        if (span.max() > 0) {
            // Many runs are empty or one long, so two members are tried before the JIT's set-up for a loop is paid for.
            if (bounded) {
                oneOf(span.set(), none, peek);
            } else if (peek != null && peek.isSurelyIn(span.set())) {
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
            if (span.max() >= Run.LONG_RUN) {
                code.run().position().integer(start).op(ISUB).invoke(Run.class, "scanned", void.class, int.class);
            }
        }
        if (span.min() > 1) {
            code.position().integer(start).op(ISUB).push(span.min()).jump(IF_ICMPLT, fail);
        } else if (span.min() == 0) {
            code.at(none);
        }
    }

    private boolean @Nullable [] tableForEveryUnit(CodePoints set) {
        return source == Source.STRING
                ? owner.wideTable(set)
                : source == Source.BYTES ? owner.table(set.latin()) : null;
    }

    private void restOfRun(CodePoints set, boolean[] table, int start, Label done) {
        // The table leaves out the wide members of a set that has only some.
        boolean partial = source == Source.STRING && !set.hasNoWide() && !set.hasAllWide();
        LongRun faster = LongRun.of(set, source);
        Label loop = new Label();
        Label stop = partial ? new Label() : done;
        Label atLimit = faster == null ? done : new Label();
        int limit = END;
        if (faster != null) {
            code.integer(END).integer(start).op(ISUB).push(LongRun.SHORT);
            limit = code.invokeStatic(Math.class, "min", int.class, int.class, int.class)
                    .integer(start)
                    .op(IADD)
                    .keepInteger();
        }
        code.at(loop).position().integer(limit).jump(IF_ICMPGE, atLimit).constant(table, boolean[].class);
        unitAt(0).op(BALOAD).jump(IFEQ, stop).add(POSITION, 1).goTo(loop);
        if (faster != null) {
            code.at(atLimit).position().integer(END).jump(IF_ICMPGE, done);
            code.constant(faster, LongRun.class).object(INPUT).position().integer(END);
            code.invokeOutOfLine(LongRun.class, "pass", int.class, Object.class, int.class, int.class)
                    .store(POSITION, ISTORE);
            Label tail = new Label();
            code.at(tail);
            member(set, read(done), true, done);
            code.goTo(tail);
        } else if (partial) {
            code.at(stop).integer(read(done)).push(CodePoints.LATIN).jump(IF_ICMPLT, done);
            wideMember(set, done);
            code.goTo(loop);
        }
    }

    void test(Predicate<@Nullable Object> predicate, Label fail) {
        failAtEnd(fail);
        code.blame(POSITION).constant(predicate, Predicate.class);
        element(POSITION);
        code.invoke(Predicate.class, "test", boolean.class, Object.class)
                .jump(IFEQ, fail)
                .add(POSITION, 1);
    }

    void edge(Edge edge, Label fail) {
        if (edge == Edge.SEED_START || edge == Edge.SEED_END) {
            code.run().invoke(Run.class, "seed", Seed.class);
            code.get(Seed.class, edge == Edge.SEED_START ? "start" : "end", int.class)
                    .store(POSITION, ISTORE);
        } else if (edge == Edge.AT_END) {
            Label atEnd = new Label();
            failAtEnd(atEnd);
            code.goTo(fail).at(atEnd);
        } else if (source == Source.TAPE) {
            tape().invoke(Tape.class, "end", int.class).position();
            code.invokeStatic(Math.class, "max", int.class, int.class, int.class)
                    .store(POSITION, ISTORE);
        } else {
            code.moveTo(END);
        }
    }

    void words(Words words, Label fail) {
        code.constant(words.trie(), KeywordTrie.class);
        tape().position().invokeLarge(KeywordTrie.class, "match", int.class, Tape.class, int.class);
        if (words.trie().mayDoubt()) {
            code.run().constant(words, Words.class).position().integer(Code.DEPTH);
            code.invokeStatic(
                    Reads.class, "settle", int.class, int.class, Run.class, Words.class, int.class, int.class);
        }
        code.moveOrFail(fail);
    }

    /** Called by compiled code. */
    static int settle(int end, Run run, Words words, int start, int depth) {
        if (end != KeywordTrie.IN_DOUBT) {
            return end;
        }
        Depth.interpret(run, words.choice(), start, depth);
        return run.position;
    }

    /** Pushes a bit for each step that is worth trying here. */
    Code candidates(Selector selector) {
        Label done = new Label();
        int unitCase = code.push(First.END).keepInteger();
        int unit = readCase(done);
        code.integer(unit).push(First.WIDE).invokeStatic(Math.class, "min", int.class, int.class, int.class);
        code.store(unitCase, ISTORE).at(done);
        if (selector.keywords() == null && selector.byUnitAfterWord() == null) {
            return code.constant(selector.byUnit(), long[].class)
                    .integer(unitCase)
                    .op(LALOAD);
        }
        code.constant(selector, Selector.class).run().position().integer(unitCase);
        return code.invokeLarge(Selector.class, "candidates", long.class, Run.class, int.class, int.class);
    }

    /** Jumps unless the next unit is one that {@code guard} admits. */
    void guard(First guard, Label otherwise) {
        if (guard.empty()) {
            return;
        }
        Label admitted = new Label();
        int unit = readCase(guard.admits(First.END) ? admitted : otherwise);
        failUnlessIn(guard.units().get(0, First.WIDE), guard.admits(First.WIDE), unit, otherwise);
        code.at(admitted);
    }

    /** Reads the next unit, or in a block the case of the next value, into a new local. */
    private int readCase(Label atEnd) {
        if (!block) {
            return read(atEnd);
        }
        failAtEnd(atEnd);
        element(POSITION);
        return code.invokeStatic(First.class, "caseOfValue", int.class, Object.class)
                .keepInteger();
    }

    /** Moves past one element, or fails at the end. */
    void skip(Label fail) {
        failAtEnd(fail);
        if (source == Source.STRING || source == Source.TAPE) {
            tape().position().invoke(Tape.class, "next", int.class, int.class).store(POSITION, ISTORE);
        } else {
            code.add(POSITION, 1);
        }
    }

    /** Pushes what {@code extractor} makes of the match from {@code start}, if it can be read here more quickly. */
    @SuppressWarnings("ReferenceEquality") // The two extractors are constants.
    boolean extract(Extractor extractor, Step body, int start) {
        if (extractor == Extractor.TEXT && source == Source.STRING) {
            code.object(INPUT).integer(start).position();
            code.invokeStatic(Scans.class, "substring", String.class, String.class, int.class, int.class);
            return true;
        } else if (extractor == Extractor.ELEMENT && body instanceof Test) {
            element(start);
            return true;
        }
        return false;
    }

    /** Reads the next unit and jumps to the label for its case of {@link First}. Returns the unit's local. */
    int branch(Label[] byCase) {
        // An alternative that is reached at the end too reads the unit itself, so the local need not be set there.
        int unit = readCase(byCase[First.END]);
        Map<Label, BitSet> ways = new LinkedHashMap<>();
        for (int c = 0; c < First.WIDE; c++) {
            ways.computeIfAbsent(byCase[c], unused -> new BitSet()).set(c);
        }
        Label otherwise = byCase[First.WIDE];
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
        byte[] indexes = new byte[First.WIDE];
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
            code.integer(unit).push(First.WIDE).jump(IF_ICMPGE, otherwise);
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
    private void member(CodePoints set, int unit, boolean inRun, Label fail) {
        // In a run of a set that has every wide character, the halves of a surrogate pair can pass one at a time.
        if (source == Source.BYTES || set.hasNoWide() || (inRun && set.hasAllWide())) {
            failUnlessIn(set.latin(), set.hasAllWide(), unit, fail);
            code.add(POSITION, 1);
            return;
        }
        Label wide = new Label();
        Label done = new Label();
        code.integer(unit).push(CodePoints.LATIN).jump(IF_ICMPGE, wide);
        failUnlessIn(set.latin(), false, unit, fail);
        code.add(POSITION, 1).goTo(done).at(wide);
        wideMember(set, fail);
        code.at(done);
    }

    private void wideMember(CodePoints set, Label fail) {
        tape().constant(set, CodePoints.class).position();
        int after = code.invokeStatic(Scans.class, "member", int.class, Tape.class, CodePoints.class, int.class)
                .keepInteger();
        code.integer(after).jump(IFLT, fail).moveTo(after);
    }

    private void failUnlessIn(BitSet latin, boolean withWide, int unit, Label fail) {
        BitSet listed = (BitSet) latin.clone();
        if (withWide) {
            listed.flip(0, CodePoints.LATIN);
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
            if (source != Source.BYTES) {
                code.integer(unit)
                        .push(last <= ' ' ? last + 1 : CodePoints.LATIN)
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
        if (source != Source.TAPE) {
            failAtEnd(atEnd);
            return unitAt(0).keepInteger();
        }
        int unit = unitAt(0).keepInteger();
        code.integer(unit).jump(IFLT, atEnd);
        return unit;
    }

    private void failAtEnd(Label fail) {
        if (source == Source.TAPE) {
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

    private Code unitAt(int offset) {
        code.object(INPUT).position();
        if (offset > 0) {
            code.push(offset).op(IADD);
        }
        return switch (source) {
            case STRING -> code.invoke(String.class, "charAt", char.class, int.class);
            case BYTES -> code.op(BALOAD).push(0xFF).op(IAND);
            case TAPE -> code.invoke(Tape.class, "unit", int.class, int.class);
            case LIST -> throw new IllegalStateException("a block has no units");
        };
    }

    private void element(int index) {
        code.object(INPUT)
                .integer(index)
                .invoke(source.type, source == Source.LIST ? "get" : "element", Object.class, int.class);
    }

    private Code tape() {
        return source == Source.TAPE ? code.object(INPUT) : code.run().get("tape", Tape.class);
    }
}
