package org.gearwright.tests.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that are within the limit on size, and would still cost far more than their size. */
class FileLimitsTest {
    private static final String PLANE = "x,y,z\n0,0,7\n1,0,7\n0,1,7\n1,1,7\n";

    @TempDir
    Path folder;

    private Cli read(String name, String text) {
        Path file = Repository.write(folder.resolve(name), text);
        if (name.endsWith(".rtl")) {
            return Cli.run(
                    "post",
                    Repository.example("five-axis/hemisphere.apt"),
                    "--machine",
                    Repository.example("five-axis/table-ac.gw"),
                    "--errors",
                    "EXX=" + file,
                    "-o",
                    folder.resolve("out.nc"));
        }
        return name.endsWith(".mka") ? Cli.run("inspect", file) : Cli.run("fit", "plane", file, "--json");
    }

    private Cli read(byte[] workbook) throws IOException {
        return Cli.run("fit", "plane", Files.write(folder.resolve("book.xlsx"), workbook), "--json");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.csv", "a.ds", "a.mka", "a.rtl"})
    void linesAreLimitedInNumberAndLength(String name) {
        read(name, "\n".repeat(4_000_001)).assertRefused(name, "4000000 lines");
        read(name, "3\r\n\r" + "1".repeat(100_001)).assertRefused(name, "line 3", "100000 characters");
    }

    @Test
    void aTableJustWithinTheLimitsIsRead() {
        String text = "#".repeat(100_000) + "\r\n" + PLANE + "\r\n".repeat(4_000_000 - 6);
        assertEquals(7, Cli.number(read("a.csv", text).object(), "point_mm", 2), 1e-12);
    }

    @Test
    void cellsAreCounted() throws IOException {
        read("a.csv", PLANE + (",".repeat(99_999) + "\n").repeat(200)).assertRefused("a.csv", "20000000 cells");
        read(Workbooks.of(1, "<row><c r='IV1'><v>1</v></c></row>".repeat(80_000)))
                .assertRefused("book.xlsx", "20000000 cells");
    }

    @Test
    void formattedEmptyCellsAreNotCounted() throws IOException {
        byte[] book = Workbooks.of(1, Workbooks.rowsOf(PLANE) + "<row><c r='IV1' s='1'/></row>".repeat(80_000));
        assertEquals(7, Cli.number(read(book).object(), "point_mm", 2), 1e-12);
    }

    @Test
    void aWorkbooksSheetsPartsNestingAndTextsAreLimited() throws IOException {
        read(Workbooks.of(1001, "")).assertRefused("1000 sheets");
        read(Workbooks.zipped(IntStream.range(0, 10_001).boxed().collect(Collectors.toMap(i -> "part" + i, i -> ""))))
                .assertRefused("10000 parts");
        read(Workbooks.of(1, "<row><c>" + "<t>".repeat(20) + "</t>".repeat(20) + "</c></row>"))
                .assertRefused("20 levels");
        read(Workbooks.of(1, Workbooks.rowsOf("1".repeat(100_001)))).assertRefused("100000 characters");
    }

    @Test
    void aLaserFilesTargetsAndRunsAreLimited() {
        String runs = "DEVIATIONS::\nRun Target Data:\n"
                + IntStream.range(0, 101).mapToObj(run -> run + " 1 0\n").collect(Collectors.joining());
        read("a.rtl", "TARGET DATA::\nTargets: 0 1\n" + runs).assertRefused("line 105", "100 runs");
        read(
                        "a.rtl",
                        "TARGET DATA::\nTargets:"
                                + IntStream.range(0, 10_001)
                                        .mapToObj(i -> " " + i)
                                        .collect(Collectors.joining()) + "\n" + runs)
                .assertRefused("10000 targets");
    }
}
