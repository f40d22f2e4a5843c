package dev.thru.dialect.internal.makedoc.layout;

import dev.thru.dialect.internal.makedoc.html.InlineToken;
import dev.thru.dialect.internal.makedoc.html.SafeHtml;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Decides which tags and marks are markup. One without a partner is text, for {@code <a>} in a sentence is more often a
 * placeholder than a mistake. What comes out is text, openings, closings, and what passes through.
 */
final class TagPairing {
    /** Markup nested deeper is text. This bounds the recursion of every emitter. */
    private static final int MAX_DEPTH = 24;

    private static final Map<String, String> TAG_OF_MARK = Map.of("*", "b", "~", "i", "_", "u", "-", "s");
    private static final Set<String> TABLE_PARTS = Set.of("caption", "thead", "tbody", "tfoot", "tr", "td", "th");
    private static final Set<String> LIST_PARTS = Set.of("li", "dt", "dd");
    private static final Set<String> LISTS = Set.of("ul", "ol", "dl");

    private final List<InlineToken> tokens;
    private final boolean blocksAllowed;

    /** For each token, one more than the index of its partner, or 0. */
    private final int[] partners;

    private int depth;
    private int tables;
    private int lists;
    private int links;

    private TagPairing(List<InlineToken> tokens, boolean blocksAllowed) {
        this.tokens = tokens;
        this.blocksAllowed = blocksAllowed;
        this.partners = new int[tokens.size()];
    }

    static List<InlineToken> resolve(List<InlineToken> tokens, boolean blocksAllowed) {
        TagPairing pairing = new TagPairing(tokens, blocksAllowed);
        pairing.findPartners();
        List<InlineToken> resolved = new ArrayList<>(tokens.size());
        for (int i = 0; i < tokens.size(); i++) {
            resolved.add(pairing.resolve(i));
        }
        return resolved;
    }

    private void findPartners() {
        Map<String, Deque<Integer>> openTags = new HashMap<>();
        Map<String, Integer> openMarks = new HashMap<>();
        for (int i = 0; i < tokens.size(); i++) {
            InlineToken token = tokens.get(i);
            if (token instanceof InlineToken.Opening tag && !needsNoPartner(tag.key())) {
                openTags.computeIfAbsent(tag.key(), key -> new ArrayDeque<>(2)).push(i);
            } else if (token instanceof InlineToken.Closing tag) {
                Deque<Integer> waiting = openTags.get(tag.key());
                if (waiting != null && !waiting.isEmpty()) {
                    pair(waiting.pop(), i);
                }
            } else if (token instanceof InlineToken.Mark mark) {
                Integer waiting = mark.closes() ? openMarks.remove(mark.typed()) : null;
                if (waiting != null) {
                    pair(waiting, i);
                } else if (mark.opens()) {
                    openMarks.put(mark.typed(), i);
                }
            } else if (token instanceof InlineToken.LineEnd || token instanceof InlineToken.Gap) {
                openMarks.clear();
            }
        }
    }

    private void pair(int opening, int closing) {
        partners[opening] = closing + 1;
        partners[closing] = opening + 1;
    }

    private InlineToken resolve(int index) {
        InlineToken token = tokens.get(index);
        int partner = partners[index] - 1;
        if (partner > index) {
            InlineToken.Opening opening = opening(token);
            if (depth < MAX_DEPTH && isAllowed(opening.name())) {
                count(opening.name(), 1);
                return opening;
            }
            partners[partner] = 0;
        } else if (partner >= 0) {
            InlineToken.Opening opening = opening(tokens.get(partner));
            count(opening.name(), -1);
            return new InlineToken.Closing(token.typed(), opening.name());
        } else if (token instanceof InlineToken.Opening tag) {
            if (standsAlone(tag)) {
                return tag;
            }
        } else if (token instanceof InlineToken.Closing tag) {
            if (needsNoPartner(tag.key()) && isAllowed(tag.key())) {
                return SafeHtml.isVoid(tag.key()) ? new InlineToken.Text("") : tag;
            }
        } else if (!(token instanceof InlineToken.Mark || token instanceof InlineToken.LineEnd)) {
            return token;
        }
        return new InlineToken.Text(token.typed());
    }

    private boolean standsAlone(InlineToken.Opening tag) {
        return needsNoPartner(tag.key()) && isAllowed(tag.key());
    }

    private static InlineToken.Opening opening(InlineToken token) {
        return token instanceof InlineToken.Opening tag
                ? tag
                : new InlineToken.Opening(
                        token.typed(), token.typed(), TAG_OF_MARK.getOrDefault(token.typed(), "span"), Map.of());
    }

    private static boolean needsNoPartner(String name) {
        return SafeHtml.isVoid(name) || name.equals("p") || TABLE_PARTS.contains(name) || LIST_PARTS.contains(name);
    }

    private boolean isAllowed(String name) {
        if (!SafeHtml.isBlock(name)) {
            return links == 0 || !name.equals("a");
        }
        return blocksAllowed
                && (tables > 0 || !TABLE_PARTS.contains(name))
                && (lists > 0 || !LIST_PARTS.contains(name));
    }

    private void count(String name, int change) {
        depth += change;
        tables += name.equals("table") ? change : 0;
        lists += LISTS.contains(name) ? change : 0;
        links += name.equals("a") ? change : 0;
    }
}
