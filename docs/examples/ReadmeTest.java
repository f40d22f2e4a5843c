package examples;

import static dev.thru.Rules.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.thru.Parser;
import dev.thru.Rule;
import dev.thru.Var;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReadmeTest {
    @Test
    void typedValues() {
        record Point(int x, int y) {}

        Parser<Integer> number = some(DIGIT).asInt().named("number");
        Parser<Point> point = seq(number.followedBy(","), number, Point::new);
        List<Point> path = point.separatedBy(" ").parse("1,2 3,4");

        assertThat(path).containsExactly(new Point(1, 2), new Point(3, 4));
    }

    @Test
    void searchingAndCapturing() {
        Var<String> title = Var.named("title");
        Rule page = seq(thru("<title>"), copy(title, to("</title>")), to(END));
        String found = page.match("<title>Home</title>").get(title);

        assertThat(found).isEqualTo("Home");
    }
}
