package dev.thru.jmh.csv;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.StringArrayHandler;
import dev.thru.jmh.Checks;
import dev.thru.jmh.DataFolder;
import dev.thru.jmh.Workload;
import dev.thru.jmh.grammars.Csv;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** CSV to all of its records, with every field as a string. */
@Workload(value = "csv", needs = CsvRecords.FILE)
@State(Scope.Thread)
public class CsvRecords {
    static final String FILE = "big.csv";

    /** Like the grammar, it keeps empty lines and does not compare the records' lengths. */
    private final CsvReader.CsvReaderBuilder fastcsv =
            CsvReader.builder().skipEmptyLines(false).allowExtraFields(true).allowMissingFields(true);

    private String text = "";

    @Setup
    public void check() throws IOException {
        text = Files.readString(DataFolder.resolve(FILE));
        Checks.same("thru", fastcsv().stream().map(List::of).toList(), thru());
    }

    @Benchmark
    public Object thru() {
        return Csv.parse(text);
    }

    /** Arrays are FastCSV's leanest records, and a reader spares it a copy of the whole text. */
    @Benchmark
    public List<String[]> fastcsv() throws IOException {
        List<String[]> records = new ArrayList<>();
        try (CsvReader<String[]> reader = fastcsv.build(StringArrayHandler.of(), new StringReader(text))) {
            reader.forEach(records::add);
        }
        return records;
    }
}
