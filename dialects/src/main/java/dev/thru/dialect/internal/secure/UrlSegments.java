package dev.thru.dialect.internal.secure;

import static dev.thru.Rules.DIGIT;
import static dev.thru.Rules.END;
import static dev.thru.Rules.HEX_DIGIT;
import static dev.thru.Rules.ahead;
import static dev.thru.Rules.any;
import static dev.thru.Rules.charset;
import static dev.thru.Rules.choice;
import static dev.thru.Rules.copy;
import static dev.thru.Rules.literal;
import static dev.thru.Rules.not;
import static dev.thru.Rules.opt;
import static dev.thru.Rules.range;
import static dev.thru.Rules.seq;
import static dev.thru.Rules.some;
import static dev.thru.Rules.times;
import static dev.thru.Rules.to;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.thru.CharSet;
import dev.thru.Parsed;
import dev.thru.Parser;
import dev.thru.Rule;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Reads a URL as a list from the widest part to the narrowest: the scheme, the host with its port, then segments. */
public final class UrlSegments {
    private static final Map<String, Integer> PORTS = Map.of("http", 80, "https", 443, "ws", 80, "wss", 443, "ftp", 21);
    private static final int NO_PORT = -1;

    private static final CharSet ALPHA = range('a', 'z').union(range('A', 'Z'));
    private static final Parser<String> SCHEME =
            copy(ALPHA, any(ALPHA.union(DIGIT).union(charset("+-.")))).followedBy(":");
    private static final Rule USER = seq(any(charset("/?#@\\").complement()), "@");
    private static final Parser<String> HOST = choice(
            copy("[", some(HEX_DIGIT.union(charset(":."))), "]"),
            copy(any(charset("/?#@:[]%\\").complement())));
    private static final Parser<Integer> PORT =
            choice(literal(":").then(copy(times(1, 5, DIGIT))).map(Integer::valueOf), opt(":").as(NO_PORT));
    private static final Parser<Server> SERVER = choice(
            seq(seq("//", opt(USER)).then(HOST), PORT, Server::new).followedBy(ahead(choice(charset("/?#"), END))),
            not("//").as(new Server("", NO_PORT)));
    private static final Parser<String> PATH =
            copy(any(choice(some(charset("?#%").complement()), seq("%", HEX_DIGIT, HEX_DIGIT))));
    private static final Parser<Parts> URL =
            seq(SCHEME, SERVER, PATH, Parts::new).followedBy(opt(charset("?#"), to(END)));

    private static final Parser<List<String>> SEGMENTS =
            copy(any(charset("/").complement())).separatedBy("/");

    /** As some servers see a decoded path: a backslash divides it too, and a semicolon starts a parameter. */
    private static final Parser<List<String>> LAX_SEGMENTS = copy(any(
                    charset("/\\;").complement()))
            .followedBy(any(charset("/\\").complement()))
            .separatedBy(charset("/\\"));

    private record Server(String host, int port) {}

    private record Parts(String scheme, Server server, String path) {}

    private UrlSegments() {}

    public static boolean isValid(String url) {
        return URL.matches(url);
    }

    /**
     * Returns what a URL can mean: first by the standard, then as a lax server takes {@code a%2F..%2Fb}, if that
     * differs. Returns nothing if it is no URL.
     */
    static List<List<String>> readings(String url) {
        Parsed<Parts> match = URL.match(url);
        if (!match.matched()) {
            return List.of();
        }
        Parts parts = match.value();
        String path = parts.path();
        List<String> segments = SEGMENTS.parse(path);
        if (path.indexOf('%') < 0 && path.indexOf(';') < 0 && path.indexOf('\\') < 0) {
            return List.of(key(parts, segments));
        }
        return List.of(
                key(parts, segments.stream().map(UrlSegments::decoded).toList()),
                key(parts, LAX_SEGMENTS.parse(decoded(path))));
    }

    private static List<String> key(Parts parts, List<String> segments) {
        String scheme = parts.scheme().toLowerCase(Locale.ROOT);
        String host = parts.server().host().toLowerCase(Locale.ROOT);
        int port = parts.server().port() == NO_PORT
                ? PORTS.getOrDefault(scheme, NO_PORT)
                : parts.server().port();
        List<String> key = new ArrayList<>(segments.size() + 2);
        key.add(scheme);
        if (!host.isEmpty() || parts.server().port() != NO_PORT) {
            key.add((host.endsWith(".") ? host.substring(0, host.length() - 1) : host) + ":" + port);
        }
        int root = key.size();
        for (String segment : segments) {
            if (segment.equals("..")) {
                key.subList(Math.max(root, key.size() - 1), key.size()).clear();
            } else if (!segment.isEmpty() && !segment.equals(".")) {
                key.add(segment);
            }
        }
        return key;
    }

    private static String decoded(String text) {
        return URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
    }
}
