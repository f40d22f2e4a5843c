package dev.thru.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;

/** The playground as its user sees it, in Chromium. */
class PlayPageTest {
    private static final String PAIRS =
            "pairs: [collect any pair]\npair: [key {=} keep some digit {;}]\nkey: [some letter]";

    private static Playground play;
    private static Chromium browser;

    @TempDir
    Path folder;

    /** Not before all, so that each test that is skipped says why. */
    @BeforeEach
    void openAfresh() throws Exception {
        if (browser == null) {
            browser = new Chromium();
            play = new Playground("--max-seconds", "100");
        }
        openTab();
        browser.driver.executeCdpCommand(
                "Storage.clearDataForOrigin", Map.of("origin", originOf(play), "storageTypes", "all"));
        browser.complaints();
        browser.resize(1280, 800);
        preferTheme("light");
        open(play);
    }

    @AfterEach
    void nothingWentWrongInThePage() {
        if (browser != null) {
            assertThat(browser.complaints()).isEmpty();
        }
    }

    @AfterAll
    static void stop() throws InterruptedException {
        if (browser != null) {
            browser.close();
            play.close();
        }
    }

    /** A tab has storage of its own. */
    private static void openTab() {
        String old = browser.driver.getWindowHandle();
        String opened = browser.driver.switchTo().newWindow(WindowType.TAB).getWindowHandle();
        browser.driver.switchTo().window(old).close();
        browser.driver.switchTo().window(opened);
    }

    private static String originOf(Playground playground) {
        return "http://" + playground.address.getAuthority();
    }

    private static void preferTheme(String theme) {
        browser.driver.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", theme))));
    }

    private static void open(Playground playground) throws InterruptedException {
        browser.driver.get(playground.address.toString());
        settle();
    }

    /** A page whose server has stopped complains of that, rightly. */
    private void leave() {
        nothingWentWrongInThePage();
        browser.driver.get("about:blank");
    }

    private static void settle() throws InterruptedException {
        browser.eventually(
                () -> assertThat(browser.texts("main[aria-busy=false]")).hasSize(1));
    }

    private static void click(String selector) throws InterruptedException {
        browser.find(selector).click();
        settle();
    }

    private static void paste(String editor, String text) {
        browser.find(editor + " .cm-content").sendKeys(Keys.chord(Keys.CONTROL, "a"));
        browser.driver.executeCdpCommand("Input.insertText", Map.of("text", text));
    }

    private static void undo(String editor) {
        browser.find(editor + " .cm-content").sendKeys(Keys.chord(Keys.CONTROL, "z"));
    }

    private static void write(String grammar, String input) throws InterruptedException {
        paste("#grammar", grammar);
        paste("#input", input);
        browser.eventually(() -> assertThat(contentOf("#input")).isNotEmpty().doesNotContain("A window"));
        settle();
    }

    private static String contentOf(String editor) {
        return String.join(
                "\n",
                browser.texts(editor + " .cm-line").stream()
                        .map(line -> line.replace("\n", ""))
                        .toList());
    }

    private static void await(String selector, String text) throws InterruptedException {
        browser.eventually(() -> assertThat(browser.text(selector)).contains(text));
    }

    private static List<String> lit() {
        return List.of(browser.text("#grammar .lit"), browser.text("#input .lit"));
    }

    private static String focused() {
        return (String) browser.driver.executeScript(
                "const e = document.activeElement; return e.id || e.ariaLabel || e.closest('section').id");
    }

    @Test
    void itOpensWithAWorkingExampleAndFollowsTheTyping() throws Exception {
        assertThat(browser.text("#status")).isEqualTo("Matches");
        assertThat(browser.text("#value")).contains("[\"size\", [640, 480]]");
        browser.find("#input .cm-content").sendKeys(Keys.chord(Keys.CONTROL, Keys.END), "depth = 24");
        await("#value", "[\"depth\", 24]");
    }

    @Test
    void mistakesAreUnderlinedInBothEditorsAndAFixCanBeApplied() throws Exception {
        click("#example [value=mistakes]");
        assertThat(browser.texts("#input .cm-lintRange-error")).containsExactly("=", "total");
        assertThat(browser.texts("#grammar .cm-lintRange-warning")).containsExactly("\"<=\"");
        assertThat(browser.texts("#problems .fix")).containsExactly("Fix: delete \"=\"", "Fix: insert \"do\"");
        click("#problems .fix");
        click("#problems .fix");
        assertThat(browser.text("#status")).isEqualTo("Matches, with 1 warning");

        paste("#grammar", "a: [some digti]");
        await("#grammar .cm-lintRange-error", "digti");
        assertThat(browser.text("#problems")).contains("did you mean digit");
        assertThat(browser.texts("#tree .outdated .rule")).startsWith("program");
    }

