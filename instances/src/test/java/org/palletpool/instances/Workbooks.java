package org.palletpool.instances;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Makes workbooks from bare XML, so that tests can store cells as each of the many programs does. */
final class Workbooks {
    /** The styles of a date, a German date, and a code of three digits. */
    private static final String STYLES = """
            <styleSheet><numFmts><numFmt numFmtId="164" formatCode="dd\\.mm\\.yyyy"/><numFmt numFmtId="165" formatCode="000"/>
            <numFmt numFmtId="166" formatCode="0 &quot;days&quot;;[Red]0"/></numFmts>
            <cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
            <cellXfs><xf/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="165"/><xf numFmtId="166"/></cellXfs></styleSheet>
            """;

    private final Map<String, String> parts = new LinkedHashMap<>(Map.of("xl/styles.xml", STYLES));
    private final StringBuilder sheets = new StringBuilder();
    private final StringBuilder links = new StringBuilder(link("styles", "styles.xml"));
    private String properties = "";

    /** Rows end at a tilde and cells at a bar. A cell is XML, a number, or else text. */
    Workbooks sheet(String name, String rows) {
        String part = "sheet" + parts.size() + ".xml";
        sheets.append("<sheet name='" + name + "' r:id='" + part + "'/>");
        links.append(link("worksheet", part));
        parts.put(
                "xl/" + part,
                Stream.of(rows.split("~", -1))
                        .map(row -> Stream.of(row.split("\\|", -1))
                                .map(Workbooks::cell)
                                .collect(Collectors.joining("", "<row>", "</row>")))
                        .collect(Collectors.joining("", "<worksheet><sheetData>", "</sheetData></worksheet>")));
        return this;
    }

    /** Merges ranges such as A2:A4 in the last sheet. */
    Workbooks merged(String... ranges) {
        String merges = Stream.of(ranges)
                .map(range -> "<mergeCell ref='" + range + "'/>")
                .collect(Collectors.joining("", "</sheetData><mergeCells>", "</mergeCells>"));
        parts.computeIfPresent(
                "xl/sheet" + (parts.size() - 1) + ".xml", (part, xml) -> xml.replace("</sheetData>", merges));
        return this;
    }

    Workbooks hiddenSheet(String name, String state, String rows) {
        sheet(name, rows);
        sheets.insert(sheets.length() - "/>".length(), " state='" + state + "'");
        return this;
    }

    private static String cell(String cell) {
        if (cell.startsWith("<")) {
            return cell;
        }
        return cell.matches("-?[\\d.]+") ? "<c><v>" + cell + "</v></c>" : text(cell);
    }

    static String text(String text) {
        return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
    }

    Workbooks sharedText(String items) {
        links.append(link("sharedStrings", "/xl/strings.xml"));
        parts.put("xl/strings.xml", "<sst>" + items + "</sst>");
        return this;
    }

    Workbooks properties(String xml) {
        properties = xml;
        return this;
    }

    private static String link(String type, String target) {
        return "<Relationship Id='" + target + "' Type='relationships/" + type + "' Target='" + target + "'/>";
    }

    Path write(Path file) throws IOException {
        return write(file, UnaryOperator.identity());
    }

    /** Passes the bytes of each part through the change. */
    Path write(Path file, UnaryOperator<byte[]> change) throws IOException {
        parts.put(
                "xl/workbook.xml",
                "<workbook xmlns:r='r'>" + properties + "<sheets>" + sheets + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(change.apply(part.getValue().getBytes(UTF_8)));
            }
        }
        return file;
    }
}
