package examples;

import static dev.thru.Rules.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.thru.Input;
import dev.thru.Match;
import dev.thru.Parsed;
import dev.thru.Parser;
import dev.thru.Rule;
import dev.thru.Var;
import dev.thru.value.Word;
import java.util.List;
import org.junit.jupiter.api.Test;

class TutorialTest {
    record Point(int x, int y) {}

    record Move(Point to, List<String> labels) {}

    private final Parser<Integer> number =
            copy(some(DIGIT)).map(Integer::parseInt).named("number");
    private final Parser<Point> point = seq(number.followedBy(","), number, Point::new);

    @Test
    void matching() {
        Rule version = seq(some(DIGIT), times(2, seq(".", some(DIGIT))), opt("-", some(LETTER)));

        assertThat(version.matches("1.20.3-beta")).isTrue();
        assertThat(version.matches("1.20")).isFalse();
    }

    @Test
    void capturing() {
        String html = "<html><title>Home</title></html>";
        Var<String> title = Var.named("title");
        Rule page = seq(thru("<title>"), copy(title, to("</title>")), to(END));

        assertThat(page.match(html).get(title)).isEqualTo("Home");
    }

    @Test
    void typedValues() {
        List<Point> path = point.separatedBy(" ").parse("1,2 3,4");

        assertThat(path).containsExactly(new Point(1, 2), new Point(3, 4));
    }

    @Test
    void errors() {
        Input input = Input.of("1,2\n10,20 x,4").named("points.txt");
        Match match = point.separatedBy(WHITESPACE).match(input);

        assertThat(match.errors().get(0)).hasToString("""
                points.txt:2:7: expected number, found "x"
                  2 | 10,20 x,4
                    |       ^""");
    }

    @Test
    void recursionAndBlanks() {
        Parser<Integer> sum = recursive(self -> {
            Parser<Integer> term = choice(number, self.between("(", ")"));
            return choice(seq(self.followedBy("-"), term, (a, b) -> a - b), term);
        });
        Parser<Integer> line = sum.skipping(WHITESPACE, seq("#", to(END)));

        assertThat(line.parse("10 - 2 - (4 - 1)  # from the left")).isEqualTo(5);
    }

    @Test
    void searching() {
        assertThat(number.findAll("3 cats, 12 dogs").map(Parsed::value)).containsExactly(3, 12);
        assertThat(number.matchPrefix("12px").value()).isEqualTo(12);
        assertThat(number.parse(Input.of("a1234").range(1, 3))).isEqualTo(12);
    }

    @Test
    void editing() {
        Rule tidy = any(choice(change(some(" "), " "), remove("!"), SKIP));

        assertThat(tidy.match("so   much  noise!!").edited()).isEqualTo("so much noise");
    }

    @Test
    void bytes() {
        Var<Long> length = Var.named("length");
        Parser<String> field = set(length, SKIP).then(copy(times(length, SKIP)));

        assertThat(field.any().parse(new byte[] {2, 'h', 'i', 1, '!'})).containsExactly("hi", "!");
    }

    @Test
    void blocks() {
        Parser<Move> move =
                word("at").then(seq(set(Point.class), into(set(String.class).any()), Move::new));

        List<Object> block = List.of(new Word("at"), new Point(4, 21), List.of("Score"));
        assertThat(move.parse(block)).isEqualTo(new Move(new Point(4, 21), List.of("Score")));
    }

    @Test
    void aPrimitiveOfYourOwn() {
        Rule lineStart = primitive("start of a line", c -> c.end() == 0 || c.peek(c.end() - 1) == '\n' ? c.end() : -1);

        assertThat(seq(lineStart, "#").findAll("# a # b\n# c")).hasSize(2);
    }
}
