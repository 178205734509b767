package org.palletpool.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.palletpool.cli.output.JsonDocument;
import org.palletpool.cli.output.ProgramVersion;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonWriteFeature;

/**
 * A {@link ReportContent} as one HTML file. The user's text enters it only as JSON, which the scripts put into text nodes. The
 * page's policy lets the browser run this script and this style, and load nothing.
 */
public final class HtmlReport {
    private static final List<String> STYLES = List.of("frame.css", "table.css", "chart.css", "plan.css", "print.css");
    private static final List<String> FRAME =
            List.of("dom.js", "language.js", "format.js", "search.js", "frame.js", "table.js", "chart.js");
    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

    private static final String NO_SCRIPT =
            "This report is drawn by the script inside it. Open it in a browser with JavaScript turned on.";

    private HtmlReport() {}

    public static String of(ReportContent report, String poolName) {
        Language language = report.language();
        String style = joined(STYLES.stream());
        String script = joined(Stream.concat(FRAME.stream(), report.scripts().stream()));
        Map<String, String> slots = Map.of(
                "style",
                style,
                "styleHash",
                hash(style),
                "script",
                script,
                "scriptHash",
                hash(script),
                "language",
                language.tag(),
                "noscript",
                language.translation().say(NO_SCRIPT),
                "content",
                content(report, poolName, language.translation()));
        // In one pass, since a client's name may look like a slot.
        return SLOT.matcher(resource("page.html"))
                .replaceAll(slot -> Matcher.quoteReplacement(Objects.requireNonNull(slots.get(slot.group(1)))));
    }

    private static String content(ReportContent report, String poolName, Translation translation) {
        StringWriter text = new StringWriter();
        JsonFactory factory =
                JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
        try (JsonGenerator json = factory.createGenerator(ObjectWriteContext.empty(), text)) {
            json.writeStartObject()
                    .writeStringProperty("title", translation.say(report.title()))
                    .writeStringProperty("poolName", poolName)
                    .writeStringProperty("program", new ProgramVersion().getVersion()[0]);
            JsonDocument.texts(json, "facts", translation.of(report.facts()));
            JsonDocument.texts(json, "warnings", translation.of(report.warnings()));
            report.statusExplanation().in(translation).write(json, "proof");
            json.writeObjectPropertyStart("texts");
            translation.texts().forEach(json::writeStringProperty);
            json.writeEndObject();
            json.writeObjectPropertyStart("data");
            report.writeData(json);
            json.writeEndObject().writeEndObject();
        }
        // Without a "<", no text can end the script element or open a comment in it.
        return text.toString().replace("<", "\\u003c");
    }

    private static String joined(Stream<String> names) {
        return names.map(HtmlReport::resource).collect(Collectors.joining("\n", "\n", ""));
    }

    /** With the line ends that a browser hashes. */
    static String resource(String name) {
        try (InputStream stream = Objects.requireNonNull(HtmlReport.class.getResourceAsStream(name), name)) {
            return new String(stream.readAllBytes(), UTF_8).replace("\r\n", "\n");
        } catch (IOException cause) {
            throw new UncheckedIOException("cannot read the report's " + name, cause);
        }
    }

    static String hash(String source) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(source.getBytes(UTF_8));
            return "sha256-" + Base64.getEncoder().encodeToString(digest);
        } catch (NoSuchAlgorithmException impossible) {
            throw new AssertionError("every Java has SHA-256", impossible);
        }
    }
}
