package dev.thru.cli.play.run;

import dev.thru.Diagnostic;
import dev.thru.Input;
import dev.thru.Span;
import java.util.ArrayList;
import java.util.List;

/** Input that is the editor's text itself. */
record TextInput(String text, boolean byLine) implements EditorInput {
    @Override
    public List<Part> parts() {
        Input all = Input.of(text).named(NAME);
        if (!byLine) {
            return List.of(new Part(all, text, 0));
        }
        List<Part> lines = new ArrayList<>();
        for (int start = 0, end; start < text.length(); start = end + 1) {
            end = text.indexOf('\n', start);
            end = end < 0 ? text.length() : end;
            lines.add(new Part(all.range(start, end), text.substring(start, end), start));
        }
        return lines;
    }

    @Override
    public TextRange of(Span span) {
        return between(span.start(), span.end());
    }

    @Override
    public TextRange between(long start, long end) {
        return new TextRange((int) Math.min(start, text.length()), (int) Math.min(Math.max(start, end), text.length()));
    }

    @Override
    public Change of(Diagnostic.Fix fix) {
        return new Change(between(fix.start(), fix.end()), fix.replacement().toString());
    }
}
