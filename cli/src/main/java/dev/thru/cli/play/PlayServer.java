package dev.thru.cli.play;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.thru.ThruException;
import dev.thru.cli.play.run.RunRequest;
import dev.thru.dialect.json.Json;
import dev.thru.dialect.json.JsonWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Answers the playground's page, and no other. */
final class PlayServer implements AutoCloseable {
    private static final int LARGEST_REQUEST = 16 << 20;
    private static final String TEXT = "text/plain; charset=utf-8";

    private final HttpServer server;
    private final FollowedFiles files;
    private final Map<String, Object> options;
    private final WorkerProcess worker;
    private final PageFiles page = new PageFiles();
    private final ExecutorService threads = Executors.newCachedThreadPool();

    /** {@code options} are what the page's controls start with, for the files. */
    PlayServer(HttpServer server, FollowedFiles files, Map<String, Object> options, WorkerProcess worker) {
        this.server = server;
        this.files = files;
        this.options = options;
        this.worker = worker;
        server.setExecutor(threads);
        server.createContext("/", this::handle);
        server.start();
    }

    static HttpServer onLoopback(int port) throws IOException {
        // Small answers would otherwise wait 40 ms for an acknowledgement.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        return HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
    }

    String address() {
        return "http://" + server.getAddress().getAddress().getHostAddress() + ":"
                + server.getAddress().getPort() + "/";
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            Headers headers = exchange.getResponseHeaders();
            headers.set("Content-Security-Policy", page.securityPolicy());
            headers.set("Cross-Origin-Resource-Policy", "same-origin");
            headers.set("X-Content-Type-Options", "nosniff");
            headers.set("Cache-Control", "no-store");
            String path = String.valueOf(exchange.getRequestURI().getRawPath());
            String method = path.equals("/run") ? "POST" : "GET";
            if (!isFromOwnPage(exchange.getRequestHeaders())) {
                send(exchange, 403, TEXT, "This playground answers only its own page, at " + address());
            } else if (!exchange.getRequestMethod().equals(method)) {
                headers.set("Allow", method);
                send(exchange, 405, TEXT, "Use " + method + " here.");
            } else if (path.equals("/run")) {
                run(exchange);
            } else if (path.equals("/files")) {
                sendFiles(exchange);
            } else {
                Optional<String> content = page.read(path);
                send(
                        exchange,
                        content.isPresent() ? 200 : 404,
                        content.isPresent() ? PageFiles.typeOf(path) : TEXT,
                        content.orElse("Not found."));
            }
        }
    }

    /** Another site can send a browser here, and can even give this address a name of its own. It cannot forge these headers. */
    private boolean isFromOwnPage(Headers request) {
        int port = server.getAddress().getPort();
        String suffix = port == 80 ? "" : ":" + port;
        List<String> hosts = request.getOrDefault("Host", List.of());
        String host = hosts.size() == 1 ? hosts.get(0).toLowerCase(Locale.ROOT) : "";
        return (host.equals("127.0.0.1" + suffix) || host.equals("localhost" + suffix))
                && request.getOrDefault("Origin", List.of()).stream().allMatch(("http://" + host)::equals);
    }

    /** The page asks again and again, with the version that it has. */
    private void sendFiles(HttpExchange exchange) throws IOException {
        FollowedFiles.Snapshot now = files.snapshot();
        if (("unless=" + now.version()).equals(exchange.getRequestURI().getRawQuery())) {
            exchange.sendResponseHeaders(204, -1);
        } else {
            Map<String, Object> answer = new HashMap<>(now.toJson());
            answer.put("options", options);
            send(exchange, 200, "application/json", JsonWriter.COMPACT.toString(answer));
        }
    }

    /** Answers with a line of JSON for each part of the outcome, as soon as it is known. */
    private void run(HttpExchange exchange) throws IOException {
        byte[] body = exchange.getRequestBody().readNBytes(LARGEST_REQUEST + 1);
        if (body.length > LARGEST_REQUEST) {
            // A browser that is still sending would see only a broken connection.
            exchange.getRequestBody().transferTo(OutputStream.nullOutputStream());
            send(exchange, 413, TEXT, "The texts are too long for the playground; use thru parse.");
            return;
        }
        RunRequest request;
        try {
            request = RunRequest.fromJson(Json.DOCUMENT.parse(new String(body, UTF_8)));
        } catch (ThruException | IllegalArgumentException e) {
            send(exchange, 400, TEXT, "Bad request: " + e.getMessage());
            return;
        }
        exchange.getResponseHeaders().set("Content-Type", "application/x-ndjson");
        exchange.sendResponseHeaders(200, 0);
        worker.run(request, files.snapshot().grammarFiles(), new OutputStreamWriter(exchange.getResponseBody(), UTF_8));
    }

    private static void send(HttpExchange exchange, int status, String type, String content) throws IOException {
        byte[] bytes = content.getBytes(UTF_8);
        boolean headOnly = exchange.getRequestMethod().equals("HEAD");
        exchange.getResponseHeaders().set("Content-Type", type);
        exchange.sendResponseHeaders(status, headOnly ? -1 : bytes.length);
        exchange.getResponseBody().write(bytes, 0, headOnly ? 0 : bytes.length);
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
