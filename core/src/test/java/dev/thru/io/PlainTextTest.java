package dev.thru.io;

import static dev.thru.Rules.END;
import static org.assertj.core.api.Assertions.assertThat;

import dev.thru.Location;
import org.junit.jupiter.api.Test;

class PlainTextTest {
    @Test
    void controlCharactersBecomeSymbolsAndLayoutStays() {
        assertThat(PlainText.visible("a\u001b\u007f\u009b\r\t\n")).isEqualTo("a␛␡\uFFFD␍\t\n");
    }

    @Test
    void anExcerptShowsTheSameSymbols() {
        assertThat(END.match("a\u001b\u007f\u009b\u202e")
                        .errors()
                        .get(0)
                        .location()
                        .excerpt())
                .contains("a␛␡\uFFFD\uFFFD");
    }

    @Test
    void anExcerptKeepsAJoinedEmojiAndPointsPastIt() {
        String scientist = "👩\u200d🔬";
        assertThat(Location.in("", scientist + "x", scientist.length()).excerpt())
                .isEqualTo("  1 | " + scientist + "x\n    |   ^");
    }

    @Test
    void everyLineEndBecomesALineFeed() {
        assertThat(PlainText.withLineFeeds("a\r\nb\rc\n\r")).isEqualTo("a\nb\nc\n\n");
    }
}
