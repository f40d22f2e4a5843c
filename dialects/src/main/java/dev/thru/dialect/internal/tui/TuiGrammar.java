package dev.thru.dialect.internal.tui;

import static dev.thru.Rules.choice;
import static dev.thru.Rules.seq;
import static dev.thru.Rules.value;
import static dev.thru.Rules.word;
import static dev.thru.Rules.wordFor;
import static dev.thru.dialect.internal.tui.TerminalCommand.CSI;

import dev.thru.Parser;
import dev.thru.dialect.internal.tui.TerminalCommand.At;
import dev.thru.dialect.internal.tui.TerminalCommand.Box;
import dev.thru.dialect.internal.tui.TerminalCommand.Counted;
import dev.thru.dialect.internal.tui.TerminalCommand.Fixed;
import dev.thru.dialect.internal.tui.TerminalCommand.Repeat;
import dev.thru.dialect.internal.tui.TerminalCommand.Rgb;
import dev.thru.dialect.internal.tui.TerminalCommand.Style;
import dev.thru.dialect.internal.tui.TerminalCommand.Text;
import dev.thru.dialect.internal.tui.TerminalCommand.Times;
import dev.thru.value.Char;
import dev.thru.value.Datatype;
import dev.thru.value.Pair;
import dev.thru.value.Tuple;
import java.util.List;
import java.util.Locale;

/** The TUI dialect. */
public final class TuiGrammar {
    public static final Parser<List<TerminalCommand>> BLOCK = block();

    private enum Colour {
        BLACK(0),
        RED(1),
        GREEN(2),
        YELLOW(3),
        BLUE(4),
        MAGENTA(5),
        CYAN(6),
        WHITE(7),
        DEFAULT(9),
        GRAY(60);

        final int code;

        Colour(int code) {
            this.code = code;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private TuiGrammar() {}

    private static Parser<List<TerminalCommand>> block() {
        Parser<String> text =
                value("a string", Object.class, TuiGrammar::isText).map(Object::toString);
        Parser<Long> count =
                value("a count of 0 or more", Number.class, TuiGrammar::isCount).map(Number::longValue);
        Parser<Pair> place = value("a pair such as 4x21", Pair.class, pair -> pair.x() >= 0 && pair.y() >= 0);
        Parser<Pair> size = value("a pair of at least 2x2", Pair.class, pair -> pair.x() >= 2 && pair.y() >= 2);
        // Words come first, so that the choice is one switch on the word.
        Parser<TerminalCommand> command = choice(
                word("at").then(place).map(At::new),
                seq(word("up").as('A'), count, Counted::new),
                seq(word("down").as('B'), count, Counted::new),
                seq(word("right").as('C'), count, Counted::new),
                seq(word("left").as('D'), count, Counted::new),
                seq(word("del").as('P'), count, Counted::new),
                seq(word("space").as('@'), count, Counted::new),
                word("clear").as(new Fixed(CSI + "H" + CSI + "2J")),
                word("home").as(new Fixed(CSI + "H")),
                word("kill").as(new Fixed(CSI + "K")),
                seq(word("cursor"), word("off")).as(new Fixed(CSI + "?25l")),
                seq(word("cursor"), word("on")).as(new Fixed(CSI + "?25h")),
                word("fg").then(colour(30)),
                word("bg").then(colour(40)),
                word("reset").as(new Style(0)),
                word("bold").as(new Style(1)),
                word("italic").as(new Style(3)),
                word("underline").as(new Style(4)),
                word("inverse").as(new Style(7)),
                word("box").then(size).withSpan(Box::new),
                seq(count.withSpan(Times::new), text, Repeat::new),
                text.map(Text::new));
        return command.named("a command").any().ignoreCase();
    }

    private static Parser<TerminalCommand> colour(int layer) {
        Parser<Tuple> rgb = value("a tuple such as 255.128.0", Tuple.class, TuiGrammar::isRgb);
        return choice(
                wordFor(Colour.values()).map(colour -> new Style(layer + colour.code)),
                rgb.map(colour -> new Rgb(layer, colour)));
    }

    private static boolean isText(Object value) {
        return value instanceof CharSequence || value instanceof Char || value instanceof Character;
    }

    private static boolean isRgb(Tuple tuple) {
        return tuple.parts().size() == 3;
    }

    private static boolean isCount(Number number) {
        return number instanceof Long whole ? whole >= 0 : Datatype.INTEGER.includes(number) && number.longValue() >= 0;
    }
}
