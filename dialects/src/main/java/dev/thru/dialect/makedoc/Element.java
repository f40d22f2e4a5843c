package dev.thru.dialect.makedoc;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * One thing that an author wrote. A flat list of these is MakeDoc's exchange form. Text is as it was typed, with its
 * inline markup.
 *
 * <pre>{@code
 * for (Element element : MakeDoc.STANDARD.scan(text).elements()) {
 *     if (element instanceof Element.Heading heading) {
 *         System.out.println(heading.text());
 *     }
 * }
 * }</pre>
 */
public sealed interface Element {
    /** Returns its name and then its values, as the exchange form has them: {@code [define, term, text]}. */
    List<String> exchangeForm();

    /** The document's title. */
    record Title(String text) implements Element {
        @Override
        public List<String> exchangeForm() {
            return List.of("title", text);
        }
    }

    /** A heading of level 1 to 4. If the text starts with {@code [name]}, that is its anchor. */
    record Heading(int level, String text) implements Element {
        public Heading {
            if (level < 1 || level > 4) {
                throw new IllegalArgumentException("a heading's level is 1 to 4, not " + level);
            }
        }

        @Override
        public List<String> exchangeForm() {
            return List.of("sect" + level, text);
        }
    }

    /** A paragraph. */
    record Para(String text) implements Element {
        @Override
        public List<String> exchangeForm() {
            return List.of("para", text);
        }
    }

    /** Indented lines. */
    record Code(String text) implements Element {
        @Override
        public List<String> exchangeForm() {
            return List.of("code", text);
        }
    }

    /** What code printed. */
    record Output(String text) implements Element {
        @Override
        public List<String> exchangeForm() {
            return List.of("output", text);
        }
    }

    /** Code in pieces, which a page colours by their types. The exchange form has it as plain code. */
    record Listing(List<Piece> pieces) implements Element {
        /** Some text, and a class name for it, or nothing for plain text. */
        public record Piece(String type, String text) {}

        public Listing {
            pieces = List.copyOf(pieces);
        }

        @Override
        public List<String> exchangeForm() {
            return List.of("code", pieces.stream().map(Piece::text).collect(Collectors.joining()));
        }
    }

    /** An item of a list, at a depth from 1. */
    record Item(boolean numbered, int depth, String text) implements Element {
        @Override
        public List<String> exchangeForm() {
            return List.of((numbered ? "enum" : "bullet") + (depth > 1 ? depth : ""), text);
        }
    }

    /** A term and what it means. */
    record Define(String term, String text) implements Element {
        @Override
        public List<String> exchangeForm() {
            return List.of("define", term, text);
        }
    }

    /** The start of an enclosure. A note or a table has the rest of its line as text. */
    record Open(Enclosure enclosure, String text) implements Element {
        @Override
        public List<String> exchangeForm() {
            String name = spelling(enclosure) + "-in";
            return enclosure == Enclosure.NOTE || enclosure == Enclosure.TABLE ? List.of(name, text) : List.of(name);
        }
    }

    /** The end of an enclosure. */
    record Close(Enclosure enclosure) implements Element {
        @Override
        public List<String> exchangeForm() {
            return List.of(spelling(enclosure) + "-out");
        }
    }

    /** A picture, aligned {@code left}, {@code center}, {@code right} or {@code float}. */
    record Image(String file, String alignment) implements Element {
        @Override
        public List<String> exchangeForm() {
            return List.of("image", file, alignment);
        }
    }

    /** A link on a line of its own. The text may be empty. */
    record Url(String address, String text) implements Element {
        @Override
        public List<String> exchangeForm() {
            return List.of("url", address, text);
        }
    }

    /** The words of an {@code =options} line, in lower case. */
    record Options(List<String> words) implements Element {
        public Options {
            words = List.copyOf(words);
        }

        @Override
        public List<String> exchangeForm() {
            return List.of("options", String.join(" ", words));
        }
    }

    /** Names a page to put the document in. To the exchange form it is an option. */
    record Template(String file) implements Element {
        @Override
        public List<String> exchangeForm() {
            return List.of("options", "template", file);
        }
    }

    /** What follows goes to another output file. */
    record File(String name) implements Element {
        @Override
        public List<String> exchangeForm() {
            return List.of("file", name);
        }
    }

    /** For commands of your own. It is shown line for line, with inline markup, in a box with the name as its class. */
    record Custom(String name, String text) implements Element {
        @Override
        public List<String> exchangeForm() {
            return List.of(name, text);
        }
    }

    /** The elements that have no values. */
    enum Marker implements Element {
        TABLE_ROW,
        /** The Pro flavour's {@code |}. */
        TABLE_CELL,
        COLUMN,
        RULE,
        TOC,
        END;

        @Override
        public List<String> exchangeForm() {
            return List.of(spelling(this));
        }
    }

    /** What a backslash and a word open, and a slash and the same word close. */
    enum Enclosure {
        NOTE,
        TABLE,
        INDENT,
        GROUP,
        CENTER,
        COLUMN
    }

    private static String spelling(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
