package org.palletpool.instances.internal.grid;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamException;
import org.palletpool.instances.internal.input.Errors;
import org.palletpool.instances.internal.input.FileOrSheet;
import org.palletpool.instances.internal.input.InputLimits;

/** One sheet of a workbook. A formula gives the value that was saved with it, and a date is spelled the ISO way. */
public final class SheetGrid implements Grid {
    /** Stands for a formula that was saved without its value. */
    public static final String UNCALCULATED = "#UNCALCULATED!";

    private static final double LAST_SERIAL = 2_958_465;
    private static final double HALF_A_SECOND = 0.5 / 86_400;

    private final Workbook workbook;
    private final FileOrSheet place;
    private final String part;
    private final Errors errors;

    SheetGrid(Workbook workbook, FileOrSheet place, String part, Errors errors) {
        this.workbook = workbook;
        this.place = place;
        this.part = part;
        this.errors = errors;
    }

    @Override
    public FileOrSheet place() {
        return place;
    }

    @Override
    public Dialect dialect() {
        return new Dialect('\0', workbook.dayZero());
    }

    @Override
    public void scan(Predicate<Line> reader) {
        if (!XmlPart.read(place, part, InputLimits.UNZIPPED_BYTES, errors, xml -> readRows(xml, reader))) {
            throw errors.fatal(place, "is missing from the file; open it in Excel and save it again");
        }
    }

    private void readRows(XmlPart xml, Predicate<Line> reader) throws XMLStreamException {
        long number = 0;
        MergedCells merged = new MergedCells(() -> workbook.mergedCells(place));
        while (xml.nextIn("sheetData")) {
            if (xml.is("row")) {
                number = xml.attribute("r").isEmpty() ? number + 1 : Long.parseLong(xml.attribute("r"));
                boolean hidden = xml.flag("hidden");
                Line line = new RowCells(number).read(xml);
                if (line.size() > 0 && hidden) {
                    errors.warn("The hidden or filtered rows of " + place.name() + " were read like the others.");
                }
                if (line.size() > 0 && !reader.test(merged.fill(line))) {
                    return;
                }
            }
        }
    }

    /** The cells of one row. */
    private final class RowCells {
        private final long row;
        private final List<String> cells = new ArrayList<>();
        private final BitSet typed = new BitSet();
        private final BitSet failed = new BitSet();
        private int position = -1;
        private int characters;

        RowCells(long row) {
            this.row = row;
        }

        Line read(XmlPart xml) throws XMLStreamException {
            while (xml.nextIn("row")) {
                if (xml.is("c")) {
                    moveTo(xml.attribute("r"));
                    add(value(xml));
                }
            }
            return new Line(row, cells.toArray(String[]::new), typed, failed);
        }

        private void moveTo(String address) throws XMLStreamException {
            int column = 0;
            for (int k = 0; k < Math.min(4, address.length()) && address.charAt(k) >= 'A'; k++) {
                column = 26 * column + address.charAt(k) - 'A' + 1;
            }
            if (column != 0 && column <= position + 1) {
                throw new XMLStreamException("the cells are out of order");
            }
            position = column == 0 ? position + 1 : column - 1;
            if (position >= InputLimits.COLUMNS) {
                throw errors.fatal(place, row, "the row has " + InputLimits.exceeded(InputLimits.COLUMNS, "cells"));
            }
        }

        private void add(String cell) {
            characters += cell.length();
            if (cell.length() > InputLimits.CELL_CHARACTERS) {
                throw errors.fatal(
                        place, row, "a cell has " + InputLimits.exceeded(InputLimits.CELL_CHARACTERS, "characters"));
            }
            if (characters > InputLimits.LINE_CHARACTERS) {
                throw errors.fatal(
                        place, row, "the row has " + InputLimits.exceeded(InputLimits.LINE_CHARACTERS, "characters"));
            }
            if (!cell.isEmpty()) {
                cells.addAll(Collections.nCopies(position - cells.size(), ""));
                cells.add(cell);
            }
        }

        private String value(XmlPart xml) throws XMLStreamException {
            String type = xml.attribute("t");
            String style = xml.attribute("s");
            boolean formula = false;
            String stored = "";
            while (xml.nextIn("c")) {
                formula |= xml.is("f");
                if (xml.is("v")) {
                    stored = RichText.plain(xml.text());
                } else if (xml.is("is")) {
                    stored = RichText.read(xml, "is");
                }
            }
            failed.set(position, type.equals("e"));
            if (stored.isEmpty()) {
                return formula && !type.equals("str") ? UNCALCULATED : "";
            }
            if (formula && stored.equals("0") && workbook.awaitsCalculation()) {
                errors.warn("Formulas in " + place.name() + " have the value 0, and may never have been calculated. "
                        + "Open the workbook in Excel and save it.");
            }
            return switch (type) {
                case "s" -> workbook.sharedText(Integer.parseInt(stored));
                case "b" -> stored.equals("1") ? "TRUE" : "FALSE";
                case "", "n" -> number(stored, workbook.formats().of(style));
                default -> stored;
            };
        }

        private String number(String stored, CellFormats.CellFormat format) {
            double serial = format.isDate() ? Double.parseDouble(stored) : -1;
            if (serial >= 0 && serial <= LAST_SERIAL) {
                return workbook.dayZero()
                        .plusDays((long) (serial + HALF_A_SECOND))
                        .toString();
            }
            typed.set(position);
            return StoredNumber.spell(stored, format.digits());
        }
    }
}
