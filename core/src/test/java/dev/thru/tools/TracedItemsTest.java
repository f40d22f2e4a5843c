package dev.thru.tools;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thru.Input;
import dev.thru.Location;
import dev.thru.Mark;
import dev.thru.Tracer;
import dev.thru.text.Grammar;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.Test;

class TracedItemsTest {
    /** Returns each outermost item as where it is written and what it read. */
    private static List<String> items(String grammar, String input) {
        List<String> items = new ArrayList<>();
        Deque<String> open = new ArrayDeque<>();
        Grammar.load(grammar).start().match(Input.of(input).tracedBy(new Tracer() {
            @Override
            public void enter(String rule, Mark start) {}

            @Override
            public void exit(String rule, Mark start, Mark end) {}

            @Override
            public void enterItem(Location first, Location last, Mark start) {
                open.push(grammar.substring((int) first.offset(), (int) last.offset() + 1));
            }

            @Override
            public void exitItem(Mark start, Mark end) {
                String item = open.pop();
                if (open.isEmpty()) {
                    items.add(item
                            + (end == null
                                    ? " fails"
                                    : " reads <" + start.to(end).text() + ">"));
                }
            }
        }));
        assertThat(open).isEmpty();
        return items;
    }

    @Test
    void anItemRunsFromItsFirstKeywordToItsLastValue() {
        assertThat(items("a: [copy n some digit if (n = {1}) | to end]", "12"))
                .containsExactly("copy n some d reads <12>", "if ( fails", "to e reads <12>");
    }

    @Test
    void aChoiceAndAnotherRuleAreNoItems() {
        assertThat(items("a: [some [{x} | b]] b: [2 skip]", "xyz"))
                .containsExactly("{ reads <x>", "{ fails", "2 s reads <yz>", "{ fails", "2 s fails");
    }

    @Test
    void anItemEndsBeforeTheGap() {
        assertThat(items("a: [skipping space [{x} integer]]", "x  12 ")).endsWith("{ reads <x>", "i reads <12>");
    }
}
