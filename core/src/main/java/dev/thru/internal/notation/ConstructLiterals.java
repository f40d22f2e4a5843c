package dev.thru.internal.notation;

import dev.thru.internal.value.WordNames;
import dev.thru.notation.Block;
import dev.thru.value.Construct;
import dev.thru.value.Datatype;
import dev.thru.value.DecimalPair;
import dev.thru.value.Email;
import dev.thru.value.GetPath;
import dev.thru.value.GetWord;
import dev.thru.value.Issue;
import dev.thru.value.LitPath;
import dev.thru.value.LitWord;
import dev.thru.value.Ref;
import dev.thru.value.Refinement;
import dev.thru.value.SetPath;
import dev.thru.value.SetWord;
import dev.thru.value.Tag;
import dev.thru.value.Url;
import dev.thru.value.Word;
import dev.thru.value.WordPath;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Construction syntax: {@code #[none]}, and values that have no plain spelling, such as {@code #[word! "a b"]}. */
final class ConstructLiterals {
    private ConstructLiterals() {}

    static @Nullable Object valueOf(Block items) {
        String head = items.isEmpty() ? "" : WordNames.keyOf(items.get(0));
        if (items.size() == 1 && (head.equals("none") || head.equals("true") || head.equals("false"))) {
            return head.equals("none") ? null : Boolean.valueOf(head);
        }
        Datatype type = Datatype.named(head).orElse(Datatype.OBJECT);
        Object made = null;
        if (items.size() == 2) {
            Object content = items.get(1);
            if (content instanceof String text) {
                made = ofText(type, text);
            } else if (content instanceof List<?> list) {
                made = ofBlock(type, list);
            } else if (type == Datatype.DATATYPE) {
                made = Datatype.named(WordNames.keyOf(content)).orElse(null);
            }
        } else if (type == Datatype.PAIR
                && items.size() == 3
                && items.get(1) instanceof Double x
                && items.get(2) instanceof Double y) {
            made = new DecimalPair(x, y);
        }
        return made == null ? new Construct(items) : made;
    }

    private static @Nullable Object ofText(Datatype type, String text) {
        return switch (type) {
            case WORD -> new Word(text);
            case SET_WORD -> new SetWord(text);
            case GET_WORD -> new GetWord(text);
            case LIT_WORD -> new LitWord(text);
            case REFINEMENT -> new Refinement(text);
            case ISSUE -> new Issue(text);
            case REF -> new Ref(text);
            case URL -> new Url(text);
            case EMAIL -> new Email(text);
            case TAG -> new Tag(text);
            default -> null;
        };
    }

    private static @Nullable Object ofBlock(Datatype type, List<?> items) {
        return switch (type) {
            case PATH -> new WordPath(items);
            case SET_PATH -> new SetPath(items);
            case GET_PATH -> new GetPath(items);
            case LIT_PATH -> new LitPath(items);
            default -> null;
        };
    }
}
