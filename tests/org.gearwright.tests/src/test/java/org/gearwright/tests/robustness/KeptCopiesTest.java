package org.gearwright.tests.robustness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What people edit by hand outlives an output of its name. In a command, # starts an example and % is the output. */
class KeptCopiesTest {
    private static final String POST = "post #five-axis/hemisphere.apt --machine #five-axis/table-ac.gw -o %";
    private static final String GRID = "grid #cylindrical/spur.gw --flank left -o %";
    private static final String MOULD = "mould #cylindrical/spur.gw --shrinkage 1.25 -o %";

    @TempDir
    Path folder;

    private static Cli run(String command, Path output) {
        Cli run = Cli.run(
                Stream.of(command.split(" "))
                        .map(word ->
                                word.replace("#", Repository.example("") + "/").replace("%", output.toString()))
                        .toList(),
                "--json");
        assertEquals(0, run.code(), run.err());
        return run;
    }

    private Set<String> names() {
        return Set.of(folder.toFile().list());
    }

    private void assertKept(String command, Path file, String copy) throws IOException {
        String before = Files.readString(file, StandardCharsets.ISO_8859_1);
        Cli run = run(command, file);
        assertEquals(before, Files.readString(folder.resolve(copy), StandardCharsets.ISO_8859_1));
        assertNotEquals(before, Files.readString(file, StandardCharsets.ISO_8859_1));
        assertTrue(run.err().contains("kept as " + copy), run.err());
        assertTrue(run.object().get("warnings").toString().contains(copy));
    }

    @Test
    void everyEditedDialectIsKeptAndNoCopyIsReplaced() throws IOException {
        Path mine = folder.resolve("mine.dialect");
        String command = "dialect fanuc -o %";
        run(command, mine);
        assertEquals("", run(command, mine).err());
        String plain = Repository.text(mine);

        assertKept(command, Repository.write(mine, plain + "# first\n"), "mine.dialect.bak");
        assertKept(command, Repository.write(mine, plain + "# second\n"), "mine.dialect.2.bak");
        assertKept(command, Repository.write(mine, plain + "# first\n"), "mine.dialect.bak");
        assertEquals(Set.of("mine.dialect", "mine.dialect.bak", "mine.dialect.2.bak"), names());
    }

    @ParameterizedTest
    @CsvSource({
        "cam/flat.gw, cam.gw, " + MOULD,
        "cylindrical/cavity.gw, cavity.gw, " + MOULD,
        "cam/flat.gw, cam.gw, new gear % --force",
        "cam/flat.gw, cam, " + POST,
        "centre/card-profile.txt, profile, " + POST,
        "five-axis/ball-readings.csv, readings.csv, " + GRID,
        "five-axis/ball-readings.csv, readings.csv, export #cylindrical/spur.gw -o %",
        "five-axis/hemisphere.apt, other.apt, " + POST,
        "cylindrical/spur-simulated.mka, spur.mka, " + GRID,
        "five-axis/laser-errors.csv, e.csv, identify #five-axis/table-ac.gw #five-axis/ball-readings.csv -o %",
        "cylindrical/bore-simulated.ds, bore.ds, fit curve #cylindrical/involute-points.csv -o %"
    })
    void anyOutputKeepsWhatMayHaveBeenTyped(String example, String name, String command) throws IOException {
        assertKept(command, Files.copy(Repository.example(example), folder.resolve(name)), name + ".bak");
        assertEquals(Set.of(name, name + ".bak"), names());
    }

    @Test
    void aTemplateAndADialectInUtf16AreKeptUnderAnyName() throws IOException {
        Path file = folder.resolve("out.html");
        run("new report-template %", file);
        assertKept("show #cylindrical/spur.gw --report %", file, "out.html.bak");
        Files.writeString(file, "# mine\r\nunit.mm = G71\r\n", StandardCharsets.UTF_16);
        assertKept(POST, file, "out.html.2.bak");
    }

