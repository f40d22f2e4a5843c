package dev.thru.cli;

import static dev.thru.cli.Playground.at;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.thru.dialect.json.Json;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whom the playground answers, what it reads, and how it starts and ends. */
@Timeout(120)
class PlayServerTest {
    private static Playground bare;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() throws IOException {
        bare = new Playground();
    }

    @AfterAll
    static void stop() throws InterruptedException {
        bare.close();
    }

    /** Java's own client does not let a test choose the Host. */
    private static int statusOf(String request, String... headers) throws IOException {
        String head = request + " HTTP/1.1\r\n" + String.join("\r\n", headers) + "\r\nConnection: close\r\n\r\n";
        try (Socket socket = new Socket(bare.address.getHost(), bare.address.getPort())) {
            socket.getOutputStream()
                    .write(head.replace("PORT", "" + bare.address.getPort()).getBytes(UTF_8));
            return Integer.parseInt(new String(socket.getInputStream().readAllBytes(), UTF_8).substring(9, 12));
        }
    }

    private String write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text).toString();
    }

    @Test
    void theFirstLineIsAnAddressOnTheLoopback() throws Exception {
        assertThat(bare.address.toString()).matches("http://127\\.0\\.0\\.1:[0-9]+/");
        assertThat(bare.get("/").body()).contains("<title>Thru playground</title>");
        assertThat(bare.get("/").headers().firstValue("Content-Security-Policy").orElseThrow())
                .contains("default-src 'none'", "frame-ancestors 'none'");
    }

    @ParameterizedTest
    @CsvSource({
        "200, Host: 127.0.0.1:PORT, Accept: */*",
        "200, Host: localhost:PORT, Origin: http://localhost:PORT",
        "403, Host: example.test:PORT, Accept: */*",
        "403, Host: example.test:PORT, Origin: http://example.test:PORT",
        "403, Host: 127.0.0.1.example.test:PORT, Accept: */*",
        "403, Host: 127.0.0.1, Accept: */*",
        "403, Host: 127.0.0.1:PORT, Host: example.test",
        "403, Accept: */*, Accept: */*",
        "403, Host: 127.0.0.1:PORT, Origin: http://example.test",
        "403, Host: 127.0.0.1:PORT, Origin: http://127.0.0.1:1",
        "403, Host: 127.0.0.1:PORT, Origin: https://127.0.0.1:PORT",
        "403, Host: 127.0.0.1:PORT, Origin: null"
    })
    void anotherHostOrOriginIsRefused(int status, String first, String second) throws IOException {
        assertThat(statusOf("GET /", first, second)).isEqualTo(status);
        assertThat(statusOf("GET /files", first, second)).isEqualTo(status);
        assertThat(statusOf("POST /run", first, second, "Content-Length: 0")).isEqualTo(status == 200 ? 400 : 403);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/../PlayServer.class",
                "/%2e%2e/PlayServer.class",
                "/../../pdf/pdf.css",
                "/examples",
                "/modules/x.js"
            })
    void onlyThePagesOwnFilesAreServed(String path) throws IOException {
        assertThat(statusOf("GET " + path, "Host: 127.0.0.1:PORT")).isEqualTo(404);
    }

    @Test
    void aBadRequestIsToldWhatIsWrong() throws Exception {
        assertThat(bare.post("{").body()).startsWith("Bad request: 1:2: expected");
        assertThat(bare.post("{\"grammar\": 1, \"input\": \"\"}").body()).endsWith("grammar must be a string");
        assertThat(bare.post(" ".repeat(17 << 20)).statusCode()).isEqualTo(413);
        assertThat(bare.get("/run").statusCode()).isEqualTo(405);
    }

    @Test
    void onlyWhatTheSavedGrammarIncludesIsRead() throws Exception {
        String grammar = "#include %lib/a.r main: [copy x a]";
        write("lib/a.r", "#include %b.r a: [b]");
        write("lib/b.r", "b: [{one}]");
        write("private.r", "b: [{confidential}]");
        try (Playground play = new Playground(write("main.r", grammar))) {
            assertThat(at(play.run(grammar, "one"), "status", "state")).isEqualTo("matched");
            write("lib/b.r", "b: [{other}]");
            assertThat(at(play.run(grammar, "other"), "status", "state")).isEqualTo("matched");

            String other = "#include %private.r main: [b]";
            assertThat(play.run(other, "").toString())
                    .contains("only what a saved grammar file includes")
                    .doesNotContain("confidential");
            write("main.r", other);
            assertThat(at(play.run(other, "confidential"), "status", "state")).isEqualTo("matched");
            assertThat(play.run(grammar, "").toString()).contains("only what a saved grammar file includes");
        }
        assertThat(bare.run("#include %" + folder.resolve("private.r") + " main: [b]", "")
                        .toString())
                .contains("only what a saved grammar file includes");
    }

    @Test
    void anIncludeIsHeldToItsFolderAndReportedByItsPlace() throws Exception {
        write("outside.r", "b: [{confidential}]");
        write("in/bad.r", "b: [nothing]");
        String outside = "#include %../outside.r main: [b]";
        String bad = "#include %bad.r main: [b]";
        try (Playground play = new Playground(write("in/main.r", outside + " " + bad))) {
            assertThat(play.run(outside, "").toString()).contains("refused").doesNotContain("confidential");
            Object problem = at(play.run(bad, ""), "problems", 0);
            assertThat(at(problem, "range")).isNull();
            assertThat(at(problem, "place")).asString().endsWith("bad.r:1:5");
            assertThat(at(problem, "excerpt")).asString().contains("b: [nothing]");
        }
    }

    @Test
    void aFileThatGoesAwayKeepsItsText() throws Exception {
        try (Playground play = new Playground(write("g.r", "a: [skip]"), write("in.txt", "\uFEFFx\r\ny"))) {
            Object before = Json.DOCUMENT.parse(play.get("/files").body());
            assertThat(at(before, "input", "text")).isEqualTo("x\ny");
            String unlessSame = "/files?unless=" + at(before, "version");
            assertThat(play.get(unlessSame).statusCode()).isEqualTo(204);

            Files.delete(folder.resolve("in.txt"));
            Object after = Json.DOCUMENT.parse(play.get(unlessSame).body());
            assertThat(at(after, "input", "text")).isEqualTo("x\ny");
            assertThat(at(after, "input", "problem")).asString().endsWith("in.txt: no such file");
        }
    }

    @Test
    void aBinaryFileIsGivenInHexadecimal() throws Exception {
        Path bytes = Files.write(folder.resolve("in.bin"), new byte[] {(byte) 0xCA, 0, 13});
        try (Playground play = new Playground("--as", "bytes", write("g.r", "a: [3 skip]"), bytes.toString())) {
            Object files = Json.DOCUMENT.parse(play.get("/files").body());
            assertThat(at(files, "input", "hex")).isEqualTo("CA 00 0D\n");
            assertThat(at(files, "options", "mode")).isEqualTo("bytes");
        }
    }

    @Test
    void aRunThatNoOtherLimitStopsIsKilledAndTheNextOneWorks() throws Exception {
        String endless = "" + Long.MAX_VALUE;
        try (Playground play = new Playground("--max-seconds", "3", "--max-steps", endless, "--max-output", endless)) {
            ProcessHandle worker = play.process.children().findFirst().orElseThrow();
            assertThat(play.run("a: [(forever [])]", "").get("stopped"))
                    .isEqualTo("the run took more than 3 s (limit: --max-seconds)");
            assertThat(worker.onExit()).succeedsWithin(60, TimeUnit.SECONDS);
            assertThat(play.post("{\"grammar\": \"a: [skip]\", \"input\": \"x\"}")
                            .body())
                    .contains("\"matched\"");
        }
    }

    @Test
    void aRunThatFillsTheMemoryIsStoppedAndTheNextOneWorks() throws Exception {
        String endless = "" + Long.MAX_VALUE;
        try (Playground play =
                new Playground("--max-seconds", "100", "--max-steps", endless, "--max-output", endless)) {
            assertThat(play.run("a: [(s: {x} forever [s: join s s])]", "").get("stopped"))
                    .isEqualTo("the run needed more than 512 MB of memory");
            assertThat(at(play.run("a: [skip]", "x"), "status", "state")).isEqualTo("matched");
        }
    }

    @Test
    void theWorkerEndsWithTheCommandHoweverThatEnds() throws Exception {
        try (Playground play = new Playground()) {
            ProcessHandle worker = play.process.children().findFirst().orElseThrow();
            play.process.destroyForcibly();
            assertThat(worker.onExit()).succeedsWithin(60, TimeUnit.SECONDS);
        }
    }

    @Test
    void theBrowserIsGivenTheAddress() throws Exception {
        Path opened = folder.resolve("opened");
        String browser = write(
                "browser", "#!/bin/sh\necho \"$1\" >'" + opened + ".new'; mv '" + opened + ".new' '" + opened + "'\n");
        assertThat(Path.of(browser).toFile().setExecutable(true)).isTrue();
        try (Playground play = new Playground(Map.of("BROWSER", browser), List.of())) {
            while (!Files.exists(opened)) {
                Thread.sleep(20);
            }
            assertThat(opened).hasContent(play.address.toString());
        }
    }

    @Test
    void whatKeepsItFromStartingIsAUsageError() throws IOException {
        assertThat(Call.of("play", "--no-open", "missing.r")).isEqualTo(new Call(2, "", "missing.r: no such file\n"));
        assertThat(Call.of("play", "--no-open", "--port", "70000").err()).contains("a port is from 0 to 65535");
        assertThat(Call.of("play", "--no-open", write("g.r", "a: []"), write("big", " ".repeat(3 << 20)))
                        .err())
                .contains("up to 2 MB");
        try (ServerSocket taken = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
            Call call = Call.of("play", "--no-open", "--port", "" + taken.getLocalPort());
            assertThat(call.status()).isEqualTo(2);
            assertThat(call.err()).contains("cannot use port " + taken.getLocalPort());
        }
    }
}
