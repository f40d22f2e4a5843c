package dev.thru.jmh.version;

import static dev.thru.Rules.DIGIT;
import static dev.thru.Rules.copy;
import static dev.thru.Rules.literal;
import static dev.thru.Rules.range;
import static dev.thru.Rules.seq;
import static dev.thru.Rules.some;

import dev.thru.Parser;
import dev.thru.jmh.Checks;
import dev.thru.jmh.Workload;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A thousand strings such as {@code 1.22.333-rc1} to records, one match each: mostly what it costs to start a match. */
@Workload("version")
@State(Scope.Thread)
public class VersionStrings {
    public record Version(int major, int minor, int patch, Optional<String> label) {
        String text() {
            return major + "." + minor + "." + patch
                    + label.map(name -> "-" + name).orElse("");
        }
    }

    private static final Parser<Integer> NUMBER = some(DIGIT).asInt();
    private static final Parser<String> LABEL =
            literal("-").then(copy(some(range('a', 'z').union(DIGIT))));
    private static final Parser<Version> VERSION =
            seq(NUMBER.followedBy("."), NUMBER.followedBy("."), NUMBER, LABEL.optional(), Version::new);
    private static final Pattern PATTERN = Pattern.compile("(\\d++)\\.(\\d++)\\.(\\d++)(?:-([a-z0-9]++))?+");
    private static final List<String> STAGES = List.of("alpha", "beta", "rc");

    private List<String> texts = List.of();

    @Setup
    public void check() {
        Random random = new Random(1);
        List<Version> expected =
                Stream.generate(() -> generate(random)).limit(1_000).toList();
        texts = expected.stream().map(Version::text).toList();
        Checks.same("thru", expected, thru());
        Checks.same("regex", expected, regex());
    }

    private static Version generate(Random random) {
        Optional<String> label = random.nextBoolean()
                ? Optional.of(STAGES.get(random.nextInt(STAGES.size())) + (1 + random.nextInt(9)))
                : Optional.empty();
        return new Version(random.nextInt(10), random.nextInt(100), random.nextInt(1_000), label);
    }

    @Benchmark
    public List<Version> thru() {
        List<Version> versions = new ArrayList<>(texts.size());
        for (String text : texts) {
            versions.add(VERSION.parse(text));
        }
        return versions;
    }

    /** The regex is fastest with one matcher for all, and with each number read in place. */
    @Benchmark
    public List<Version> regex() {
        List<Version> versions = new ArrayList<>(texts.size());
        Matcher matcher = PATTERN.matcher("");
        for (String text : texts) {
            if (matcher.reset(text).matches()) {
                versions.add(new Version(
                        number(text, matcher, 1),
                        number(text, matcher, 2),
                        number(text, matcher, 3),
                        Optional.ofNullable(matcher.group(4))));
            }
        }
        return versions;
    }

    private static int number(String text, Matcher matcher, int group) {
        return Integer.parseInt(text, matcher.start(group), matcher.end(group), 10);
    }
}
