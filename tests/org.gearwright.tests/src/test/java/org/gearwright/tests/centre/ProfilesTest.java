package org.gearwright.tests.centre;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.gearwright.base.internal.InputException;
import org.gearwright.devices.internal.DriverProfile;
import org.gearwright.devices.lutron.internal.LutronMeter;
import org.gearwright.devices.mccl.internal.McclCard;
import org.gearwright.devices.phc10.internal.Phc10Head;
import org.gearwright.tasks.centre.internal.ProbeCalibration;
import org.gearwright.tests.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Drivers' settings as people type them. A bad one is refused before its port is opened. */
class ProfilesTest {
    @TempDir
    Path folder;

    private static DriverProfile card(String text) {
        return new DriverProfile(McclCard.PROFILE, text);
    }

    private static void assertRefused(String part, org.junit.jupiter.api.function.Executable action) {
        String message = assertThrows(InputException.class, action).getMessage();
        assertTrue(message.contains(part), message);
    }

    @Test
    void quotesAndDecimalCommasAreRead() {
        assertEquals("V5.10", card("version = \"V5.10\"").text("version"));
        assertArrayEquals(
                new double[] {-12.5, 277.778, 395, 0.125},
                card("homePosition = '-12,5 277.778 395.000 0,125'").numbers("homePosition", 4, -1e4, 1e4));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"10,000", "10.000"})
    void aNumberThatMayHaveThousandsIsRefused(String counts) {
        assertRefused(
                "means 10 or 10000",
                () -> new McclCard(folder.resolve("none.so"), card("countsPerUnit = 500 500 500 " + counts), 50));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "faultFlags = O, F, D|capitals",
                "faultFlags = o f d|capitals",
                "faultFlags = OFD|capitals",
                "refusals = I,C|between spaces",
                "stopBits = 1.5|whole"
            })
    void aHeadSettingThatWouldBeMisreadIsRefused(String line, String part) {
        assertRefused(
                part,
                () -> new Phc10Head(folder.resolve("none").toString(), new DriverProfile(Phc10Head.PROFILE, line)));
    }

    @Test
    void aUnitCodeThatNoFrameCanHoldIsRefused() {
        assertRefused(
                "psi is '3'",
                () -> LutronMeter.pressureMeter(
                        folder.resolve("none").toString(), new DriverProfile(LutronMeter.PRESSURE_PROFILE, "psi = 3")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"0,0,0", "0.2,0.2,0"})
    void aProbeMapThatIsBlindAlongZIsRefused(String third) {
        Path map = Repository.write(
                folder.resolve("map.csv"),
                "term,x,y,z\na,0.2,0,0\nb,0,0.2,0\nc," + third
                        + "\naa,0,0,0\nbb,0,0,0\ncc,0,0,0\naaa,0,0,0\nbbb,0,0,0\nccc,0,0,0\n");
        assertRefused("do not span", () -> ProbeCalibration.readMap(map));
    }
}
