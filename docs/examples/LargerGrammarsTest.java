package examples;

import static dev.thru.Rules.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.thru.Input;
import dev.thru.ParseTree;
import dev.thru.Parser;
import dev.thru.Rule;
import dev.thru.Var;
import dev.thru.tools.Profile;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LargerGrammarsTest {
    record Item(String name, List<Item> children) {}

    @Test
    void anOperatorTable() {
        Parser<Double> number = some(DIGIT).asDouble();
        Parser<Double> sum = recursive(self -> operators(choice(number, self.between("(", ")")))
                .left("+", 1, (a, b) -> a + b)
                .left("-", 1, (a, b) -> a - b)
                .left("*", 2, (a, b) -> a * b)
                .prefix("-", 3, a -> -a)
                .right("^", 4, Math::pow)
                .build());

        assertThat(sum.parse("-2^2+3*2^-1")).isEqualTo(-2.5);
    }

    @Test
    void memoisation() {
        List<Integer> opened = new ArrayList<>();
        Rule open = literal("[").onMatch(c -> opened.add(c.start()));
        Rule span = recursiveRule(self ->
                choice(seq(open, any(not("]"), self), "]"), SKIP).memoised());

        assertThat(any(span).matches("[".repeat(1_000))).isTrue();
        assertThat(opened).hasSize(1_000);
    }

    record Name(String text, long line, long column) {}

    @Test
    void positions() {
        Parser<Name> name = copy(some(LETTER)).withSpan((text, span) -> new Name(text, span.line(), span.column()));

        assertThat(name.skipping(WHITESPACE).parse("\n  x ")).isEqualTo(new Name("x", 2, 3));
    }

    @Test
    void aCut() {
        Rule item = choice(seq("#", cut(times(6, HEX_DIGIT))), some(SKIP));

        assertThat(item.matches("#12")).isFalse();
    }

    @Test
    void indentation() {
        Var<Integer> indent = Var.named("indent", () -> 0);
        Rule aligned = seq(times(indent, " "), not(" "));
        Rule deeper = ahead(times(indent, " "), " ").followedBy(action(c -> c.set(indent, c.get(indent) + 2)));
        Rule back = action(c -> c.set(indent, c.get(indent) - 2));

        Parser<List<Item>> items = recursive(self -> {
            Parser<String> line = aligned.then(copy(some(LETTER))).followedBy("\n");
            return seq(line, self.between(deeper, back).orElse(List.of()), Item::new)
                    .some();
        });
        Parser<List<Item>> outline = items.restoring(indent);

        Item leaf = new Item("c", List.of());
        assertThat(outline.parse("a\n  b\n    c\nc\n"))
                .containsExactly(new Item("a", List.of(new Item("b", List.of(leaf)))), leaf);

        // Here deeper matches and the items under it do not, so the indent must be taken back.
        Parser<List<Item>> withNotes = outline.followedBy(times(indent, " "), "  # note");
        assertThat(withNotes.matches("a\n  # note")).isTrue();
        assertThat(items.followedBy(times(indent, " "), "  # note").matches("a\n  # note"))
                .isFalse();
    }

    @Test
    void aParseTree() {
        Rule pair =
                seq(some(LETTER).named("key"), "=", some(DIGIT).named("value")).named("pair");
        ParseTree tree = pair.match("width=80").trees().get(0);

        assertThat(tree.children())
                .extracting(c -> c.rule() + " " + c.span())
                .containsExactly("key 0..5", "value 6..8");
    }

    @Test
    void aProfile() {
        Rule word = some(LETTER).named("word");
        Profile profile = new Profile();
        choice(seq(word, "!"), seq(word, "?")).match(Input.of("why?").tracedBy(profile));

        assertThat(profile.rows()).containsExactly(new Profile.Row("word", 2, 0, 3));
    }
}
