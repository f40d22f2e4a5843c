package dev.thru.cli.pdf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import dev.thru.dialect.makedoc.Document;
import dev.thru.dialect.makedoc.Emitter;
import dev.thru.dialect.secure.RefusedException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.jsoup.Jsoup;
import org.jsoup.helper.W3CDom;
import org.jsoup.nodes.Element;

/** Sets a document's HTML on pages. Only this class and {@link PdfFonts} use the PDF libraries, which load slowly. */
public final class PdfWriter {
    /** Gives the bytes of a picture. */
    public interface Pictures {
        byte[] read(String address) throws IOException;
    }

    static {
        System.setProperty("java.awt.headless", "true");
        System.setProperty("org.apache.commons.logging.Log", "org.apache.commons.logging.impl.NoOpLog");
        XRLog.setLoggingEnabled(false);
        ImageIO.setUseCache(false);
    }

    private PdfWriter() {}

    public static byte[] write(Document document, Pictures pictures, Consumer<String> warnings) throws IOException {
        org.jsoup.nodes.Document page = Jsoup.parseBodyFragment(Emitter.FRAGMENT.emit(document));
        page.title(document.outline().name());
        page.head().appendElement("style").appendChild(new org.jsoup.nodes.DataNode(style()));
        addBookmarks(page);
        PdfHints.add(page.body(), document.outline());
        Map<String, String> embedded = new HashMap<>();
        for (Element image : page.select("img")) {
            embed(image, embedded, pictures, warnings);
        }

        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (PDDocument pdf = new PDDocument()) {
            PdfRendererBuilder builder = new PdfRendererBuilder()
                    .usePDDocument(pdf)
                    .withProducer("Thru")
                    .useReplacementText("?")
                    // Pictures have been through the guard and are in the page. Nothing else may be read.
                    .useExternalResourceAccessControl(
                            (uri, type) -> uri.startsWith("data:"),
                            ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI)
                    .withW3cDocument(new W3CDom().fromJsoup(page), null)
                    .toStream(out);
            String missing = PdfFonts.install(builder, pdf, page.body().wholeText());
            if (!missing.isEmpty()) {
                warnings.accept("the PDF's fonts lack " + missing + ", shown as ?");
            }
            builder.run();
        } catch (RuntimeException e) {
            // One document that the library cannot set must not stop the others.
            throw new IOException("cannot set \"" + page.title() + "\" as a PDF: " + e, e);
        }
        return out.toByteArray();
    }

    private static void addBookmarks(org.jsoup.nodes.Document page) {
        Element[] latest = new Element[5];
        latest[0] = page.head().appendElement("bookmarks");
        for (Element heading : page.select("h2[id], h3[id], h4[id], h5[id]")) {
            int level = heading.normalName().charAt(1) - '1';
            int parent = level - 1;
            while (latest[parent] == null) {
                parent--;
            }
            Arrays.fill(latest, level, latest.length, null);
            latest[level] = latest[parent]
                    .appendElement("bookmark")
                    .attr("name", heading.text())
                    .attr("href", "#" + heading.id());
        }
    }

    private static void embed(
            Element image, Map<String, String> embedded, Pictures pictures, Consumer<String> warnings) {
        String address = image.attr("src");
        String data = address.startsWith("data:")
                ? address
                : embedded.computeIfAbsent(address, first -> data(address, pictures, warnings));
        if (data.isEmpty()) {
            image.replaceWith(new Element("span").addClass("missing").text("[image: " + address + "]"));
        } else {
            image.attr("src", data);
        }
    }

    /** Returns a picture as a data address, or nothing after a warning. */
    private static String data(String address, Pictures pictures, Consumer<String> warnings) {
        String reason;
        try {
            byte[] bytes = pictures.read(address);
            if (ImageIO.read(new ByteArrayInputStream(bytes)) != null) {
                return "data:image/png;base64," + Base64.getEncoder().encodeToString(bytes);
            }
            reason = "not a PNG, JPEG, GIF or BMP picture";
        } catch (RefusedException e) {
            if (e.quits()) {
                throw e;
            }
            reason = e.reason();
        } catch (NoSuchFileException e) {
            reason = "no such file";
        } catch (FileSystemException e) {
            reason = Objects.requireNonNullElse(e.getReason(), "it cannot be read");
        } catch (IOException | IllegalArgumentException e) {
            reason = String.valueOf(e.getMessage());
        }
        warnings.accept("the image " + address + " is left out: " + reason);
        return "";
    }

    private static String style() throws IOException {
        try (InputStream in = requireNonNull(PdfWriter.class.getResourceAsStream("pdf.css"))) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