    @Test
    void pointingAtANodeLightsUpItsTextAndItsRule() throws Exception {
        write(PAIRS, "a=1;bc=23;");
        assertThat(browser.texts("#tree .rule")).containsExactly("pairs", "pair", "key", "pair", "key");
        browser.pointAt("#tree-row-4");
        assertThat(lit()).containsExactly("key: [some letter]", "bc");
        browser.pointAt("h1");
        assertThat(lit()).containsExactly("", "");
    }

    @Test
    void theTraceCanBeSteppedThrough() throws Exception {
        write(PAIRS, "a=1;bc=x;");
        click("#trace-tab");
        click("#step");
        click("#step-over");
        assertThat(lit()).containsExactly("pair: [key {=} keep some digit {;}]", "a=1;");
        click("#step-back");
        assertThat(lit()).containsExactly("{;}", ";");
        click("#step-farthest");
        assertThat(browser.text("#grammar .lit.failed")).isEqualTo("keep some digit");
        assertThat(browser.text("#step-stack")).isEqualTo("pairs › pair");
        assertThat(browser.text("#trace [aria-selected=true] .place")).isEqualTo("1:8");
        click("#step-out");
        assertThat(browser.text("#grammar .lit.failed")).startsWith("pair:");
    }

    @Test
    void theDiagramAndTheProfileFollowTheGrammar() throws Exception {
        write("result: [status {!} | status]\nstatus: [some letter]", "abc");
        click("#diagram-tab");
        assertThat(browser.texts("#diagram h3")).startsWith("result", "status");
        assertThat(browser.texts("#status")).containsExactly("Matches");
        click("#diagram a");
        assertThat(browser.text("#diagram :focus h3")).isEqualTo("status");
        click("#profile-tab");
        assertThat(browser.texts("#profile tbody tr:first-child > *")).containsExactly("status", "3", "0", "2");
    }

    @Test
    void everythingCanBeReachedByKeyboard() throws Exception {
        List<String> stops = new ArrayList<>();
        for (int i = 0; i < 14; i++) {
            browser.press(Keys.TAB);
            stops.add(focused());
        }
        assertThat(stops)
                .containsExactly(
                        "example",
                        "help-button",
                        "theme",
                        "rule",
                        "match-case",
                        "copy-grammar",
                        "Grammar",
                        "mode",
                        "copy-case",
                        "Input",
                        "format",
                        "result",
                        "tree-tab",
                        "Parse tree");

        browser.press(Keys.DOWN, Keys.DOWN, Keys.LEFT, Keys.DOWN, Keys.RIGHT);
        assertThat(lit()).containsExactly("name:     [some letter]", "size");
        browser.press(Keys.ENTER);
        assertThat(focused()).isEqualTo("Input");
        browser.press("area", Keys.TAB, Keys.TAB, Keys.TAB, Keys.RIGHT);
        await("#value", "[\"area\", [640, 480]]");
        assertThat(browser.find("#trace").isDisplayed()).isTrue();
    }

    @Test
    void aNarrowWindowHasEveryViewAndNoSidewaysScrolling() throws Exception {
        browser.resize(340, 700);
        browser.eventually(
                () -> assertThat(browser.find("#result-tab").isDisplayed()).isTrue());
        for (String view : List.of("result", "tree", "trace", "diagram", "profile")) {
            click("#" + view + "-tab");
            assertThat(browser.find("#" + view).getRect().getHeight()).as(view).isGreaterThan(150);
            assertThat(browser.driver.executeScript("return document.documentElement.scrollWidth"))
                    .as(view)
                    .isEqualTo(340L);
        }
    }

    @Test
    void theThemeIsTheSystemsUntilTheUserPicksOne() throws Exception {
        String light = browser.find("body").getCssValue("background-color");
        preferTheme("dark");
        await("#theme", "Light");
        assertThat(browser.find("body").getCssValue("background-color")).isNotEqualTo(light);
        click("#theme");
        open(play);
        assertThat(browser.find("body").getCssValue("background-color")).isEqualTo(light);
    }

    @Test
    void theGrammarAndACaseCanBeCopied() throws Exception {
        browser.driver.executeCdpCommand(
                "Browser.grantPermissions",
                Map.of(
                        "origin",
                        originOf(play),
                        "permissions",
                        List.of("clipboardReadWrite", "clipboardSanitizedWrite")));
        write(PAIRS, "a=12;");
        click("#copy-grammar");
        await("#toast", "Copied the grammar");
        Path grammar = Files.writeString(folder.resolve("pairs.grammar"), clipboard());
        assertThat(grammar).hasContent(PAIRS);
        click("#copy-case");
        await("#toast", "thru test");
        assertThat(clipboard()).contains("result [\"12\"]");
        assertThat(Call.withInput(clipboard(), "test", "--grammar", grammar.toString())
                        .out())
                .isEqualTo("1 passed, 0 failed\n");
    }