    @ParameterizedTest
    @CsvSource({
        "'%|O1234 (FIXTURE)|N10G90G0X0Y0|M30|%', " + POST + " --dialect fanuc",
        "'0 BEGIN PGM FIXTURE MM|1 L X+0 R0 FMAX|2 END PGM FIXTURE MM', " + POST + " --dialect heidenhain",
        "'g0 x0 y0|m2', cam #cam/flat.gw --tool-diameter 10 -o %",
        "'G0 X0 Y0|M30', probe-program #face/probe-simulated.gw --speeds 80 --dialect sinumerik -o %"
    })
    void somebodyElsesProgramIsKeptAndOurOwnIsNot(String lines, String command) throws IOException {
        Path file = Repository.write(folder.resolve("part.nc"), lines.replace('|', '\n'));
        assertKept(command, file, "part.nc.bak");
        run(POST, file);
        assertEquals(Set.of("part.nc", "part.nc.bak"), names());
    }

    /** It is there to be edited, and given to --program. */
    @Test
    void aMeasuringProgramIsKept() throws IOException {
        Path file = folder.resolve("plan.nc");
        String command = "measure-plan #cylindrical/spur.gw --set tracedTeeth=1 --set pitch=false -o %";
        run(command, file);
        Repository.write(file, Repository.text(file).replace("M30", "G0 Z390\nM30"));
        assertKept(command, file, "plan.nc.bak");
    }

    @Test
    void aChangeInPlaceLosesNothingAndKeepsNoCopy() throws IOException {
        Path gear = folder.resolve("g.gw");
        run("new gear %", gear);
        assertEquals("", run("set % teeth=31", gear).err());
        assertEquals(Set.of("g.gw"), names());
        Repository.write(gear, Repository.text(gear) + "<!-- as on drawing 17 -->\n");
        assertEquals("", run("set % teeth=32", gear).err());
        assertEquals(Set.of("g.gw"), names());
        assertTrue(Repository.text(gear).contains("<!-- as on drawing 17 -->"));
    }

    @Test
    void aModelIsKnownUnderAnyNameAndBehindALongComment() throws IOException {
        Path gear = folder.resolve("gear.xml");
        run("new gear %", gear);
        Repository.write(gear, Repository.text(gear).replace("?>", "?>\n<!--" + " history".repeat(2000) + " -->"));
        assertKept("grid #cylindrical/spur.gw --flank left -o %", gear, "gear.xml.bak");
    }

    @ParameterizedTest
    @CsvSource({
        "out.nc, " + POST + ", --dialect heidenhain",
        "grid.csv, " + GRID + ", --size 5x5",
        "outline.csv, export #cylindrical/spur.gw -o %, --tolerance 0.01",
        "cam.apt, cam #cam/flat.gw --tool-diameter 10 -o %, --stock 0.1",
        "r.html, tolerances #cylindrical/spur.gw --class 5 --report %, --standard iso1328-1995",
        "t.csv, measure #cylindrical/spur.gw --virtual --set tracedTeeth=1 --traces-out %, --part-error fHa=8"
    })
    void whatCanBeMadeAgainIsJustReplaced(String name, String command, String change) {
        Path file = folder.resolve(name);
        run(command, file);
        String first = Repository.text(file);
        run(command + " " + change, file);
        assertNotEquals(first, Repository.text(file));
        assertEquals(Set.of(name), names());
    }

    @Test
    void aFailedCommandKeepsTheFileAndMakesNoCopy() throws IOException {
        Path file = Files.copy(Repository.example("cam/flat.gw"), folder.resolve("cam.gw"));
        Cli.run("new", "gear", file, "--force", "teeth=many").assertRefused("teeth");
        assertEquals(-1, Files.mismatch(file, Repository.example("cam/flat.gw")));
        assertEquals(Set.of("cam.gw"), names());
    }
}
