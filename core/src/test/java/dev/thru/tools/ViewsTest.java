package dev.thru.tools;

import static dev.thru.Rules.BREAK;
import static dev.thru.Rules.DIGIT;
import static dev.thru.Rules.END;
import static dev.thru.Rules.SKIP;
import static dev.thru.Rules.any;
import static dev.thru.Rules.change;
import static dev.thru.Rules.choice;
import static dev.thru.Rules.copy;
import static dev.thru.Rules.recursiveRule;
import static dev.thru.Rules.seq;
import static dev.thru.Rules.some;
import static dev.thru.Rules.thru;
import static dev.thru.Rules.times;
import static dev.thru.Rules.to;
import static dev.thru.Rules.word;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.thru.Input;
import dev.thru.Rule;
import dev.thru.Var;
import dev.thru.text.Grammar;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class ViewsTest {
    private static final Rule NUMBER = some(DIGIT).named("number");

    @Test
    void aRulePrintsAsParseText() {
        Var<String> title = Var.named("title");
        assertThat(seq(thru("<title>"), copy(title, to("</title>")), to(END)))
                .hasToString("[thru \"<title>\" copy title to \"</title>\" to end]");
        assertThat(any(choice(change("\n", " "), seq(word("at"), BREAK), times(2, times(1, 3, 'x')))))
                .hasToString("[any [change \"^/\" \" \" | 'at break | 2 [1 3 #\"x\"]]]");
        assertThat(recursiveRule(
                        list -> seq("(", any(choice(NUMBER, list)), ")").named("a list")))
                .hasToString("""
                a-list: ["(" any [number | a-list] ")"]
                number: [some digit]
                digit: charset [#"0" - #"9"]""");
    }

    @Test
    void aTraceShowsRulesEnteredMatchedAndFailed() {
        StringBuilder out = new StringBuilder();
        seq(NUMBER, "\n", NUMBER).named("pair").match(Input.of("12\nx").tracedBy(new Trace(out)));
        assertThat(out).hasToString("""
                pair at 1:1
                | number at 1:1
                | number matched "12" up to 1:3
                | number at 2:1
                | number failed
                pair failed
                """);
    }

    @Test
    void aProfilePutsTheRuleThatReadsAgainFirst() {
        Profile profile = new Profile();
        any(choice(seq(NUMBER, "%").named("percent"), SKIP))
                .match(Input.of("1234").tracedBy(profile));
        assertThat(profile.rows().get(0)).isEqualTo(new Profile.Row("number", 5, 1, 6));
        assertThat(profile.rows()).contains(new Profile.Row("percent", 5, 5, 0));
    }

    @Test
    void aDiagramLinksItsRulesAndKeepsTextAsText() throws Exception {
        String page = Diagram.page(
                "<b>", seq("</text><script>", copy(NUMBER).separatedBy(",")).named("é?"));
        Document parsed = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(
                        ("<body>" + page.substring(page.indexOf("<h1>"), page.indexOf("</html>")) + "</body>")
                                .getBytes(UTF_8)));

        assertThat(attributes(parsed, "section", "id")).containsExactly("rule-_233__63_", "rule-number", "rule-digit");
        assertThat(attributes(parsed, "a", "href")).containsExactly("#rule-number", "#rule-digit");
        assertThat(parsed.getElementsByTagName("text").item(0).getTextContent()).isEqualTo("\"</text><script>\"");
        assertThat(page).doesNotContain("<b>", "<script", "http");
    }

    private static List<String> attributes(Document document, String tag, String name) {
        NodeList elements = document.getElementsByTagName(tag);
        return IntStream.range(0, elements.getLength())
                .mapToObj(i -> ((Element) elements.item(i)).getAttribute(name))
                .toList();
    }

    @Test
    void aRuleTellsWhatItCapturesAndWhetherItCollects() {
        Rule rule = Grammar.load("a: [copy x b m: collect set rows collect keep skip] b: [set y skip opt b]")
                .start();
        assertThat(rule.variables()).extracting(Var::name).containsExactlyInAnyOrder("x", "m", "rows", "y");
        assertThat(rule.collects()).isFalse();
        assertThat(Grammar.load("a: [opt b] b: [{(} a | collect skip]").start().collects())
                .isTrue();
    }

    @Test
    void aPartWithNoNameIsNamedAfterItsOwnRule() {
        Rule inner = recursiveRule(self -> seq("<", any(self), ">"));
        Rule outer = recursiveRule(self -> seq("(", any(self), inner, ")"));
        Rule both = seq(seq("a", outer).named("first"), seq("b", "c").named("second"));
        assertThat(both.toString())
                .contains("first-part: ")
                .containsPattern("first-part-[0-9]+: \\[\"<\"")
                .doesNotContain("second-part");
    }
}
