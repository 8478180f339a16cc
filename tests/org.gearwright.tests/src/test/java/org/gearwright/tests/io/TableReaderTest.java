package org.gearwright.tests.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.LengthUnit;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.io.internal.points.PointFiles;
import org.gearwright.tests.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableReaderTest {
    private static final String CLEAN =
            "section,point,x,y,z\n1,1,1.5,-2.25,3\n1,2,4.125,5,-6.5\n2,1,7,8.5,9\n2,2,-0.5,11,1200.25\n";
    private static final List<Vec3> EXPECTED = List.of(
            new Vec3(1.5, -2.25, 3), new Vec3(4.125, 5, -6.5), new Vec3(7, 8.5, 9), new Vec3(-0.5, 11, 1200.25));
    private static final PointFiles READER = new PointFiles(LengthUnit.MILLIMETRE, Map.of());

    @TempDir
    Path folder;

    private List<Vec3> read(byte[] bytes) throws IOException {
        return READER.readMeasured(Files.write(folder.resolve("points.csv"), bytes))
                .grid()
                .values();
    }

    private void assertRefused(String text, String part) {
        String message = assertThrows(InputException.class, () -> read(text.getBytes(StandardCharsets.UTF_8)))
                .getMessage();
        assertTrue(message.contains("points.csv") && message.contains(part), message);
    }

    static Stream<String> resavedForms() {
        return Stream.of(
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.replace(',', ';'),
                CLEAN.replace(',', '\t'),
                CLEAN.replace(",", "   "),
                CLEAN.replace(",", " , "),
                CLEAN.replace(',', ';').replace('.', ','),
                CLEAN.replace(',', ' ').replace('.', ','),
                CLEAN.replaceAll("([^,\n]+)", "\"$1\"").replace('.', ','),
                "sep=;\nPart 7; 3\" cutter, x y z\n\n" + CLEAN.replace(',', ';').replace("\n", "\n;;;;\n"),
                CLEAN.toUpperCase(Locale.ROOT),
                CLEAN.replace("x,y,z", "X [mm],Y (mm),z_mm"),
                CLEAN.replace("x,y,z", "x,y,z\n,,mm,mm,mm"),
                CLEAN.replace("\n2,1", "\n# heel\nsection,point,x,y,z\n2,1") + "End of report: 4 points\n",
                CLEAN.replace('-', '−'),
                CLEAN.replace("1200.25", "\"1,200.25\""),
                CLEAN.replace("1200.25", "1.20025D+03"),
                CLEAN.replace("\n1,", "\n1.0,"),
                CLEAN.replace("\n", ",\n"),
                "Z,Note,POINT,y,Section,x\n1200.25,\"a, b\nc\",2,11,2,-0.5\n9,,1,8.5,2,7\n-6.5,ok,2,5,1,4.125\n3,,1,-2.25,1,1.5");
    }

    @ParameterizedTest
    @MethodSource("resavedForms")
    void resavedFormsReadLikeTheCleanOne(String text) throws IOException {
        assertEquals(EXPECTED, read(text.getBytes(StandardCharsets.UTF_8)));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,\uFEFFMaße,section,point",
        "UTF-16,齒輪,section,point",
        "UTF-16LE,\uFEFFx,section,point",
        "UTF-16LE,Title,section,point",
        "UTF-16BE,Title,section,point",
        "UTF-32LE,\uFEFFx,section,point",
        "ISO-8859-1,Maße in µm ±2°,Schnitt,Punkt",
        "Big5,許功蓋 量測,截面,點",
        "GBK,齿轮 测量,截面,点"
    })
    void everyEncodingReadsAlike(String charset, String title, String section, String point) throws IOException {
        assertEquals(
                EXPECTED,
                read((title + "\n" + CLEAN.replace("section,point", section + "," + point))
                        .getBytes(Charset.forName(charset))));
    }

    @Test
    void theHeadersUnitWinsAndOtherHeadingsCanBeMapped() throws IOException {
        assertEquals(
                EXPECTED.get(0).times(25.4),
                read(CLEAN.replace("x,y,z", "x [in],y [in],z [in]").getBytes(StandardCharsets.UTF_8))
                        .get(0));
        Path file = Repository.write(folder.resolve("zeiss.txt"), CLEAN.replace("section,point", "Col,Row"));
        assertEquals(
                EXPECTED,
                new PointFiles(LengthUnit.MILLIMETRE, Map.of("section", "col", "point", "Row"))
                        .readMeasured(file)
                        .grid()
                        .values());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "section,point,x_in,y_in,z_in",
                "section,point,X / inch,Y / inch,Z / inch",
                "section,point,x\",y\",z\"",
                "section,point,x,y,z\n,,[in],[in],[in]",
                "section,point,x,y,z\n# ,,in,in,in",
                "Units: inch\nsection,point,x,y,z",
                "# x, y and z are in inches\nsection,point,x,y,z"
            })
    void aUnitCountsWhereverItIsStated(String top) throws IOException {
        assertEquals(
                EXPECTED.stream().map(point -> point.times(25.4)).toList(),
                read(CLEAN.replace("section,point,x,y,z", top).getBytes(StandardCharsets.UTF_8)));
    }

    @Test
    void whatIsAmbiguousIsRefused() {
        assertRefused("x,y,z\n1,2,3\n(1.5),(2.5),(3.5)\n", "line 3: x is '(1.5)'");
        assertRefused("x,y,z\nn/a,n/a,n/a\n", "line 2 ('n/a n/a n/a')");
        assertRefused(CLEAN.replace('.', ','), "decimal commas");
        assertRefused(CLEAN.replace("1200.25", "\"1,200\""), "may mean thousands");
        assertRefused(CLEAN.replace("x,y,z", "x [deg],y,z"), "must be in mm, um");
        assertRefused(CLEAN.replace("x,y,z", "x [mm],y [in],z"), "different units");
        assertRefused(CLEAN.replace("x,y,z", "x,y,z,X"), "more than one column");
        assertRefused(CLEAN.replace("x,y,z", "x,y,w"), "line 1 has no column z");
        assertRefused(CLEAN.replace("7,8.5", "7").replace(',', ' '), "line 4: only 4 cells");
        assertRefused(CLEAN.replace("\n2,2", "\n2,2.5"), "whole number");
        assertRefused(CLEAN.replace("\n2,2", "\n99999,2"), "the limit is");
        assertRefused("section,point,x,y,z\n", "no rows");
        assertRefused("", "empty");
    }

    @Test
    void readsWorkbooksWithSharedTextsFormulasAndGaps() throws IOException {
        assertEquals(EXPECTED, read(workbook(1)));
        Path two = Files.write(folder.resolve("two.xlsx"), workbook(2));
        assertTrue(assertThrows(InputException.class, () -> READER.readMeasured(two))
                .getMessage()
                .contains("two.xlsx#Flank1"));
        assertEquals(
                EXPECTED,
                READER.readMeasured(folder.resolve("two.xlsx#flank2")).grid().values());
    }

    @ParameterizedTest
    @ValueSource(strings = {"#DIV/0!", "#N/A", "#NAME?", "#WERT!", "#NV", "#¡VALOR!", "#N/B", "#YOK", "#Н/Д"})
    void aRowOfFailedFormulasIsRefusedAndNotLost(String error) throws IOException {
        String points = "#CHECKED!\nx,y,z\n1,2,3\n#CHECKED,twice\n" + String.join(",", error, error, error) + "\n";
        for (byte[] bytes :
                List.of(points.getBytes(StandardCharsets.UTF_8), Workbooks.of(1, Workbooks.rowsOf(points)))) {
            Path file = Files.write(folder.resolve("loose"), bytes);
            String message = assertThrows(InputException.class, () -> READER.readCloud(file))
                    .getMessage();
            assertTrue(message.contains("5: x is '" + error + "'"), message);
        }
    }

    @Test
    void aTruthValueIsNoCoordinate() throws IOException {
        byte[] book = Workbooks.of(1, Workbooks.rowsOf(CLEAN).replace("t='str'><v>9<", "t='b'><v>1<"));
        assertTrue(assertThrows(InputException.class, () -> read(book))
                .getMessage()
                .contains("'TRUE', which is not a number"));
    }

    @Property(seed = "10", tries = 400)
    void damagedFilesAreReadOrRefusedAndNeverCrash(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] bytes = random.nextInt(4) == 0 ? workbook(1) : CLEAN.getBytes(StandardCharsets.UTF_8);
        for (int i = random.nextInt(4); i >= 0; i--) {
            bytes[random.nextInt(bytes.length)] =
                    (byte) (random.nextBoolean() ? random.nextInt(256) : ",;\"\n-.e9 ".charAt(random.nextInt(9)));
        }
        Path file = Files.write(
                Files.createTempFile("damaged", ".csv"),
                Arrays.copyOf(bytes, bytes.length - random.nextInt(2) * random.nextInt(bytes.length)));
        try {
            READER.readMeasured(file).grid().values().forEach(point -> assertTrue(Double.isFinite(point.length())));
        } catch (InputException refused) {
            assertTrue(refused.getMessage().startsWith(file.toString()), refused.getMessage());
        } finally {
            Files.delete(file);
        }
    }

    private static byte[] workbook(int tables) throws IOException {
        StringBuilder rows =
                new StringBuilder("<row r='1'><c r='A1' t='inlineStr'><is><t>Title</t></is></c></row><row r='3'>");
        IntStream.range(0, 5).forEach(i -> rows.append("<c r='" + "BCEFG".charAt(i) + "3' t='s'><v>" + i + "</v></c>"));
        rows.append("</row>");
        for (String line : CLEAN.lines().skip(1).toList()) {
            rows.append("<row>");
            IntStream.range(0, 5)
                    .forEach(i -> rows.append(
                            "<c r='" + "BCEFG".charAt(i) + "9'><f>1+2</f><v>" + line.split(",")[i] + "</v></c>"));
            rows.append("</row>");
        }
        Map<String, String> parts = Map.of(
                "xl/workbook.xml",
                "<workbook xmlns:r='urn:r'><sheets><sheet name='Notes' r:id='a'/>"
                        + IntStream.rangeClosed(1, tables)
                                .mapToObj(i -> "<sheet name='Flank" + i + "' r:id='b'/>")
                                .collect(Collectors.joining())
                        + "</sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Target='notes.xml'/><Relationship Id='b' Target='/xl/data.xml'/></Relationships>",
                "xl/sharedStrings.xml",
                "<sst><si><r><t>Sec</t></r><r><t>tion</t></r><rPh><t>no</t></rPh></si><si><t>point</t></si><si><t>x</t></si><si><t>y</t></si><si><t>z</t></si></sst>",
                "xl/notes.xml",
                "<worksheet><sheetData/></worksheet>",
                "xl/data.xml",
                "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
        return Workbooks.zipped(parts);
    }
}
