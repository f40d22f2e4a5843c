package dev.thru.internal.explain;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.thru.Diagnostic;
import dev.thru.Diagnostic.Note;
import dev.thru.Diagnostic.Severity;
import dev.thru.Location;
import dev.thru.ParseError;
import dev.thru.Span;
import dev.thru.internal.explain.Expected.Grade;
import dev.thru.internal.input.InputBuffer;
import dev.thru.internal.input.InputKind;
import dev.thru.internal.input.InputSpan;
import dev.thru.internal.input.LineEnds;
import dev.thru.internal.input.MessageText;
import dev.thru.internal.state.AuthorMessage;
import dev.thru.internal.state.Expectation;
import dev.thru.internal.state.Failure;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Words the failure at one place. */
public final class ErrorMessages {
    /** In characters. It leaves room for the place in a line of 120. */
    private static final int LONGEST = 92;

    private static final int LEAST_ROOM = 40;
    private static final int MOST_ALSO_POSSIBLE = 48;
    private static final int LONGEST_UNDERLINE = 40;
    private static final String CLOSERS = "\"'`)]}>/";

    private final InputBuffer input;
    private final int index;
    private final List<Expected> all;
    private final GrammarTokens grammar;
    private final InputTokens tokens;

    public ErrorMessages(Failure failure, GrammarTokens grammar) {
        this.input = failure.input();
        this.index = failure.index();
        this.all = Expected.leavesOf(failure.expected());
        this.grammar = grammar;
        this.tokens = new InputTokens(input, grammar);
    }

    /** Whether the replay jumped over something that may have a bearing on it. */
    public boolean isDoubtful() {
        return all.stream().anyMatch(each -> each.what() == Expectation.Plain.UNSEEN);
    }

    /** Returns the index at which the message points, or in a nested series, that of the outermost value around it. */
    public int outermostIndex() {
        Expectation refusal = refusal();
        int at = refusal instanceof Expectation.Filtered filtered ? filtered.start() : index;
        if (refusal instanceof Expectation.Refusal own
                && own.message().span instanceof InputSpan span
                && span.input() == input) {
            at = Math.min(span.from(), index);
        }
        for (InputBuffer inner = input; inner.parent() != null; inner = inner.parent()) {
            at = inner.indexInParent();
        }
        return at;
    }

    /** Whether the input is wrong in its value, and not for want of anything. */
    public boolean isRefusal() {
        return refusal() != null;
    }

    /** Whether the error is inside a string in quotes. */
    public boolean isInString() {
        return all.stream()
                .map(Expected::around)
                .anyMatch(around -> around.inToken()
                        && around.open() != null
                        && "\"'".indexOf(input.unit(around.open().start())) >= 0);
    }

    /** Returns the literals that could stand here, the likeliest first. */
    public List<Object> likelyLiterals() {
        return all.stream()
                .filter(Expected::isShown)
                .sorted(Comparator.comparing(Expected::grade))
                .flatMap(each -> Labels.literalsOf(each.what(), input.kind).stream())
                .distinct()
                .toList();
    }

    /** Returns those that some rule needs. */
    public List<Object> neededLiterals() {
        return all.stream()
                .filter(each -> each.isShown() && each.grade() == Grade.NEEDED)
                .flatMap(each -> Labels.literalsOf(each.what(), input.kind).stream())
                .distinct()
                .toList();
    }

    public Diagnostic diagnostic() {
        Expectation refusal = refusal();
        if (refusal instanceof Expectation.Refusal own) {
            return of(own.message(), grammar);
        } else if (refusal instanceof Expectation.Filtered filtered) {
            return filtered(filtered);
        }
        int end = input.kind == InputKind.BYTES ? input.clamp(index + bytesToShow()) : tokens.end(index);
        Location location = underlined(input, index, end);
        String found = tokens.describe(index, end);
        boolean condition = all.stream()
                .anyMatch(each ->
                        each.what() == Expectation.Plain.CONDITION && each.isShown() && each.grade() == Grade.NEEDED);
        if (condition
                && all.stream()
                        .noneMatch(each -> each.isShown()
                                && each.grade() == Grade.NEEDED
                                && !Labels.of(each.what(), input).isEmpty())) {
            String message = "the condition failed";
            return error(message + " before " + found, end, List.of(), Message.asParseError(location, found, message));
        }
        return unexpected(location, end, found);
    }

