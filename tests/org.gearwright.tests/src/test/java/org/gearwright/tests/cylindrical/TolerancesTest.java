package org.gearwright.tests.cylindrical;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.gearwright.envelope.internal.involute.Teeth;
import org.gearwright.metrology.internal.iso.Item;
import org.gearwright.metrology.internal.iso.Standard;
import org.gearwright.tests.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TolerancesTest {
    @TempDir
    Path folder;

    /** A helix angle makes up the diameter where that is no multiple of the module. */
    @ParameterizedTest
    @CsvSource({
        "8, 141.340, 100, 5, 2013, 8.5 24 7.5 9.5 12 8.0 9.5 12 22",
        "8, 856.355, 100, 5, 2013, 9.0 35 8.0 9.5 12 9.0 11 14 32",
        "3, 100, 40, 5, 2013, 6.5 20 5.5 6.5 8.5 6.5 7.5 10 18",
        "2, 100, 20, 5, 2013, 6.0 19 4.9 6.0 8.0 6.0 6.5 9.0 17",
        "2, 100, 20, 6, 2013, 8.5 27 7.0 8.5 11 8.5 9.5 13 24",
        "0.5, 50, 10, 1, 2013, 1.3 4.1 1.1 1.3 1.7 1.4 1.5 2.0 3.7",
        "3, 100, 30, 5, 1995, 6.0 19 5.0 6.0 8.0 6.0 6.0 8.5 15"
    })
    void vectors(double module, double diameter, double width, int toleranceClass, int year, String expected) {
        int teeth = (int) (diameter / module);
        Path gear = Gears.file(
                folder,
                "gear",
                "module=" + module + " teeth=" + teeth + " faceWidth=" + width + " helixAngle="
                        + Math.toDegrees(Math.acos(teeth * module / diameter)));
        JsonObject found = Cli.json("tolerances", gear, "--class", toleranceClass, "--standard", "iso1328-" + year)
                .getAsJsonObject("tolerances_um");
        assertEquals(List.of("fp", "Fp", "fHa", "ffa", "Fa", "fHb", "ffb", "Fb", "Fr"), List.copyOf(found.keySet()));
        assertEquals(
                Arrays.stream(expected.split(" ")).map(Double::valueOf).toList(),
                found.asMap().values().stream().map(JsonElement::getAsDouble).toList());
    }

    @Test
    void unroundedValues() {
        Teeth teeth = Gears.body("module=0.5 teeth=100 faceWidth=10").teeth();
        assertArrayEquals(
                new double[] {5.25, 16.339087, 4.25, 5.275, 6.774077, 5.460351, 5.918, 8.052214, 14.705179},
                Item.CLASSED.stream()
                        .mapToDouble(item -> Standard.ISO1328_2013.unrounded(item, teeth, 5))
                        .toArray(),
                1e-6);
        assertEquals(5.5, Standard.ISO1328_2013.tolerance(Item.SINGLE_PITCH, teeth, 5));
        assertEquals(OptionalInt.of(5), Standard.ISO1328_2013.classOf(Item.SINGLE_PITCH, teeth, 5.5));
        assertEquals(OptionalInt.of(6), Standard.ISO1328_2013.classOf(Item.SINGLE_PITCH, teeth, -5.6));
    }

    @Test
    void nothingIsExtrapolated() {
        Cli.run("tolerances", Gears.file(folder, "gear", "module=0.3"), "--class", 5)
                .assertRefused("module", "0.5 to 70");
        Cli.run("tolerances", Gears.example("spur.gw"), "--class", 12).assertRefused("1 to 11");
    }
}
