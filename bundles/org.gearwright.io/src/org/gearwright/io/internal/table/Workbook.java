package org.gearwright.io.internal.table;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.gearwright.base.internal.InputException;
import org.gearwright.io.internal.InputFile;
import org.gearwright.io.internal.TextLimits;

/**
 * The cell values of an xlsx file (ECMA-376, part 1). A formula gives its stored result. The JDK's zip and XML readers
 * do the work, as spreadsheet libraries bring many jars that are not bundles.
 */
final class Workbook {
    private static final int MOST_SHEETS = 1000;
    private static final int DEEPEST_NESTING = 20;

    /** A sheet, and whether its author has put it out of sight. */
    record Tab(Sheet sheet, boolean isHidden) {}

    /** A link from one part to another. */
    private record Relationship(String id, String type, String part) {}

    private final Parts parts;
    private final List<String> sharedTexts = new ArrayList<>();
    private final CellBudget budget = new CellBudget();

    private Workbook(Parts parts) {
        this.parts = parts;
    }

    static List<Tab> tabs(InputFile file) {
        try (Parts parts = Parts.of(file)) {
            parts.verify();
            return new Workbook(parts).tabs();
        } catch (IOException | XMLStreamException | IllegalArgumentException | IndexOutOfBoundsException failure) {
            throw new InputException(
                    "the workbook is damaged or cut off; open it in a spreadsheet and save it again as xlsx or CSV",
                    failure);
        }
    }

    private List<Tab> tabs() throws IOException, XMLStreamException {
        String book = partOfType(relationshipsOf(""), "/officeDocument", "xl/workbook.xml");
        List<Relationship> links = relationshipsOf(book);
        String texts = partOfType(links, "/sharedStrings", "xl/sharedStrings.xml");
        if (parts.has(texts)) {
            for (XMLStreamReader xml = open(texts); advanceTo(xml, "si"); ) {
                sharedTexts.add(valueWithin(xml));
            }
        }
        Map<String, String> partById = new HashMap<>();
        links.forEach(link -> partById.put(link.id, link.part));
        List<Tab> tabs = new ArrayList<>();
        Map<String, List<Row>> rowsByPart = new HashMap<>();
        for (XMLStreamReader xml = open(book); advanceTo(xml, "sheet"); ) {
            String part = partById.getOrDefault(attribute(xml, "id"), "");
            if (!rowsByPart.containsKey(part)) {
                rowsByPart.put(part, rows(open(part)));
            }
            tabs.add(new Tab(
                    new Sheet(attribute(xml, "name"), rowsByPart.get(part), true, false),
                    Set.of("hidden", "veryHidden").contains(attribute(xml, "state"))));
            requireAtMost(tabs.size(), MOST_SHEETS, "sheets");
        }
        return tabs;
    }

    /** The package's own for an empty name. */
    private List<Relationship> relationshipsOf(String part) throws IOException, XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        List<Relationship> links = new ArrayList<>();
        if (parts.has(list)) {
            for (XMLStreamReader xml = open(list); advanceTo(xml, "Relationship"); ) {
                links.add(new Relationship(
                        attribute(xml, "Id"), attribute(xml, "Type"), resolved(folder, attribute(xml, "Target"))));
            }
        }
        return links;
    }

    private static String resolved(String folder, String target) {
        Deque<String> steps = new ArrayDeque<>();
        for (String step : (target.startsWith("/") ? target : folder + target).split("[/\\\\]")) {
            if (step.equals("..")) {
                steps.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return String.join("/", steps);
    }

    private static String partOfType(List<Relationship> links, String typeEnding, String usual) {
        return links.stream()
                .filter(link -> link.type.endsWith(typeEnding))
                .map(Relationship::part)
                .findFirst()
                .orElse(usual);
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

    /**
     * Joins the values and text runs inside the current element, without formulas and phonetic hints.
     * A script's formula has no result yet, and must not pass for an empty cell.
     */
    private static String valueWithin(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder value = new StringBuilder();
        boolean mayBeBlank = attribute(xml, "t").equals("str");
        boolean hasFormula = false;
        Deque<String> open = new ArrayDeque<>(List.of(xml.getLocalName()));
        while (!open.isEmpty()) {
            xml.next();
            if (xml.isStartElement()) {
                open.push(xml.getLocalName());
                hasFormula |= xml.getLocalName().equals("f");
                requireAtMost(open.size(), DEEPEST_NESTING, "levels within a cell");
            } else if (xml.isEndElement()) {
                open.pop();
            } else if (xml.isCharacters() && Set.of("v", "t").contains(open.peek()) && !open.contains("rPh")) {
                value.append(xml.getText());
                requireAtMost(value.length(), TextLimits.LONGEST_LINE, "characters in a cell");
            }
        }
        return hasFormula && !mayBeBlank && value.isEmpty() ? "#NOT_CALCULATED" : value.toString();
    }

    private XMLStreamReader open(String part) throws IOException, XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        return factory.createXMLStreamReader(parts.open(part));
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
