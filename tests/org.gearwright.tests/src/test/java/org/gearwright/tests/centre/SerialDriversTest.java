package org.gearwright.tests.centre;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import org.gearwright.base.internal.InputException;
import org.gearwright.devices.internal.DeviceFault.Cause;
import org.gearwright.devices.internal.DriverProfile;
import org.gearwright.devices.internal.Gauge;
import org.gearwright.devices.internal.HeadAngles;
import org.gearwright.devices.internal.Sensor;
import org.gearwright.devices.lutron.internal.LutronFrames;
import org.gearwright.devices.lutron.internal.LutronMeter;
import org.gearwright.devices.phc10.internal.Phc10Head;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
class SerialDriversTest {
    private static final String ROOM_20_3 = "\u000241010100000203\r";

    @TempDir
    Path folder;

    private static void awaitValue(Sensor meter, Gauge gauge, double value) {
        Centres.await(
                gauge + " = " + value,
                () -> meter.latest(gauge)
                        .filter(sample -> Math.abs(sample.value() - value) < 1e-4)
                        .isPresent());
    }

    private static DriverProfile headProfile(String text) {
        return new DriverProfile(Phc10Head.PROFILE, text);
    }

    @Test
    void theThermometerReadsSplitFramesBetweenJunkAndNoticesUnplugging() throws IOException {
        try (Terminal terminal = new Terminal(folder.resolve("tm946"));
                LutronMeter meter = LutronMeter.thermometer(terminal.port())) {
            terminal.trickle("0203\r\u00ff\u0000" + ROOM_20_3 + "\u00024201010" + "\u000242011200000125\r"
                    + "\u0002\u0002junk\r");
            terminal.send("\u000243020100000770\r" + "\u0002440101\u0018\u0018\u0018\u0018\u0018\u0018\u0018\u0018\r"
                    + "\u000244990100000555\r" + "\u000241010100000204\r");
            awaitValue(meter, Gauge.ROOM, 20.4);
            awaitValue(meter, Gauge.X_AXIS, -1.25);
            awaitValue(meter, Gauge.C_AXIS, 25);
            assertEquals(Optional.empty(), meter.latest(Gauge.PART));
            assertEquals(Optional.empty(), meter.failure());

            terminal.close();
            Centres.await("the lost link", () -> meter.failure().isPresent());
        }
    }

    @Test
    void thePressureMeterConvertsItsUnitsByAnEditableTable() throws IOException {
        try (Terminal terminal = new Terminal(folder.resolve("ps9302"));
                LutronMeter meter = LutronMeter.pressureMeter(
                        terminal.port(), new DriverProfile(LutronMeter.PRESSURE_PROFILE, "kgcm2 = B2"))) {
            terminal.trickle("\u000241220200000612\r");
            awaitValue(meter, Gauge.AIR, 6.12);
            terminal.send("\u000241230000000100\r");
            awaitValue(meter, Gauge.AIR, 6.89476);
            terminal.send("\u000241B20000000005\r");
            awaitValue(meter, Gauge.AIR, 4.90333);
        }
    }

    @Test
    void aWholeFrameAfterAnyNoiseIsRead() {
        Random random = new Random(3);
        LutronFrames frames = new LutronFrames();
        for (int trial = 0; trial < 5000; trial++) {
            byte[] noise = new byte[random.nextInt(40)];
            random.nextBytes(noise);
            frames.accept(noise);
            frames.accept(Centres.mutated(ROOM_20_3, random).getBytes(StandardCharsets.ISO_8859_1));
            int split = random.nextInt(ROOM_20_3.length());
            assertEquals(List.of(), frames.accept(ROOM_20_3.substring(0, split).getBytes(StandardCharsets.US_ASCII)));
            assertEquals(
                    List.of(new LutronFrames.Frame(1, "01", OptionalDouble.of(20.3))),
                    frames.accept(ROOM_20_3.substring(split).getBytes(StandardCharsets.US_ASCII)));
        }
    }

    @Test
    void theHeadIndexesThroughJunkAndParityBitsAndNoticesUnplugging() throws IOException {
        SimulatedPhc10 controller = new SimulatedPhc10();
        try (Terminal terminal = new Terminal(folder.resolve("phc10"))) {
            terminal.answer(command -> "~?\u0000\r" + controller.apply(command).replace('V', (char) ('V' | 0x80)));
            try (Phc10Head head = new Phc10Head(terminal.port(), headProfile(""))) {
                assertEquals(HeadAngles.DOWN, head.angles());
                head.index(new HeadAngles(90, -7.5));
                head.index(new HeadAngles(7.5, 180));
                assertEquals(List.of("S", "A90.0", "B-7.5", "U", "A7.5", "B180.0", "U"), controller.heard);
                terminal.close();
                Centres.assertFault(Cause.LINK_LOST, () -> head.index(HeadAngles.DOWN));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"OA90.0B0.0,obstructed", "A82.5B0.0,stands at A82.5", "X,answers 'X'", "A91.0B0.0,cannot have"})
    void aMoveCountsOnlyIfTheStatusConfirmsIt(String reply, String message) throws IOException {
        SimulatedPhc10 controller = new SimulatedPhc10();
        try (Terminal terminal = new Terminal(folder.resolve("phc10"))) {
            terminal.answer(command -> command.equals("GO") ? reply + "\r" : controller.apply(command));
            try (Phc10Head head = new Phc10Head(terminal.port(), headProfile("move = GO  # this controller's word"))) {
                String fault = Centres.assertFault(Cause.REFUSED, () -> head.index(new HeadAngles(90, 0)))
                        .getMessage();
                assertTrue(fault.contains(message), fault);
            }
        }
    }

    @Test
    void silenceMissingPortsAndBadProfilesAreNamed() throws IOException {
        try (Terminal terminal = new Terminal(folder.resolve("phc10"))) {
            assertTrue(Centres.assertFault(
                            Cause.LINK_LOST, () -> new Phc10Head(terminal.port(), headProfile("timeoutSeconds = 0,2")))
                    .getMessage()
                    .contains("does not answer"));
        }
        Centres.assertFault(
                Cause.LINK_LOST,
                () -> LutronMeter.thermometer(folder.resolve("missing").toString()));
        assertTrue(assertThrows(InputException.class, () -> headProfile("\nmvoe = U"))
                .getMessage()
                .startsWith("line 2: 'mvoe = U'"));
    }
}
