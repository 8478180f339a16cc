package org.gearwright.io.internal.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.gearwright.base.internal.InputException;
import org.gearwright.io.internal.Encodings;
import org.gearwright.io.internal.TextLimits;

/**
 * The cell values of an xlsx file (ECMA-376, part 1). A formula gives its stored result. The JDK's zip and XML readers
 * do the work, as spreadsheet libraries bring many jars that are not bundles.
 */
final class Workbook {
    private static final int LARGEST_UNPACKED_BYTES = 256 << 20;
    private static final int MOST_PARTS = 10_000;
    private static final int MOST_SHEETS = 1000;
    private static final int DEEPEST_NESTING = 20;

    private final Map<String, byte[]> parts = new HashMap<>();
    private final List<String> sharedTexts = new ArrayList<>();
    private final CellBudget budget = new CellBudget();

    private Workbook() {}

    static List<Sheet> sheets(byte[] zip) {
        try {
            Workbook workbook = new Workbook();
            workbook.unpack(zip);
            return workbook.sheets();
        } catch (IOException | XMLStreamException | IllegalArgumentException | IndexOutOfBoundsException failure) {
            throw new InputException(
                    "the workbook is damaged; open it in a spreadsheet and save it again as xlsx or CSV", failure);
        }
    }

    private void unpack(byte[] zip) throws IOException {
        int allowance = LARGEST_UNPACKED_BYTES;
        try (ZipInputStream stream = new ZipInputStream(new ByteArrayInputStream(zip), StandardCharsets.ISO_8859_1)) {
            for (ZipEntry entry = stream.getNextEntry(); entry != null; entry = stream.getNextEntry()) {
                byte[] content = stream.readNBytes(allowance + 1);
                allowance -= content.length;
                if (allowance < 0) {
                    throw new InputException(
                            "the workbook unpacks to more than the limit of " + (LARGEST_UNPACKED_BYTES >> 20) + " MB");
                }
                parts.put(entry.getName(), content);
                requireAtMost(parts.size(), MOST_PARTS, "parts");
            }
        }
    }

    private List<Sheet> sheets() throws XMLStreamException {
        Map<String, String> partById = new HashMap<>();
        for (XMLStreamReader xml = open("xl/_rels/workbook.xml.rels"); advanceTo(xml, "Relationship"); ) {
            String target = attribute(xml, "Target");
            partById.put(attribute(xml, "Id"), target.startsWith("/") ? target.substring(1) : "xl/" + target);
        }
        if (parts.containsKey("xl/sharedStrings.xml")) {
            for (XMLStreamReader xml = open("xl/sharedStrings.xml"); advanceTo(xml, "si"); ) {
                sharedTexts.add(valueWithin(xml));
            }
        }
        List<Sheet> sheets = new ArrayList<>();
        Map<String, List<Row>> rowsByPart = new HashMap<>();
        for (XMLStreamReader xml = open("xl/workbook.xml"); advanceTo(xml, "sheet"); ) {
            String part = partById.getOrDefault(attribute(xml, "id"), "");
            if (!rowsByPart.containsKey(part)) {
                rowsByPart.put(part, rows(open(part)));
            }
            sheets.add(new Sheet(attribute(xml, "name"), rowsByPart.get(part), true));
            requireAtMost(sheets.size(), MOST_SHEETS, "sheets");
        }
        return sheets;
    }

    private static void requireAtMost(int count, int limit, String things) {
        if (count > limit) {
            throw new InputException("the workbook has more than the limit of " + limit + " " + things);
        }
    }

    /** Formatting a whole column leaves a million empty cells, which are neither kept nor counted. */
    private List<Row> rows(XMLStreamReader xml) throws XMLStreamException {
        List<Row> rows = new ArrayList<>();
        int number = 0;
        while (advanceTo(xml, "row")) {
            number = attribute(xml, "r").isEmpty() ? number + 1 : Integer.parseInt(attribute(xml, "r"));
            List<String> cells = new ArrayList<>();
            for (int column = -1; xml.nextTag() == XMLStreamConstants.START_ELEMENT; ) {
                column = Math.max(columnOf(attribute(xml, "r")), column + 1);
                String value = valueOfCell(xml);
                if (column < Row.MOST_COLUMNS && !value.isEmpty()) {
                    cells.addAll(Collections.nCopies(column - cells.size(), ""));
                    cells.add(value);
                }
            }
            if (!cells.isEmpty()) {
                budget.spendRow(cells.size());
                rows.add(Row.of(number, cells));
            }
        }
        return rows;
    }

    private String valueOfCell(XMLStreamReader xml) throws XMLStreamException {
        String type = attribute(xml, "t");
        String value = valueWithin(xml);
        return switch (value.isEmpty() ? "" : type) {
            case "s" -> sharedTexts.get(Integer.parseInt(value));
            // Stored as 0 and 1, which would pass for coordinates.
            case "b" -> value.equals("0") ? "FALSE" : "TRUE";
            default -> value;
        };
    }

    /** "C7" gives 2; no reference gives −1. */
    private static int columnOf(String reference) {
        return reference
                        .chars()
                        .takeWhile(Character::isLetter)
                        .limit(4)
                        .reduce(0, (column, letter) -> column * 26 + letter - 'A' + 1)
                - 1;
    }

    /** Joins the values and text runs inside the current element, without formulas and phonetic hints. */
    private static String valueWithin(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder value = new StringBuilder();
        Deque<String> open = new ArrayDeque<>(List.of(xml.getLocalName()));
        while (!open.isEmpty()) {
            xml.next();
            if (xml.isStartElement()) {
                open.push(xml.getLocalName());
                requireAtMost(open.size(), DEEPEST_NESTING, "levels within a cell");
            } else if (xml.isEndElement()) {
                open.pop();
            } else if (xml.isCharacters() && Set.of("v", "t").contains(open.peek()) && !open.contains("rPh")) {
                value.append(xml.getText());
                requireAtMost(value.length(), TextLimits.LONGEST_LINE, "characters in a cell");
            }
        }
        return value.toString();
    }

    private XMLStreamReader open(String part) throws XMLStreamException {
        byte[] content = parts.get(part);
        if (content == null) {
            throw new InputException("this zip file is not a whole xlsx workbook; save the table as xlsx or CSV");
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Decoded here, as the JDK's parser prints to standard error on bad bytes.
        return factory.createXMLStreamReader(new StringReader(Encodings.decode(content)));
    }

    private static boolean advanceTo(XMLStreamReader xml, String element) throws XMLStreamException {
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT
                    && xml.getLocalName().equals(element)) {
                return true;
            }
        }
        return false;
    }

    private static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }
}
