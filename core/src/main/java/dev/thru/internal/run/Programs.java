package dev.thru.internal.run;

import dev.thru.internal.input.Kind;
import dev.thru.internal.plan.Mode;
import dev.thru.internal.plan.Plan;
import dev.thru.internal.tree.Definition;
import dev.thru.internal.tree.Facts;
import dev.thru.internal.tree.Linker;
import dev.thru.internal.tree.Node;
import dev.thru.internal.tree.Operation;
import dev.thru.internal.tree.Role;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A rule, and the plans that have been made of it so far. Safe between threads. */
public final class Programs {
    private static final int KINDS = Kind.values().length;

    private final Node node;
    private final Map<Mode, Program> byMode = new ConcurrentHashMap<>();

    /** The programs that matches start with, which spares each match a look-up. A race only repeats one. */
    private final @Nullable Program[] starts = new Program[2 * KINDS];

    private volatile @Nullable Definition linked;
    private volatile @Nullable Programs searching;
    private volatile @Nullable Programs advancing;

    public Programs(Node node) {
        this.node = node;
    }

    public Node node() {
        return node;
    }

    public Program start(Kind kind, boolean valued) {
        int index = kind.ordinal() + (valued ? KINDS : 0);
        Program program = starts[index];
        if (program == null) {
            Facts.checkKeeps(linked());
            program = program(Mode.start(kind, valued));
            starts[index] = program;
        }
        return program;
    }

    Program program(Mode mode) {
        Program known = byMode.get(mode);
        if (known != null) {
            return known;
        }
        Definition start = linked();
        Program made = new Program(Plan.optimised(start, mode), Facts.of(start.body()));
        return Objects.requireNonNullElse(byMode.putIfAbsent(mode, made), made);
    }

    /** Returns the rule that matches through the next match of this one, and notes where that starts. */
    Programs searching() {
        Programs known = searching;
        if (known == null) {
            Operation noteStart = (run, start, end, value) -> {
                run.found = start;
                return end;
            };
            known = new Programs(new Node.Search(new Node.Effect(node, "find", Role.CONTROL, false, noteStart), true));
            searching = known;
        }
        return known;
    }

    /** Returns this rule, failing where it uses none of the input, since matching it again would never end. */
    Programs advancing() {
        Programs known = advancing;
        if (known == null) {
            Operation check = (run, start, end, value) -> end - run.tape.growth() > start ? end : -1;
            known = new Programs(new Node.Effect(node, "advance", Role.CONTROL, false, check));
            advancing = known;
        }
        return known;
    }

    private Definition linked() {
        Definition definition = linked;
        if (definition == null) {
            definition = Linker.link(node);
            linked = definition;
        }
        return definition;
    }
}
