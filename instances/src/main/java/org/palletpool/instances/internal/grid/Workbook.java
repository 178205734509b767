package org.palletpool.instances.internal.grid;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.palletpool.instances.internal.input.BadInputException;
import org.palletpool.instances.internal.input.Errors;
import org.palletpool.instances.internal.input.FileOrSheet;
import org.palletpool.instances.internal.input.InputLimits;

/**
 * An .xlsx file: its sheets, and the text and number formats that they share. It is read with the JDK's zip and XML
 * parsers, since fastexcel's reader fails on cells that hold ISO dates, and puts no bound on what it unzips.
 */
public final class Workbook {
    private static final LocalDate MAC_DAY_ZERO = LocalDate.of(1904, 1, 1);

    private final FileOrSheet place;
    private final Errors errors;
    private final Map<String, String> partsBySheet = new LinkedHashMap<>();
    private final Set<String> hiddenSheets = new HashSet<>();
    private final Map<String, Boolean> emptyParts = new HashMap<>();
    private final Map<String, List<MergedCells.Span>> mergedByPart = new HashMap<>();
    private final List<String> sharedText = new ArrayList<>();
    private final CellFormats formats = new CellFormats();
    private LocalDate dayZero = Dialect.EXCEL_DAY_ZERO;
    private boolean awaitsCalculation;

    private record Relationship(String id, String type, String part) {}

    public Workbook(Path file, Errors errors) {
        this.place = FileOrSheet.of(file);
        this.errors = errors;
        String main = links("").stream()
                .filter(link -> link.type().endsWith("/officeDocument"))
                .map(Relationship::part)
                .findFirst()
                .orElse("xl/workbook.xml");
        Map<String, String> partsById = new HashMap<>();
        for (Relationship link : links(main)) {
            partsById.put(link.id(), link.part());
            if (link.type().endsWith("/sharedStrings")) {
                read(link.part(), this::readSharedText);
            } else if (link.type().endsWith("/styles")) {
                read(link.part(), formats::read);
            }
        }
        read(main, xml -> readContents(xml, partsById));
        if (partsBySheet.isEmpty()) {
            throw errors.fatal(place, "is not an .xlsx workbook with sheets; save it as one");
        }
    }

    private void read(String part, XmlPart.Visitor visitor) {
        XmlPart.read(place, part, InputLimits.UNZIPPED_INDEX_BYTES, errors, visitor);
    }

    private List<Relationship> links(String part) {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        List<Relationship> links = new ArrayList<>();
        read(folder + "_rels/" + part.substring(folder.length()) + ".rels", xml -> {
            while (xml.next()) {
                String target = xml.attribute("Target");
                String path = target.startsWith("/") ? target.substring(1) : folder + target;
                links.add(new Relationship(xml.attribute("Id"), xml.attribute("Type"), path));
            }
        });
        return links;
    }

    private void readContents(XmlPart xml, Map<String, String> partsById) throws XMLStreamException {
        while (xml.next()) {
            if (xml.is("sheet")) {
                partsBySheet.put(xml.attribute("name"), partsById.getOrDefault(xml.attribute("id"), ""));
                if (List.of("hidden", "veryHidden").contains(xml.attribute("state"))) {
                    hiddenSheets.add(xml.attribute("name"));
                }
            } else if (xml.is("workbookPr") && xml.flag("date1904")) {
                dayZero = MAC_DAY_ZERO;
            } else if (xml.is("calcPr")) {
                awaitsCalculation = xml.flag("fullCalcOnLoad");
            }
        }
    }

    private void readSharedText(XmlPart xml) throws XMLStreamException {
        while (xml.next()) {
            if (xml.is("si")) {
                sharedText.add(RichText.read(xml, "si"));
            }
        }
    }

    /** In the order of their tabs. */
    public List<FileOrSheet> sheets() {
        return partsBySheet.keySet().stream()
                .map(name -> new FileOrSheet(place.file(), name))
                .toList();
    }

    public boolean isHidden(FileOrSheet sheet) {
        return hiddenSheets.contains(sheet.sheet());
    }

    public boolean isEmpty(FileOrSheet sheet) {
        return emptyParts.computeIfAbsent(part(sheet), unseen -> isBlank(sheet));
    }

    /** The sheet may never be read, so its warnings and faults are kept for when it is. */
    private boolean isBlank(FileOrSheet sheet) {
        boolean[] blank = {true};
        try {
            new SheetGrid(this, sheet, part(sheet), new Errors()).scan(line -> {
                blank[0] = line.filledCells().isEmpty();
                return blank[0];
            });
        } catch (BadInputException damaged) {
            return false;
        }
        return blank[0];
    }

    public Grid grid(FileOrSheet sheet) {
        return new SheetGrid(this, sheet, part(sheet), errors);
    }

    private String part(FileOrSheet sheet) {
        return Objects.requireNonNull(partsBySheet.get(sheet.sheet()));
    }

    List<MergedCells.Span> mergedCells(FileOrSheet sheet) {
        return mergedByPart.computeIfAbsent(part(sheet), part -> MergedCells.in(sheet, part, errors));
    }

    String sharedText(int index) throws XMLStreamException {
        if (index < 0 || index >= sharedText.size()) {
            throw new XMLStreamException("there is no shared text " + index);
        }
        return sharedText.get(index);
    }

    CellFormats formats() {
        return formats;
    }

    LocalDate dayZero() {
        return dayZero;
    }

    /** Programs that cannot calculate set this, and store 0 as the value of each formula. */
    boolean awaitsCalculation() {
        return awaitsCalculation;
    }
}
