package dev.thru.cli.play.run;

import dev.thru.Diagnostic;
import dev.thru.Input;
import dev.thru.Span;
import dev.thru.notation.Block;
import dev.thru.notation.Notation;
import java.util.List;
import java.util.Optional;

/** A block, which the editor holds in Rebol's notation. Its locations are already those of that text. */
final class BlockInput implements EditorInput {
    private final Block values;
    private final WrittenValues written;

    BlockInput(Block values) {
        this.values = values;
        written = new WrittenValues(values);
    }

    @Override
    public List<Part> parts() {
        return List.of(new Part(Input.of(values).named(NAME), values, 0));
    }

    @Override
    public TextRange of(Span span) {
        // Inside a string or a binary, only the whole value has a place.
        boolean amongValues = span.content() instanceof List;
        return range(span.location().offset(), amongValues ? span.end() - span.start() : 1);
    }

    @Override
    public TextRange between(long start, long end) {
        int count = 1;
        Optional<WrittenValues.Site> next = written.at(start).flatMap(WrittenValues.Site::next);
        for (;
                next.isPresent() && next.get().range(1).from() < end;
                next = next.get().next()) {
            count++;
        }
        return range(start, count);
    }

    private TextRange range(long offset, int count) {
        return written.at(offset).map(site -> site.range(count)).orElse(new TextRange((int) offset, (int) offset));
    }

    @Override
    public Change of(Diagnostic.Fix fix) {
        String spelled = Notation.moldAll((List<?>) fix.replacement());
        if (fix.start() < values.size()) {
            TextRange old = new WrittenValues.Site(values, fix.start()).range(fix.end() - fix.start());
            return new Change(old, fix.start() == fix.end() ? spelled + " " : spelled);
        }
        int end = values.isEmpty() ? 0 : values.end(values.size() - 1);
        return new Change(new TextRange(end, end), " " + spelled + (values.isEmpty() ? "\n" : ""));
    }
}
