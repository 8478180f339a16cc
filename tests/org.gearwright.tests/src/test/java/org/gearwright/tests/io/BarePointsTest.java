package org.gearwright.tests.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Points with no header. */
class BarePointsTest {
    @TempDir
    Path folder;

    /** The sphere's rows in a layout where N stands for the running number, and XYZIJK for the cells. */
    private static String sphere(String layout) {
        List<String> rows =
                Repository.text(Repository.userFile("sphere.asc")).lines().toList();
        return IntStream.range(0, rows.size())
                .mapToObj(row -> layout.chars()
                                .mapToObj(letter -> "XYZIJK".indexOf(letter) >= 0
                                        ? rows.get(row).split(" ")["XYZIJK".indexOf(letter)]
                                        : letter == 'N' ? "" + (row + 1) : Character.toString(letter))
                                .collect(Collectors.joining())
                        + "\n")
                .collect(Collectors.joining());
    }

    private Cli fit(String text, String... columns) {
        return Cli.run(
                "fit",
                "sphere",
                Repository.write(folder.resolve("points.asc"), text),
                Arrays.stream(columns).map(column -> "--column=" + column).toList(),
                "--json");
    }

    private static void assertIsTheSphere(Cli run) {
        JsonObject fit = run.object();
        assertEquals(25, Cli.number(fit, "diameter_mm"), 1e-5);
        IntStream.range(0, 3)
                .forEach(axis -> assertEquals(new int[] {3, -4, 12}[axis], Cli.number(fit, "point_mm", axis), 1e-5));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "X Y Z I J K",
                "X Y Z",
                "X,Y,Z",
                "N X Y Z",
                "N;X;Y;Z;I;J;K",
                "  N\tX\tY\tZ",
                "ptN, X, Y, Z",
                "pN X Y Z I J K",
                "X Y Z 0 0 0",
                "X,Y,Z,"
            })
    void theUsualLayoutsNeedNoHelp(String layout) {
        for (String text : List.of(
                sphere(layout),
                "# Exported points\n" + sphere(layout),
                "Ball 7, first run\n\n" + sphere(layout),
                "11\n" + sphere(layout))) {
            Cli run = fit(text);
            assertIsTheSphere(run);
            assertEquals("", run.err());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"X act,Y act,Z act", "X-coord,Y-coord,Z-coord", "//X,Y,Z\n11"})
    void otherProgramsHeadingsNeedNoHelp(String header) {
        Cli run = fit(header + "\n" + sphere("X,Y,Z"));
        assertIsTheSphere(run);
        assertEquals("", run.err());
    }

    @ParameterizedTest
    @ValueSource(strings = {"# units: inch", "Units = inch", "# all in inches"})
    void aTitleOfAsManyWordsAsColumnsGivesTheUnit(String title) {
        assertEquals(25 * 25.4, Cli.number(fit(title + "\n" + sphere("X Y Z")).object(), "diameter_mm"), 1e-3);
    }

    @Test
    void aUnitThatIsNotObeyedIsNamed() {
        assertTrue(fit("Master ball (inches)\nx,y,z\n" + sphere("X,Y,Z")).err().contains("line 1"));
        assertTrue(fit("x,y,z\n" + sphere("X,Y,Z") + "# units: inch\n").err().contains("line 13"));
        assertEquals("", fit("Master ball of 1 inch\nx,y,z\n" + sphere("X,Y,Z")).err());
        fit("x [mm] x1000,y,z\n" + sphere("X,Y,Z"), "x=1").assertRefused("'x1000 mm'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"8.0 2.0\n5.0 5.0\n2.0 2.0\n", "1 8.0 2.0\n2 5.0 5.0\n3 2.0 2.0\n", "x,y\n8,2\n5,5\n2,2\n"})
    void aCircleNeedsNoZ(String text) {
        JsonObject fit = Cli.json("fit", "circle", Repository.write(folder.resolve("circle.txt"), text));
        assertEquals(6, Cli.number(fit, "diameter_mm"), 1e-9);
        assertEquals(5, Cli.number(fit, "point_mm", 0), 1e-9);
    }

    @Test
    void decimalCommasAreReadBetweenOtherSeparators() {
        assertIsTheSphere(fit(sphere("X;Y;Z").replace('.', ',')));
        assertIsTheSphere(fit(sphere("N X Y Z").replace('.', ',')));
        assertEquals(2, fit(sphere("X,Y,Z").replace('.', ',')).code());
    }

    @ParameterizedTest
    @CsvSource({
        "X Y Z I J K, x=1",
        "X Y Z I J K, x=1 y=2 z=3",
        "0.5 Z Y X 20.1, x=4 y=3 z=2",
        "X Y Z 255 0 0, x=1 y=2 z=3"
    })
    void columnsCanBeGivenByPosition(String layout, String columns) {
        assertIsTheSphere(fit(sphere(layout), columns.split(" ")));
    }

    @Test
    void whatTheNumbersDoNotShowIsNotGuessed() {
        fit(sphere("0.5 X Y Z")).assertRefused("4 columns", "--column");
        fit(sphere("X Y Z X Y Z")).assertRefused("6 columns", "--column");
        fit(sphere("X Y Z"), "x=1", "y=2", "z=7").assertRefused("line 1", "z");
        fit(sphere("X Y Z"), "x=1", "y=1", "z=3").assertRefused("x and y", "column 1");
    }

    @Test
    void aDamagedRowIsNamedEvenWhereItCouldPassForAHeader() {
        for (String row : List.of("NaN NaN NaN\n", "n/a n/a n/a\n", "#n/a #n/a #n/a\n", "1.5 2.5\n")) {
            assertTrue(fit(row + sphere("X Y Z")).err().contains("line 1"), row);
            assertTrue(fit(sphere("X Y Z") + row).err().contains("line 12"), row);
        }
        assertTrue(fit("20\n" + sphere("X Y Z")).err().contains("cut off"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "(?m)^\\d+,\\d+,"})
    void gridsNeedNeitherHeaderNorIndices(String dropped) {
        List<Path> headed = List.of(
                Repository.example("hypoid/pinion-concave-nominal.csv"),
                Repository.example("hypoid/pinion-concave-measured.csv"));
        List<Path> bare = headed.stream()
                .map(file -> Repository.write(
                        folder.resolve(file.getFileName()),
                        Repository.text(file).replaceFirst(".*\n", "").replaceAll(dropped, "")))
                .toList();
        assertEquals(deviations(headed), deviations(bare));
    }

    private static String deviations(List<Path> files) {
        return Cli.json("inspect", "--nominal", files.get(0), "--measured", files.get(1), "--units", "in")
                .get("deviations_um")
                .toString();
    }
}
