package dev.thru.cli.play;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Opens an address in the user's browser. AWT's way would need a desktop's libraries in the JVM. */
final class Browser {
    private Browser() {}

    /** Returns false if that is known to have failed. */
    static boolean open(String address) throws InterruptedException {
        List<String> command = new ArrayList<>(opener());
        command.add(address);
        try {
            Process process = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            process.getOutputStream().close();
            // A browser that was not yet running may not return until it is closed.
            return !process.waitFor(2, TimeUnit.SECONDS) || process.exitValue() == 0;
        } catch (IOException e) {
            return false;
        }
    }

    private static List<String> opener() {
        String chosen = System.getenv().getOrDefault("BROWSER", "");
        String system = System.getProperty("os.name");
        if (!chosen.isEmpty()) {
            return List.of(chosen);
        } else if (system.startsWith("Windows")) {
            return List.of("rundll32", "url.dll,FileProtocolHandler");
        }
        return List.of(system.startsWith("Mac") ? "open" : "xdg-open");
    }
}
