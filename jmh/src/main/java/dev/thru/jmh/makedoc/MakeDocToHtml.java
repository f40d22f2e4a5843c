package dev.thru.jmh.makedoc;

import dev.thru.dialect.makedoc.Emitter;
import dev.thru.dialect.makedoc.MakeDoc;
import dev.thru.jmh.Checks;
import dev.thru.jmh.Workload;
import java.io.IOException;
import java.util.List;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Text to a whole HTML page. The peer renders the same document from our Markdown. */
@Workload(value = "makedoc", warmUpSeconds = 10)
@State(Scope.Thread)
public class MakeDocToHtml {
    private static final List<Extension> TABLES = List.of(TablesExtension.create());

    private final Parser parser = Parser.builder().extensions(TABLES).build();
    private final HtmlRenderer renderer =
            HtmlRenderer.builder().extensions(TABLES).build();
    private String text = "";
    private String markdown = "";

    @Setup
    public void check() throws IOException {
        text = Manuals.read();
        markdown = Emitter.MARKDOWN.emit(MakeDoc.STANDARD.scan(text));
        Checks.same("thru", text.lines().filter(line -> line.startsWith("===")).count(), (long)
                Jsoup.parse(thru()).select("h2").size());
        Checks.same("commonmark", words(thru()), words(commonmark()));
    }

    private static String words(String html) {
        Element body = Jsoup.parse(html).body();
        body.select(".contents-title").remove();
        return body.text().replaceAll("\\s", "");
    }

    @Benchmark
    public String thru() {
        return Emitter.HTML.emit(MakeDoc.STANDARD.scan(text));
    }

    @Benchmark
    public String commonmark() {
        return renderer.render(parser.parse(markdown));
    }
}
