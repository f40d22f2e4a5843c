package dev.thru.jmh;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;

/** Where a forked JVM finds what its workload {@linkplain Workload#needs needs}. */
public final class DataFolder {
    static final String PROPERTY = "thru.data";

    private DataFolder() {}

    public static Path resolve(String name) {
        return Path.of(requireNonNull(System.getProperty(PROPERTY), "no data folder was given"), name);
    }
}