    /** An author's message wins. A filter yields to another rule that took the same input, and then needed something. */
    private @Nullable Expectation refusal() {
        Expectation filtered = null;
        boolean rival = false;
        for (Expected each :
                all.stream().filter(leaf -> leaf.grade() == Grade.NEEDED).toList()) {
            if (each.what() instanceof Expectation.Refusal) {
                return each.what();
            } else if (each.what() instanceof Expectation.Filtered) {
                filtered = filtered == null && !each.around().quiet() ? each.what() : filtered;
            } else {
                rival |= each.isShown() && !each.around().inToken();
            }
        }
        return rival ? null : filtered;
    }

    private Diagnostic filtered(Expectation.Filtered first) {
        List<String> labels = all.stream()
                .flatMap(each -> each.what() instanceof Expectation.Filtered other
                                && other.start() == first.start()
                                && !each.around().quiet()
                        ? Stream.of(other.label())
                        : Stream.empty())
                .distinct()
                .toList();
        int end = first.end() > first.start() ? first.end() : tokens.end(first.start());
        ParseError error =
                new ParseError(underlined(input, first.start(), end), labels, tokens.describe(first.start(), end));
        return error(error.reason(), end, List.of(), error);
    }

    private Diagnostic unexpected(Location location, int end, String found) {
        Expected needed = all.stream()
                .filter(each -> each.isShown()
                        && each.grade() == Grade.NEEDED
                        && each.around().open() != null
                        && !Labels.literalsOf(each.what(), input.kind).isEmpty())
                .findFirst()
                .orElse(null);
        Expected.Extent open = needed == null ? null : needed.around().open();
        boolean unclosed = needed != null && open != null && closesToken(needed, open);
        String hint = input.kind == InputKind.TEXT && !unclosed ? Misspellings.hint(input, index, all, grammar) : "";
        int room = Math.max(LEAST_ROOM, LONGEST - "expected , found ".length() - found.length() - hint.length());
        ExpectedList list = new ExpectedList(all, input, grammar, room);
        List<String> items = list.items;
        List<Note> notes = new ArrayList<>();
        if (needed != null && open != null) {
            String what = open.name() == null ? null : ExpectedList.withoutArticle(open.name());
            Location start =
                    underlined(input, open.start(), unclosed ? input.next(open.start()) : tokens.end(open.start()));
            if (unclosed) {
                items = List.of(Labels.of(needed.what(), input).get(0) + (what == null ? "" : " to close the " + what));
            }
            if (unclosed || start.line() < location.line()) {
                notes.add(new Note(
                        what == null ? "what is unfinished begins here" : "the unfinished " + what + " begins here",
                        Optional.of(start)));
            }
        }
        if (!unclosed && mayLackOneOf(list, end)) {
            String more = list.summedUp.size() > MOST_ALSO_POSSIBLE ? " …" : "";
            notes.add(
                    0,
                    new Note(
                            "also possible here: "
                                    + String.join(
                                            " ",
                                            list.summedUp.stream()
                                                    .sorted(Comparator.comparing(ExpectedList::isOperator))
                                                    .limit(MOST_ALSO_POSSIBLE)
                                                    .toList())
                                    + more,
                            Optional.empty()));
        }
        if (found.equals(Labels.END_OF_LINE) && items.contains(found)) {
            // The rule wants another kind of line end than the one that is there.
            List<String> exact = new ArrayList<>(items);
            exact.addAll(exact.indexOf(found), exactLineEnds());
            exact.remove(found);
            notes.add(new Note(
                    "end-of-line, or Tokens.END_OF_LINE, takes any line end. In text, the thru command reads each as a line feed",
                    Optional.empty()));
            ParseError error = new ParseError(location, exact, MessageText.value(input.slice(index, end)));
            return error(error.reason(), end, notes, error);
        }
        ParseError error = new ParseError(location, items, found);
        return error(error.reason() + hint, end, notes, error);
    }

