package dev.thru.jmh.search;

import static dev.thru.Rules.choice;
import static dev.thru.Rules.copy;
import static dev.thru.Rules.to;

import dev.thru.Parser;
import dev.thru.Rule;
import dev.thru.jmh.Checks;
import dev.thru.jmh.Workload;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Finds every one of 20 words in prose. */
@Workload("search-keywords")
@State(Scope.Thread)
public class SearchKeywords {
    private static final List<String> KEYWORDS = List.of(
            "anchor bridge castle desert engine forest garden harbour island jungle kitchen lantern meadow needle orchard palace river summit tunnel window"
                    .split(" ", -1));
    private static final Rule KEYWORD = choice(KEYWORDS.toArray());
    private static final Parser<List<String>> ALL =
            to(KEYWORD).then(copy(KEYWORD)).any();
    private static final Pattern PATTERN =
            Pattern.compile("(?=" + firstLetters() + ")(?:" + String.join("|", KEYWORDS) + ")");

    private final String text = Prose.with(KEYWORDS);

    /** Spares the regex trying 20 words at every character. Nearly every letter starts one, so one class is too few. */
    private static String firstLetters() {
        int shortest = KEYWORDS.stream().mapToInt(String::length).min().orElseThrow();
        return IntStream.range(0, shortest).mapToObj(SearchKeywords::lettersAt).collect(Collectors.joining());
    }

    private static String lettersAt(int index) {
        return KEYWORDS.stream()
                .map(word -> word.substring(index, index + 1))
                .distinct()
                .collect(Collectors.joining("", "[", "]"));
    }

    @Setup
    public void check() {
        List<String> expected =
                Stream.of(text.split("\\W+", -1)).filter(KEYWORDS::contains).toList();
        Checks.same("thru", expected, thru());
        Checks.same("regex", expected, regex());
    }

    @Benchmark
    public List<String> thru() {
        return ALL.matchPrefix(text).value();
    }

    @Benchmark
    public List<String> regex() {
        List<String> found = new ArrayList<>();
        for (Matcher matcher = PATTERN.matcher(text); matcher.find(); ) {
            found.add(matcher.group());
        }
        return found;
    }
}
