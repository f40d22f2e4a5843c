package dev.thru.dialect.internal.makedoc.emit;

import dev.thru.dialect.internal.makedoc.scan.DocumentOptions;
import dev.thru.dialect.json.JsonWriter;
import dev.thru.dialect.makedoc.Element;
import dev.thru.notation.Notation;
import dev.thru.value.FileName;
import dev.thru.value.Word;
import java.util.List;
import java.util.StringJoiner;

/** Writes the exchange form, one element a line. */
public final class ExchangeWriter {
    private ExchangeWriter() {}

    public static String json(List<Element> elements) {
        StringJoiner lines = new StringJoiner(",\n", "[\n", "\n]\n").setEmptyValue("[]\n");
        for (Element element : elements) {
            StringJoiner values = new StringJoiner(", ", "[", "]");
            element.exchangeForm().forEach(value -> values.add(JsonWriter.COMPACT.toString(value)));
            lines.add(values.toString());
        }
        return lines.toString();
    }

    public static String block(List<Element> elements) {
        StringJoiner lines = new StringJoiner("\n    ", "[\n    ", "\n]\n").setEmptyValue("[]\n");
        elements.forEach(element -> lines.add(element.exchangeForm().get(0) + " " + value(element)));
        return lines.toString();
    }

    private static String value(Element element) {
        if (element instanceof Element.Image image) {
            return Notation.mold(List.of(new FileName(image.file()), new Word(image.alignment())));
        } else if (element instanceof Element.Template template) {
            return Notation.mold(List.of(new Word("template"), new FileName(template.file())));
        } else if (element instanceof Element.File file) {
            return Notation.mold(new FileName(file.name()));
        } else if (element instanceof Element.Options options) {
            // An unknown option may not be spelt as a word can be.
            return Notation.mold(options.words().stream()
                    .map(word -> DocumentOptions.KNOWN.contains(word) ? new Word(word) : word)
                    .toList());
        }
        List<String> form = element.exchangeForm();
        return form.size() == 1 ? "none" : Notation.mold(form.size() == 2 ? form.get(1) : form.subList(1, form.size()));
    }
}