    private static String clipboard() {
        return (String) browser.driver.executeAsyncScript("navigator.clipboard.readText().then(arguments[0])");
    }

    @Test
    void markupInEitherTextStaysText() throws Exception {
        String markup = "<img src=x onerror=alert(1)></pre></text><b>";
        write("a: [copy x [warning b {" + markup + "}] (print x) opt {!}]\nb: [{" + markup + "}]", markup + markup);
        for (String view : List.of("tree", "trace", "diagram")) {
            click("#" + view + "-tab");
            assertThat(browser.find("#" + view).getDomProperty("textContent"))
                    .as(view)
                    .contains("<img src=x");
            assertThat(browser.texts("main b, main img[src=x]")).as(view).isEmpty();
        }
        assertThat(List.of(browser.text("#problems"), browser.text("#value"), browser.text("#printed")))
                .allSatisfy(text -> assertThat(text).contains(markup));
    }

    @Test
    void aRunawayGrammarGivesAMessageAndThePageGoesOn() throws Exception {
        write("a: [while insert {x}]", "x");
        assertThat(browser.text("#problems")).contains("(limit: --max-output)");
        paste("#grammar", "a: [skip]");
        await("#status", "Matches");
    }

    @Test
    void typingEndsARunThatWouldGoOnForLong() throws Exception {
        try (Playground patient = new Playground("--max-seconds", "1000", "--max-steps", "" + Long.MAX_VALUE)) {
            open(patient);
            paste("#grammar", "a: [(forever [])]");
            await("#status", "Running");
            paste("#grammar", "a: [to end]");
            await("#status", "Matches");
            leave();
        }
    }

    @Test
    void aDraftOutlastsAnotherExampleAndAReload() throws Exception {
        write(PAIRS, "a=1;");
        click("#example [value=png]");
        assertThat(browser.text("#value")).contains("IHDR");
        open(play);
        click("#example [value=settings]");
        assertThat(contentOf("#grammar")).isEqualTo(PAIRS);
        click("#revert");
        assertThat(browser.text("#value")).contains("Opening hours");
    }

    @Test
    void filesAreFollowedAndWhatWasTypedCanBeHadBack() throws Exception {
        Path grammar = Files.writeString(folder.resolve("pairs.grammar"), PAIRS);
        Path input = Files.writeString(folder.resolve("pairs.txt"), "a=12;");
        try (Playground withFiles = new Playground(grammar.toString(), input.toString())) {
            open(withFiles);
            assertThat(browser.text("#value")).contains("\"12\"");
            Files.writeString(grammar, PAIRS.replace("keep some digit", "keep integer"));
            await("#value", "[12]");

            paste("#input", "typed=34;");
            await("#input-name", "not on disk");
            Files.move(
                    Files.writeString(folder.resolve("new"), "saved=56;"), input, StandardCopyOption.REPLACE_EXISTING);
            await("#value", "[56]");
            undo("#input");
            await("#value", "[34]");
            assertThat(input).hasContent("saved=56;");

            click("#example [value=png]");
            Files.writeString(input, "meanwhile=78;");
            click("#example [value=files]");
            await("#value", "[78]");
            undo("#input");
            await("#value", "[34]");

            browser.driver.get("about:blank");
            Files.writeString(input, "away=90;");
            open(withFiles);
            await("#value", "[90]");
            undo("#input");
            await("#value", "[34]");

            click("#revert");
            click("#mode [value=bytes]");
            assertThat(contentOf("#input")).startsWith("61 77 61 79");
            assertThat(browser.text("#value")).contains("[90]");
            leave();
        }
    }

    @Test
    void anotherTabDoesNotUndoADraft() throws Exception {
        String first = browser.driver.getWindowHandle();
        String second = browser.driver.switchTo().newWindow(WindowType.TAB).getWindowHandle();
        open(play);
        browser.driver.switchTo().window(first);
        paste("#grammar", "mine: [copy mine to end]");
        await("#value", "mine");
        browser.driver.close();
        browser.driver.switchTo().window(second);
        paste("#input", "n = 12");
        await("#value", "12");
        openTab();
        open(play);
        assertThat(browser.text("#value")).contains("{\"mine\": \"n = 12\"}");
    }

    @Test
    void thePageSaysWhenItNoLongerFollowsTheFiles() throws Exception {
        Path grammar = Files.writeString(folder.resolve("pairs.grammar"), PAIRS);
        try (Playground withFile = new Playground(grammar.toString())) {
            open(withFile);
            Files.delete(grammar);
            await("#notice", "pairs.grammar: no such file");
        }
        await("#notice", "thru play has stopped");
        assertThat(contentOf("#grammar")).isEqualTo(PAIRS);
        browser.driver.get("about:blank");
        assertThat(browser.complaints()).allMatch(complaint -> complaint.contains("Failed to load resource"));
    }
}
