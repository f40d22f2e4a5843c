package dev.thru.jmh.json;

import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.thru.dialect.json.Json;
import dev.thru.jmh.Checks;
import dev.thru.jmh.Workload;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

@Workload(value = "json-tree", warmUpSeconds = 4)
public class JsonTree extends JsonState {
    private final ObjectReader jackson = JsonMapper.builder()
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER, StreamReadFeature.USE_FAST_BIG_NUMBER_PARSER)
            .build()
            .readerFor(Object.class);

    @Setup
    public void check() throws IOException {
        use(JsonFiles.read(file));
        // Thru has a Long for every whole number, where Jackson by default picks the smallest type.
        Object expected = jackson.with(DeserializationFeature.USE_LONG_FOR_INTS).readValue(text);
        Checks.same("thru", expected, thru());
        Checks.same("jackson", String.valueOf(thru()), jackson().toString());
    }

    @Benchmark
    public @Nullable Object thru() {
        return Json.DOCUMENT.parse(text);
    }

    @Benchmark
    public Object jackson() throws IOException {
        return jackson.readValue(text);
    }
}
