package examples;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;

/** Makes up an access log in the combined format. */
public final class AccessLog {
    public static final List<String> FIELDS =
            List.of("host", "ident", "user", "time", "request", "status", "size", "referrer", "agent");

    private AccessLog() {}

    public static List<String> lines(int count) {
        Random random = new Random(1);
        return Stream.generate(() -> String.format(
                        Locale.ROOT,
                        "192.0.2.%d - %s [%d/Oct/2025:13:%d:36 -0700] \"GET /articles/%s.html HTTP/1.1\" %d %s \"%s\" \"%s\"",
                        random.nextInt(256),
                        random.nextInt(5) == 0 ? "user" + random.nextInt(99) : "-",
                        10 + random.nextInt(18),
                        10 + random.nextInt(50),
                        Long.toString(random.nextLong() >>> random.nextInt(50), 36),
                        random.nextInt(9) == 0 ? 404 : 200,
                        random.nextInt(9) == 0 ? "-" : random.nextInt(90_000),
                        random.nextBoolean() ? "-" : "https://example.com/search?q=" + random.nextInt(),
                        random.nextInt(4) == 0
                                ? "curl/8.5.0"
                                : "Mozilla/5.0 (X11; Linux x86_64; rv:128.0) Gecko/20100101 Firefox/128.0"))
                .limit(count)
                .toList();
    }
}