    private List<String> exactLineEnds() {
        List<String> exact = likelyLiterals().stream()
                .filter(literal -> Labels.ofLiteral(literal).equals(Labels.END_OF_LINE))
                .map(literal -> MessageText.value(literal.toString()))
                .distinct()
                .toList();
        return exact.isEmpty() ? List.of("another line end") : exact;
    }

    /** Of bytes that start as a literal does, one alone would show only what is right. */
    private int bytesToShow() {
        return likelyLiterals().stream()
                .map(literal -> literal instanceof String text ? text.getBytes(UTF_8) : literal)
                .mapToInt(literal ->
                        literal instanceof byte[] bytes && bytes.length > 0 && (bytes[0] & 0xFF) == input.unit(index)
                                ? bytes.length
                                : 1)
                .max()
                .orElse(1);
    }

    /** Whether a string or a comment has run to the end of its line or of the input. */
    private boolean closesToken(Expected needed, Expected.Extent open) {
        String closer =
                String.valueOf(Labels.literalsOf(needed.what(), input.kind).get(0));
        boolean quotes = (closer.startsWith("\"") || closer.startsWith("'")) && input.startsWith(closer, open.start());
        boolean inToken = needed.around().inToken()
                && (CLOSERS.indexOf(closer.charAt(closer.length() - 1)) >= 0 || "comment".equals(open.name()));
        return input.kind != InputKind.BLOCK
                && (quotes || inToken)
                && (!input.has(index) || LineEnds.includes(input.unit(index)));
    }

    /** Ways to go on with a finished expression are worth spelling out where a second operand or a stray closer follows it. */
    private boolean mayLackOneOf(ExpectedList list, int end) {
        if (list.summedUp.isEmpty() || list.continued == null || !list.continued.isExpression()) {
            return !list.summedUp.isEmpty();
        }
        String found = input.text(index, end);
        return !found.isBlank()
                && (!grammar.isLiteral(found)
                        || found.equals(")")
                        || found.equals("]")
                        || grammar.starts()
                                .of(String.valueOf(list.continued.name()))
                                .contains(Labels.ofLiteral(found)));
    }

    private Diagnostic error(String message, int end, List<Note> notes, ParseError error) {
        return new Message(
                Severity.ERROR,
                message,
                error.location(),
                input.locate(end).offset(),
                List.copyOf(notes),
                Optional.empty(),
                error);
    }

    public static Diagnostic of(AuthorMessage message, GrammarTokens grammar) {
        Span span = message.span;
        Location location = underlined(span);
        String found = span instanceof InputSpan own && own.from() == own.to()
                ? new InputTokens(own.input(), grammar)
                        .describe(own.from(), own.input().next(own.from()))
                : MessageText.matched(span);
        List<Note> notes = message.remarks.stream()
                .map(remark -> new Note(MessageText.visible(remark.message()), Optional.of(underlined(remark.span()))))
                .toList();
        String text = MessageText.visible(message.message);
        long end = span instanceof InputSpan own
                ? own.input().locate(own.to()).offset()
                : location.offset() + span.end() - span.start();
        return new Message(
                message.kind == AuthorMessage.Kind.WARNING ? Severity.WARNING : Severity.ERROR,
                text,
                location,
                end,
                notes,
                Optional.empty(),
                Message.asParseError(location, found, text));
    }

    private static Location underlined(Span span) {
        return span instanceof InputSpan own ? underlined(own.input(), own.from(), own.to()) : span.location();
    }

    private static Location underlined(InputBuffer input, int start, int end) {
        Location at = input.locate(start);
        if (at.excerpt().isEmpty() || input.kind != InputKind.TEXT) {
            return at;
        }
        int last = start;
        for (int shown = 0; last < end && shown < LONGEST_UNDERLINE && !LineEnds.includes(input.unit(last)); shown++) {
            last = input.next(last);
        }
        int width = input.originalIndex(last) == input.originalIndex(start)
                ? 0
                : MessageText.paddingFor(MessageText.visible(input.text(start, last)))
                        .length();
        return new Location(
                at.source(),
                at.offset(),
                at.line(),
                at.column(),
                at.path(),
                at.excerpt() + "^".repeat(Math.max(0, width - 1)));
    }
}
