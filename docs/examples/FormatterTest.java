package examples;

import static dev.thru.Rules.*;
import static dev.thru.Tokens.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.thru.ParseTree;
import dev.thru.Rule;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FormatterTest {
    private static final String TEXT = "# sizes\r\nwidth  =/* cm */80 ;\n\n\theight= 24; # the end";

    private static Stream<ParseTree> leaves(ParseTree tree) {
        return tree.children().isEmpty()
                ? Stream.of(tree)
                : tree.children().stream().flatMap(FormatterTest::leaves);
    }

    @Test
    void aFormatterKeepsTheComments() {
        Rule setting = seq(
                        identifier(),
                        literal("=").named("sign"),
                        INT,
                        literal(";").named("end"))
                .named("setting");
        Rule file = any(setting).skipping(some(WHITESPACE).named("space"), lineComment("#"), blockComment("/*", "*/"));
        List<ParseTree> tokens = file.match(TEXT).treesWithGaps().stream()
                .flatMap(FormatterTest::leaves)
                .toList();
        String same = tokens.stream().map(token -> token.span().text()).collect(Collectors.joining());

        assertThat(same).isEqualTo(TEXT);
        assertThat(tidied(tokens)).isEqualTo("# sizes\nwidth = /* cm */ 80;\nheight = 24;\n# the end\n");
    }

    private static String tidied(List<ParseTree> tokens) {
        StringBuilder out = new StringBuilder();
        for (ParseTree token : tokens) {
            String text = token.span().text();
            if (!token.rule().equals("space")) {
                out.append(text)
                        .append(
                                text.equals(";") || text.startsWith("#")
                                        ? "\n"
                                        : token.rule().equals("integer") ? "" : " ");
            }
        }
        return out.toString();
    }
}
