package dev.thru.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** The search in the index that {@code thru doc} writes, in Chromium. */
class ScriptSearchTest {
    @Test
    void theBestMatchComesFirstAndEnterOpensIt(@TempDir Path folder) throws Exception {
        Path script = Files.writeString(
                folder.resolve("a.r"), "REBOL [] reload: func [] [] load: func [] [] save: func [] []");
        Path site = folder.resolve("site");
        assertThat(Call.of("doc", script.getParent().toString(), "-o", site.toString())
                        .status())
                .isZero();
        try (Chromium browser = new Chromium()) {
            browser.driver.get(site.resolve("index.html").toUri().toString());
            browser.press("/", "load");
            assertThat(browser.texts(".results dt > a:first-child")).containsExactly("load", "reload");
            browser.press(Keys.ENTER);
            browser.eventually(() -> assertThat(browser.driver.getCurrentUrl()).endsWith("a.html#fn-load"));
        }
    }
}
