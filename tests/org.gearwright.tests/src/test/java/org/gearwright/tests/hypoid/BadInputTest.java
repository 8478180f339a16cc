package org.gearwright.tests.hypoid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest {
    @TempDir
    Path folder;

    private static Cli correct(String part, String side, Path nominal, Path measured, String... flags) {
        return Cli.run(
                "correct",
                Nasa.model(part),
                "--nominal",
                side + "=" + nominal,
                "--measured",
                side + "=" + measured,
                List.of(flags));
    }

    private Path edited(String role, UnaryOperator<String> edit) {
        return Repository.write(
                folder.resolve(role + ".csv"), edit.apply(Repository.text(Nasa.file("pinion", "concave", role))));
    }

    private Cli withMeasured(UnaryOperator<String> edit) {
        return correct(
                "pinion",
                "concave",
                Nasa.file("pinion", "concave", "nominal"),
                edited("measured", edit),
                "--units",
                "in");
    }

    @ParameterizedTest
    @CsvSource({"gear,convex,concave", "gear,concave,convex", "pinion,convex,concave", "pinion,concave,convex"})
    void wrongUnitsAndFlanksAreRefusedWithThatHint(String part, String side, String other) {
        Path nominal = Nasa.file(part, side, "nominal");
        Path measured = Nasa.file(part, side, "measured");
        correct(part, side, nominal, measured).assertRefused("look to be in inches", "--units in");
        Cli.run("inspect", "--nominal", nominal, "--measured", measured).assertRefused("unit looks wrong");
        correct(part, side, nominal, Nasa.file(part, other, "measured"), "--units", "in")
                .assertRefused("other flank", other + "-measured.csv");
        Cli.run("inspect", "--nominal", nominal, "--measured", Nasa.file(part, other, "measured"), "--units", "in")
                .assertRefused("other flank");
        correct(part, other, nominal, measured, "--units", "in").assertRefused("other flank, the " + side);
        Path inMillimetres = folder.resolve("mm.csv");
        Cli.json("grid", Nasa.model(part), "--flank", side, "-o", inMillimetres);
        correct(part, side, inMillimetres, measured).assertRefused("wrong unit");
        correct(part, side, inMillimetres, inMillimetres, "--units", "in").assertRefused("look to be in millimetres");
        Cli.run("inspect", "--nominal", inMillimetres, "--measured", inMillimetres, "--units", "in")
                .assertRefused("unit looks wrong");
    }

    @Test
    void theOtherHandOrPartIsRefused() {
        Path left = folder.resolve("left.gw");
        Cli.json("new", "hypoid-pinion", left, "hand=left");
        Cli.run("correct", Nasa.arguments(left, "pinion", "concave")).assertRefused("other hand");
        Cli.run("correct", Nasa.arguments(Nasa.model("gear"), "pinion", "concave"))
                .assertRefused("right model");
    }

    @Test
    void aMissingDoubledOrNonNumericPointIsNamed() {
        withMeasured(text -> text.replaceFirst("\n3,2,.*", ""))
                .assertRefused("measured.csv", "(section 3, point 2) is missing");
        withMeasured(text -> text.replaceAll("\n9,.*", "")).assertRefused("(section 9, point 1)", "are missing");
        withMeasured(text -> text.replaceFirst("\n3,2,", "\n3,1,"))
                .assertRefused("line 13", "(section 3, point 1) is doubled", "line 12");
        for (String bad : List.of("n/a", "NaN", "Infinity", "1.2.3", "1d", "#DIV/0!", "1e999")) {
            withMeasured(text -> text.replaceFirst("\n3,2,[^,]*", "\n3,2," + bad))
                    .assertRefused("line 13", "x of (section 3, point 2)", bad);
        }
        withMeasured(text -> text.replaceFirst("\n3,2,[^,]*", "\n3,2,"))
                .assertRefused("x of (section 3, point 2) is empty");
    }

    @Test
    void aWrongDigitIsRefusedOrFlagged() {
        withMeasured(text -> text.replaceFirst("\n3,2,1", "\n3,2,2"))
                .assertRefused("(section 3, point 2) lies", "wrong digit");
        Cli slip = withMeasured(text -> text.replaceFirst("(\n3,2,[^,]*),0.31", "$1,0.32"));
        assertEquals(0, slip.code());
        assertTrue(slip.err().contains("(section 3, point 2) stands out"), slip.err());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--lock tlit|no setting 'tlit'",
                "--lock convex.tilt|no setting 'convex.tilt'",
                "--bound radial=0.1:0.3|must include 0",
                "--bound radial|must be like",
                "--bound radial=-1|must include 0",
                "--settings tilt --lock tilt|is locked",
                "--method best|--method",
                "--noise 0|above 0",
                "--probe-radius -1|probe radius",
                "--probe-radius NaN|not a number",
                "--report out.doc|.html or .pdf",
                "--measured convex=x.csv|each flank needs both"
            })
    void badFlagsAreRefused(String flags, String message) {
        Cli.run("correct", Nasa.arguments("pinion", "concave"), List.of(flags.split(" ")))
                .assertRefused(message);
    }

    @Test
    void oneBadOutputStopsThemAllAndInputsAreNeverReplaced() throws IOException {
        Cli.run(
                        "correct",
                        Nasa.arguments("pinion", "concave"),
                        "-o",
                        folder.resolve("new.gw"),
                        "--report",
                        folder.resolve("none/report.pdf"))
                .assertRefused("folder does not exist");
        try (Stream<Path> left = Files.list(folder)) {
            assertEquals(List.of(), left.toList());
        }
        Path measured = edited("measured", text -> text);
        correct(
                        "pinion",
                        "concave",
                        Nasa.file("pinion", "concave", "nominal"),
                        measured,
                        "--units",
                        "in",
                        "-o",
                        measured.toString())
                .assertRefused("is an input");
    }

    @ParameterizedTest
    @CsvSource({
        "concave.radial=10,generate no flank",
        "blank.meanDedendum=9,concave flank",
        "grid.rootMargin=9,whole depth"
    })
    void aGridThatCannotBeMadeIsExplained(String assignment, String message) {
        Path model = folder.resolve("odd.gw");
        assertTrue(Cli.run("new", "hypoid-pinion", model, assignment).err().contains(message));
        Cli.run("grid", model, "--flank", "concave", "-o", folder.resolve("grid.csv"))
                .assertRefused(message);
        assertFalse(Files.exists(folder.resolve("grid.csv")));
    }
}
