package org.gearwright.tests.fiveaxis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ErrorFilesTest extends PostCase {
    /** Made up after the layout that other readers describe; no real file was to be had. */
    private static final String LASER =
            "HEADER::\r\nFile type : rtl\r\n\r\nTARGET DATA::\r\nTarget-count: 3\r\nTargets :\r\n0.0 100.0\r\n200.0\r\nFlags: 0 0\r\nRUNS::\r\nRun-count:2\r\n"
                    + "DEVIATIONS::\r\nRun Target Data:\r\n1 1 0.0\r\n1 2 4.0\r\n1 3 9.0\r\n2 3 11.0\r\n2 2 8.0\r\n2 1 2.0\r\nENVIRONMENT::\r\nAir temp : 20 20\r\n";

    private Cli withErrors(String source) {
        return post(HEAD + "GOTO/-30,20,-80\n", machine("layout=mill-3"), "--errors", source);
    }

    @Test
    void aLaserFileGivesTheMeanOfBothDirections() {
        Path file = Repository.write(folder.resolve("x.rtl"), LASER);
        Cli run = withErrors("EXX=" + file + "@-100");
        assertTrue(run.err().contains("differ by up to 4.0") && text().contains("G0 X-0.006 Y0."), run.err() + text());
        withErrors(file.toString()).assertRefused("EXX=");
        withErrors("EAX=" + file).assertRefused("only a linear axis's shifts");
        withErrors("EXX=" + Repository.write(file, LASER.replace("2 2 8.0\r\n", "")))
                .assertRefused("x.rtl", "run 2 lacks target 2");
        withErrors("EXX=" + Repository.write(file, LASER.replace("200.0", ""))).assertRefused("Target-count");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "EX0Q,,5|not an error's name",
                "EX0C,,5|lacks",
                "EXX,,5|needs a position",
                "EC0Y,10,5|takes no position",
                "EX0X,,5|no effect",
                "EA0Z,,1|given twice",
                "EC0Y,,|is empty",
                "EC0Y,,n/a|not a number",
                "EC0Y,,1e6|beyond 20000"
            })
    void aBadRowIsNamedAndNeverPassedOver(String row, String message) {
        withErrors(Repository.write(folder.resolve("errors.csv"), "error,position,value\nEA0Z,,10\n" + row + "\n")
                        .toString())
                .assertRefused("errors.csv: line 3", message);
    }

    /** The tool stands at X70, where each table gives 7 µm. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            error,position [in],value [mm]           | EXX,-10,-0.0254;EXX,10,0.0254
            error,position (m),value (µm or µrad)    | EXX,-0.2,-20;EXX,0.2,20
            error,position,value,unit                | EXX,-254,-1,thou;EXX,254,0.0254,mm
            """)
    void statedUnitsAreConverted(String header, String rows) {
        Path file = Repository.write(folder.resolve("e.csv"), header + "\n" + rows.replace(';', '\n') + "\n");
        post(HEAD + "GOTO/40,20,-80\n", machine("layout=mill-3"), "--errors", file)
                .object();
        assertTrue(text().contains("G0 X69.993 "), text());
    }

    @Test
    void aUnitMustSuitEveryRowOfItsColumn() {
        Path file = folder.resolve("e.csv");
        withErrors(Repository.write(file, "error,position,value [mm]\nEC0Y,,0.01\n")
                        .toString())
                .assertRefused("line 2", "'mm'", "urad");
        withErrors(Repository.write(file, "error,position [rad],value\nEXX,0,1\nEXX,1,2\n")
                        .toString())
                .assertRefused("line 2", "'rad'");
        withErrors(Repository.write(file, "error,position,value\nEC0Y,,1e308\n").toString())
                .assertRefused("line 2", "'1e308'");
    }

    @Test
    void aLaserFileThatIsCutOffAmongItsDeviationsIsTold() {
        Cli whole = withErrors("EXX=" + Repository.write(folder.resolve("x.rtl"), LASER.strip()) + "@-100");
        assertTrue(whole.code() == 0 && !whole.err().contains("cut off"), whole.err());
        for (int cut = 1; cut < LASER.indexOf("\r\nENVIRONMENT"); cut++) {
            Cli run = withErrors("EXX=" + Repository.write(folder.resolve("x.rtl"), LASER.substring(0, cut)) + "@-100");
            assertTrue(run.code() == 2 || run.err().contains("cut off"), LASER.substring(0, cut) + run.err());
        }
    }

    @Test
    void aLayoutKeepsTheLimitsOfAxesThatStay() {
        Path machine = machine("X.max=400", "A.max=110");
        JsonObject attributes =
                Cli.json("set", machine, "B.min=-35", "layout=table-bc").getAsJsonObject("attributes");
        assertEquals(
                List.of(400.0, -35.0, false),
                List.of(Cli.number(attributes, "X.max"), Cli.number(attributes, "B.min"), attributes.has("A.max")));
        Cli.run("set", machine, "X.min=500").assertRefused("less than X.max");
        assertTrue(Cli.run("set", machine, "C.carrier=head").err().contains("next to"));
    }

    @ParameterizedTest
    @CsvSource({"90,false", "200,true"})
    void anEndlessAxisMeasuredOverPartOfItsTurnWarnsBeyondThat(double c, boolean warns) {
        Path errors = Repository.write(folder.resolve("errors.csv"), "error,position,value\nECC,0,0\nECC,100,50\n");
        String path = goTo(Vec3.ZERO, 30, 10) + goTo(Vec3.ZERO, 30, c / 2) + goTo(Vec3.ZERO, 30, c);
        Cli run = post(HEAD + path, machine("A.min=0"), "--errors", errors);
        assertEquals(warns, run.err().contains("beyond the measured range of ECC"), run.err());
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows-1252", "UTF-16"})
    void aLaserFileFromAGermanWindowsGivesTheSame(String encoding) throws IOException {
        Path file = Files.write(
                folder.resolve("x.rtl"),
                LASER.replace("File type", "Owner : Müller\r\nFile type")
                        .replace('.', ',')
                        .getBytes(encoding));
        withErrors("EXX=" + file + "@-100").object();
        assertTrue(text().contains("G0 X-0.006 Y0."), text());
    }
}
