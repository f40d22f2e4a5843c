package dev.thru.dialect.internal.makedoc.scan;

import dev.thru.Parser;
import dev.thru.dialect.makedoc.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A flavour and the commands added to it. It keeps their grammar, and so the code that this is compiled to. */
public final class Flavour {
    private final boolean pro;
    private final List<Parser<? extends Element>> commands;

    // Made on first use. A race only makes it twice.
    private volatile @Nullable Parser<List<ScanResult.Found>> grammar;

    public Flavour(boolean pro, List<Parser<? extends Element>> commands) {
        this.pro = pro;
        this.commands = commands;
    }

    public boolean pro() {
        return pro;
    }

    public Flavour with(Parser<? extends Element> command) {
        List<Parser<? extends Element>> more = new ArrayList<>(commands);
        more.add(Objects.requireNonNull(command));
        return new Flavour(pro, more);
    }

    public Parser<List<ScanResult.Found>> grammar() {
        Parser<List<ScanResult.Found>> known = grammar;
        if (known == null) {
            known = (pro ? new ProScanner(commands) : new StandardScanner(commands)).document();
            grammar = known;
        }
        return known;
    }
}
