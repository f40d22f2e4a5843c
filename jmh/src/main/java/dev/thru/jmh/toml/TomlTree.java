package dev.thru.jmh.toml;

import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import com.fasterxml.jackson.dataformat.toml.TomlReadFeature;
import dev.thru.jmh.Checks;
import dev.thru.jmh.DataFolder;
import dev.thru.jmh.Workload;
import dev.thru.jmh.grammars.Toml;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** TOML to maps and lists, by a grammar that a new user wrote. */
@Workload(value = "toml", needs = TomlTree.FILE, warmUpSeconds = 5)
@State(Scope.Thread)
public class TomlTree {
    static final String FILE = "big.toml";

    /** Makes dates and times, as the grammar does. The fast number parsers gain nothing here. */
    private final ObjectReader jackson =
            TomlMapper.builder().enable(TomlReadFeature.PARSE_JAVA_TIME).build().readerFor(Object.class);

    private String text = "";

    @Setup
    public void check() throws IOException {
        text = Files.readString(DataFolder.resolve(FILE));
        Checks.same("thru", withLongsAndDoubles(jackson()), thru());
    }

    /** Jackson picks the smallest type for a whole number, and a BigDecimal for any other. */
    private static Object withLongsAndDoubles(Object value) {
        if (value instanceof Map<?, ?> table) {
            Map<Object, Object> converted = new HashMap<>();
            table.forEach((key, entry) -> converted.put(key, withLongsAndDoubles(entry)));
            return converted;
        } else if (value instanceof List<?> array) {
            return array.stream().map(TomlTree::withLongsAndDoubles).toList();
        } else if (value instanceof Integer whole) {
            return whole.longValue();
        } else if (value instanceof BigDecimal decimal) {
            return decimal.doubleValue();
        }
        return value;
    }

    @Benchmark
    public Object thru() {
        return Toml.parse(text);
    }

    @Benchmark
    public Object jackson() throws IOException {
        return jackson.readValue(text);
    }
}
