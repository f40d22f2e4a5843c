package dev.thru.cli.play;

import static dev.thru.Rules.choice;
import static dev.thru.Rules.range;
import static dev.thru.Rules.seq;
import static dev.thru.Rules.some;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.thru.Rule;
import dev.thru.dialect.json.JsonWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;

/** The page's own files and the editor's modules, all from the jar. */
final class PageFiles {
    /** The ES modules of CodeMirror and of what it needs, each with its file in its WebJar. */
    private static final Map<String, String> MODULES = Map.ofEntries(
            Map.entry("@codemirror/commands", "dist/index.js"),
            Map.entry("@codemirror/language", "dist/index.js"),
            Map.entry("@codemirror/lint", "dist/index.js"),
            Map.entry("@codemirror/state", "dist/index.js"),
            Map.entry("@codemirror/view", "dist/index.js"),
            Map.entry("@lezer/common", "dist/index.js"),
            Map.entry("@lezer/highlight", "dist/index.js"),
            Map.entry("@marijn/find-cluster-break", "src/index.js"),
            Map.entry("crelt", "index.js"),
            Map.entry("style-mod", "src/style-mod.js"),
            Map.entry("w3c-keyname", "index.js"));

    private static final Map<String, String> TYPES = Map.of(
            "/", "text/html",
            ".js", "text/javascript",
            ".css", "text/css",
            ".json", "application/json",
            ".svg", "image/svg+xml");
    private static final Rule NAME = some(choice(range('a', 'z'), "-"));

    /** It has no way to name a parent folder. */
    private static final Rule OWN_PATH = seq(some("/", NAME), ".", NAME);

    private final Map<String, String> resourceByPath = new HashMap<>();
    private final String importMap;
    private final String securityPolicy;

    PageFiles() {
        Map<String, String> imports = new TreeMap<>();
        MODULES.forEach((module, file) -> {
            String webJar = module.replace("@", "").replace("/", "__");
            String path = "/modules/" + webJar + ".js";
            imports.put(module, path);
            resourceByPath.put(path, "/META-INF/resources/webjars/" + webJar + "/" + versionOf(webJar) + "/" + file);
        });
        importMap = JsonWriter.COMPACT.toString(Map.of("imports", imports));
        // CodeMirror adds its styles as an element.
        securityPolicy = "default-src 'none'; script-src 'self' 'sha256-" + sha256(importMap)
                + "'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; connect-src 'self'; base-uri 'none';"
                + " form-action 'none'; frame-ancestors 'none'";
    }

    /** Returns a Content-Security-Policy that lets only these files run, and lets them reach only this server. */
    String securityPolicy() {
        return securityPolicy;
    }

    Optional<String> read(String path) {
        if (path.equals("/")) {
            return resource("page/index.html").map(html -> html.replace("{\"imports\": {}}", importMap));
        }
        String module = resourceByPath.get(path);
        if (module != null) {
            return resource(module);
        }
        return OWN_PATH.matches(path) ? resource("page" + path) : Optional.empty();
    }

    static String typeOf(String path) {
        return TYPES.getOrDefault(path.substring(Math.max(0, path.lastIndexOf('.'))), "text/plain") + "; charset=utf-8";
    }

    private static Optional<String> resource(String name) {
        try (InputStream in = PageFiles.class.getResourceAsStream(name)) {
            return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String versionOf(String webJar) {
        Properties properties = new Properties();
        try {
            properties.load(new StringReader(resource("/META-INF/maven/org.webjars.npm/" + webJar + "/pom.properties")
                    .orElseThrow()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return String.valueOf(properties.getProperty("version"));
    }

    private static String sha256(String text) {
        try {
            return Base64.getEncoder()
                    .encodeToString(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JVM has SHA-256", e);
        }
    }
}
