package examples;

import static dev.thru.Rules.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.thru.Completions;
import dev.thru.Diagnostic;
import dev.thru.Input;
import dev.thru.Parsed;
import dev.thru.Parser;
import dev.thru.Rule;
import dev.thru.Span;
import dev.thru.Var;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ErrorsExampleTest {
    @Test
    void ownWords() {
        Parser<String> word = copy(some(LETTER));
        Parser<String> unit = word.filter(Set.of("m", "kg")::contains, name -> name + " is not a unit");
        Parser<LocalDate> date = copy(some(charset("0123456789-"))).convert("a date", LocalDate::parse);

        Var<Map<String, Span>> keys = Var.named("keys", HashMap::new);
        Parser<String> key = word.check((name, check) -> {
            Span first = check.get(keys).putIfAbsent(name, check.span());
            if (first != null) {
                check.error(name + " is already defined").note("the first is here", first);
            }
        });

        assertThat(unit.match("lb").diagnostics().get(0).message()).isEqualTo("lb is not a unit");
        assertThat(date.match("1988-02-30").diagnostics().get(0).message()).isEqualTo("\"1988-02-30\" is not a date");
        assertThat(key.separatedBy(",").match("a,b,a").diagnostics().get(0).notes())
                .hasSize(1);
    }

    @Test
    void repair() {
        Parser<List<Integer>> list =
                some(DIGIT).asInt().separatedBy(",").between("[", "]").skipping(" ");
        Parsed<List<Integer>> match = list.match(Input.of("[1 2, 3, 4, 5").repairing());
        assertThat(match.partialValue()).contains(List.of(1, 2, 3, 4, 5));
        assertThat(match.diagnostics().stream().flatMap(error -> error.fix().stream()))
                .map(Diagnostic.Fix::description)
                .containsExactly("insert \",\"", "insert \"]\"");
    }

    @Test
    void unfinished() {
        Rule list = seq("(", any(choice(DIGIT, "true")), ")").skipping(" ");
        assertThat(list.match("(1 tr").incomplete()).isTrue();
        assertThat(list.match("(1 tx").incomplete()).isFalse();
        assertThat(list.completionsAt("(1 tr", 5).literals()).containsExactly(new Completions.Literal("true", 3, 5));
    }
}
