package dev.thru.dialect.internal.makedoc.html;

import static dev.thru.Rules.DIGIT;
import static dev.thru.Rules.LETTER;
import static dev.thru.Rules.any;
import static dev.thru.Rules.charset;
import static dev.thru.Rules.copy;
import static dev.thru.Rules.entries;
import static dev.thru.Rules.opt;
import static dev.thru.Rules.range;
import static dev.thru.Rules.seq;
import static dev.thru.Rules.some;
import static dev.thru.Rules.times;

import dev.thru.Parser;
import dev.thru.Rule;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/** The safe list. What HTML5 no longer has, such as {@code tt} or {@code bgcolor}, is put in today's terms. */
public final class SafeHtml {
    private static final Set<String> PHRASES = Set.of(
            "a", "abbr", "b", "br", "cite", "code", "del", "dfn", "em", "i", "img", "ins", "kbd", "mark", "q", "s",
            "samp", "small", "span", "strong", "sub", "sup", "u", "var");
    private static final Set<String> BLOCKS = Set.of(
            "blockquote",
            "caption",
            "center",
            "dd",
            "div",
            "dl",
            "dt",
            "h1",
            "h2",
            "h3",
            "h4",
            "h5",
            "h6",
            "hr",
            "li",
            "ol",
            "p",
            "pre",
            "table",
            "tbody",
            "td",
            "tfoot",
            "th",
            "thead",
            "tr",
            "ul");
    private static final Map<String, String> RENAMED =
            Map.of("tt", "code", "strike", "s", "acronym", "abbr", "font", "span", "big", "span", "nobr", "span");

    /** Harmless, but the page's own style decides these. */
    private static final Set<String> IGNORED = Set.of(
            "border",
            "bordercolor",
            "cellpadding",
            "cellspacing",
            "clear",
            "compact",
            "face",
            "frame",
            "hspace",
            "noshade",
            "nowrap",
            "rel",
            "rules",
            "scope",
            "size",
            "start",
            "summary",
            "target",
            "type",
            "vspace");

    private static final Map<String, String> PROPERTY_OF =
            Map.of("color", "color", "bgcolor", "background-color", "align", "text-align", "valign", "vertical-align");
    private static final Set<String> PROPERTIES = Set.of(
            "color",
            "background-color",
            "font-style",
            "font-weight",
            "text-align",
            "text-decoration",
            "vertical-align");

    private static final Rule PLAIN_VALUE = some(LETTER.union(DIGIT).union(charset("#- ")));
    private static final Rule NUMBER = seq(range('1', '9'), times(0, 3, DIGIT));
    private static final Parser<Map<String, String>> DECLARATIONS = entries(
            copy(any(charset(":;").complement()))
                    .followedBy(opt(":"))
                    .map(name -> name.strip().toLowerCase(Locale.ROOT)),
            copy(any(charset(";").complement())).map(String::strip),
            ";");

    private SafeHtml() {}

    public static boolean isListed(String name) {
        return PHRASES.contains(name) || BLOCKS.contains(name) || RENAMED.containsKey(name);
    }

    public static boolean isBlock(String name) {
        return BLOCKS.contains(name);
    }

    public static boolean isVoid(String name) {
        return name.equals("br") || name.equals("img") || name.equals("hr");
    }

    /** Returns a tag as it may be shown, or as text if anything about it is not on the list. */
    public static InlineToken check(String typed, String key, Map<String, String> written) {
        String name = RENAMED.getOrDefault(key, key);
        if (!isListed(name) || (name.equals("img") && !written.containsKey("src"))) {
            return new InlineToken.Text(typed);
        } else if (written.isEmpty()) {
            return new InlineToken.Opening(typed, key, name, Map.of());
        }
        Map<String, String> kept = new LinkedHashMap<>();
        Map<String, String> style = new LinkedHashMap<>();
        for (Map.Entry<String, String> attribute : written.entrySet()) {
            if (!accept(name, attribute.getKey(), attribute.getValue(), kept, style)) {
                return new InlineToken.Text(typed);
            }
        }
        if (name.equals("img")) {
            kept.putIfAbsent("alt", "");
        }
        addStyle(style, kept);
        return new InlineToken.Opening(typed, key, name, Collections.unmodifiableMap(kept));
    }

    private static boolean accept(
            String tag, String name, String value, Map<String, String> kept, Map<String, String> style) {
        switch (name) {
            case "href" -> {
                kept.put(name, LinkTargets.encoded(value));
                return tag.equals("a") && LinkTargets.isSafe(value);
            }
            case "src" -> {
                kept.put(name, LinkTargets.encoded(value));
                return tag.equals("img") && LinkTargets.isSafePicture(value);
            }
            case "class", "title", "lang" -> kept.put(name, value);
            case "id", "name" -> keepIf(!value.isBlank(), kept, "id", LinkTargets.encoded(value));
            case "alt" -> keepIf(tag.equals("img"), kept, name, value);
            case "width", "height" -> keepIf(tag.equals("img") && NUMBER.matches(value), kept, name, value);
            case "colspan", "rowspan" ->
                keepIf((tag.equals("td") || tag.equals("th")) && NUMBER.matches(value), kept, name, value);
            case "color", "bgcolor", "align", "valign" -> style.put(PROPERTY_OF.get(name), value);
            case "style" -> style.putAll(DECLARATIONS.parse(value));
            default -> {
                return IGNORED.contains(name);
            }
        }
        return true;
    }

    private static void keepIf(boolean valid, Map<String, String> kept, String name, String value) {
        if (valid) {
            kept.put(name, value);
        }
    }

    private static void addStyle(Map<String, String> style, Map<String, String> kept) {
        style.entrySet()
                .removeIf(entry -> !PROPERTIES.contains(entry.getKey()) || !PLAIN_VALUE.matches(entry.getValue()));
        if (style.containsKey("background-color")) {
            // The author chose it for black text, which dark mode would turn white.
            style.putIfAbsent("color", "black");
        }
        StringJoiner declarations = new StringJoiner(";");
        style.forEach((property, value) -> declarations.add(property + ":" + value.toLowerCase(Locale.ROOT)));
        keepIf(!style.isEmpty(), kept, "style", declarations.toString());
    }
}
