package dev.thru.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.thru.cli.common.Console;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;

/** One run of the command, in this JVM. */
record Call(int status, String out, String err) {
    static Call of(String... args) {
        return withInput("", args);
    }

    static Call withInput(String input, String... args) {
        return withInput(input.getBytes(UTF_8), args);
    }

    static Call withInput(byte[] input, String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(new Console(new ByteArrayInputStream(input), out, err), args);
        return new Call(status, out.toString(UTF_8), err.toString(UTF_8));
    }
}
