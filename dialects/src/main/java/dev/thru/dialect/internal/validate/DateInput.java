package dev.thru.dialect.internal.validate;

import static dev.thru.Rules.DIGIT;
import static dev.thru.Rules.LETTER;
import static dev.thru.Rules.any;
import static dev.thru.Rules.charset;
import static dev.thru.Rules.choice;
import static dev.thru.Rules.copy;
import static dev.thru.Rules.literal;
import static dev.thru.Rules.not;
import static dev.thru.Rules.opt;
import static dev.thru.Rules.seq;
import static dev.thru.Rules.some;
import static dev.thru.Rules.times;
import static dev.thru.dialect.internal.validate.NumberInput.BLANK;

import dev.thru.Parser;
import dev.thru.Rule;
import dev.thru.dialect.validate.DateOrder;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Dates and times as people type them. A year has four digits, and a month's name is English. */
final class DateInput {
    private static final Parser<Integer> SMALL =
            copy(times(1, 2, DIGIT), not(DIGIT)).map(Integer::valueOf);
    private static final Parser<Integer> TWO_DIGITS = copy(times(2, DIGIT)).map(Integer::valueOf);
    private static final Parser<Integer> YEAR = copy(times(4, DIGIT)).map(Integer::valueOf);
    private static final Parser<Integer> DAY = SMALL.followedBy(opt(choice("st", "nd", "rd", "th")));
    private static final Parser<Integer> MONTH =
            copy(times(3, 9, LETTER)).map(DateInput::month).filter("a month", month -> month > 0);
    private static final Rule GAP = some(BLANK.union(charset("-/.,")));

    private static final Parser<Integer> SIXTIETHS = literal(":").then(TWO_DIGITS.filter("under 60", n -> n < 60));
    private static final Parser<Long> NANOS = literal(".")
            .then(copy(times(1, 9, DIGIT)))
            .map(digits -> Long.valueOf((digits + "00000000").substring(0, 9)));
    private static final Parser<Duration> PAST_THE_HOUR = seq(
            SIXTIETHS,
            SIXTIETHS.orElse(0),
            NANOS.orElse(0L),
            (minutes, seconds, nanos) ->
                    Duration.ofMinutes(minutes).plusSeconds(seconds).plusNanos(nanos));
    private static final Parser<Integer> HALF = any(BLANK)
            .then(choice(choice("am", "a.m.").as(0), choice("pm", "p.m.").as(12)));

    static final Parser<Duration> TIME = choice(
                    seq(
                            SMALL.filter("at most 12", hour -> hour <= 12),
                            PAST_THE_HOUR.orElse(Duration.ZERO),
                            HALF,
                            (hour, past, half) -> past.plusHours(hour % 12 + half)),
                    seq(SMALL, PAST_THE_HOUR, (hour, past) -> past.plusHours(hour)))
            .ignoreCase();

    private static final Parser<Day> CALENDAR_DAY = choice(
            seq(YEAR, choice(SMALL, MONTH).between(GAP, GAP), SMALL, Day::known),
            seq(YEAR, TWO_DIGITS, TWO_DIGITS, Day::known),
            seq(DAY, MONTH.between(opt(GAP, opt("of", GAP)), opt(GAP)), YEAR, (d, m, y) -> Day.known(y, m, d)),
            seq(MONTH, DAY.between(GAP, GAP), YEAR, (m, d, y) -> Day.known(y, m, d)),
            seq(SMALL, SMALL.between(GAP, GAP), YEAR, (first, second, y) -> new Day(y, second, first, true)));
    private static final Parser<String> ZONE = any(BLANK)
            .then(choice(
                    choice("Z", "UTC").as("Z"), copy(charset("+-"), times(2, DIGIT), opt(opt(":"), times(2, DIGIT)))));
    private static final Parser<Moment> MOMENT = seq(
                    CALENDAR_DAY, choice("T", GAP).then(TIME).optional(), ZONE.optional(), Moment::new)
            .ignoreCase();

    /** If {@code swappable}, it is read day first, and may have been meant month first. */
    private record Day(int year, int month, int day, boolean swappable) {
        static Day known(int year, int month, int day) {
            return new Day(year, month, day, false);
        }
    }

    private record Moment(Day day, Optional<Duration> time, Optional<String> zone) {}

    private DateInput() {}

    /** Returns a date, with its time and zone if it has them; or an {@link Ambiguous}; or null if there is no such date. */
    static @Nullable Object date(String text, DateOrder order) {
        Moment moment = MOMENT.match(text).partialValue().orElse(null);
        try {
            return moment == null ? null : date(moment, order);
        } catch (DateTimeException e) {
            return null;
        }
    }

    private static Object date(Moment moment, DateOrder order) {
        Day day = moment.day();
        boolean open = day.swappable() && order == DateOrder.UNKNOWN;
        boolean swap = open ? day.month() > 12 : day.swappable() && order == DateOrder.MONTH_FIRST;
        LocalDate date = LocalDate.of(day.year(), swap ? day.day() : day.month(), swap ? day.month() : day.day());
        if (open && date.getDayOfMonth() <= 12 && day.day() != day.month()) {
            return new Ambiguous("its day and month could be swapped; write " + date + " or "
                    + LocalDate.of(day.year(), day.day(), day.month()));
        } else if (moment.time().isEmpty() && moment.zone().isEmpty()) {
            return date;
        }
        LocalDateTime local = date.atTime(
                LocalTime.ofNanoOfDay(moment.time().orElse(Duration.ZERO).toNanos()));
        return moment.zone().isEmpty()
                ? local
                : local.atOffset(ZoneOffset.of(moment.zone().get()));
    }

    private static int month(String start) {
        return Arrays.stream(Month.values())
                .filter(month -> month.name().regionMatches(true, 0, start, 0, start.length()))
                .mapToInt(Month::getValue)
                .findFirst()
                .orElse(0);
    }
}
