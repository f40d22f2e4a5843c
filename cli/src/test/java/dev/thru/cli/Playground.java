package dev.thru.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.thru.dialect.json.Json;
import dev.thru.dialect.json.JsonWriter;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** {@code thru play}, running in a JVM of its own on any free port. */
final class Playground implements AutoCloseable {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    final Process process;
    final URI address;

    Playground(String... args) throws IOException {
        this(Map.of(), Stream.concat(Stream.of("--no-open"), Stream.of(args)).toList());
    }

    Playground(Map<String, String> environment, List<String> args) throws IOException {
        List<String> command =
                new ArrayList<>(List.of(System.getProperty("java.home") + "/bin/java", "-XX:TieredStopAtLevel=1"));
        command.addAll(
                List.of("-cp", System.getProperty("java.class.path"), Main.class.getName(), "play", "--port", "0"));
        command.addAll(args);
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().putAll(environment);
        process = builder.start();
        address = URI.create(new BufferedReader(new InputStreamReader(process.getInputStream(), UTF_8)).readLine());
    }

    HttpResponse<String> get(String path) throws IOException, InterruptedException {
        return CLIENT.send(HttpRequest.newBuilder(address.resolve(path)).build(), HttpResponse.BodyHandlers.ofString());
    }

    HttpResponse<String> post(String body) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(address.resolve("/run"))
                .POST(HttpRequest.BodyPublishers.ofString(body))
                .build();
        return CLIENT.send(request, HttpResponse.BodyHandlers.ofString());
    }

    /** Returns the parts of the answer, merged as the page merges them. {@code options} are names and values in turn. */
    Map<Object, Object> run(String grammar, String input, Object... options) throws IOException, InterruptedException {
        Map<Object, Object> request = new HashMap<>(Map.of("grammar", grammar, "input", input));
        for (int i = 0; i < options.length; i += 2) {
            request.put(options[i], options[i + 1]);
        }
        Map<Object, Object> outcome = new HashMap<>();
        post(JsonWriter.COMPACT.toString(request))
                .body()
                .lines()
                .filter(line -> !line.isEmpty())
                .forEach(line -> outcome.putAll((Map<?, ?>) Json.DOCUMENT.parse(line)));
        return outcome;
    }

    /** Returns what is at a path of keys and indexes in JSON. */
    static Object at(Object json, Object... path) {
        Object value = json;
        for (Object step : path) {
            assertThat(value).as("%s in %s", step, json).isNotNull();
            value = step instanceof Integer index ? ((List<?>) value).get(index) : ((Map<?, ?>) value).get(step);
        }
        return value;
    }

    @Override
    public void close() throws InterruptedException {
        process.destroy();
        process.waitFor();
    }
}
