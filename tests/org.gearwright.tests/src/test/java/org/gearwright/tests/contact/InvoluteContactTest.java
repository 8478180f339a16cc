package org.gearwright.tests.contact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.gearwright.base.internal.Decimals;
import org.gearwright.contact.internal.Backlash;
import org.gearwright.contact.internal.Contact;
import org.gearwright.contact.internal.FlankPair;
import org.gearwright.contact.internal.MeshSide;
import org.gearwright.contact.internal.Misalignment;
import org.gearwright.contact.internal.Touch;
import org.gearwright.envelope.internal.part.ToothedPair;
import org.gearwright.envelope.internal.part.ToothedPart;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.solve.Bisection;
import org.gearwright.tasks.internal.part.Part;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cylindrical and face pairs, against closed forms and brute force. */
class InvoluteContactTest {
    private static final double PRESSURE_ANGLE = Math.toRadians(20);

    /** Of the default wheel: 40 teeth of module 2. */
    private static final double BASE_RADIUS = 40 * Math.cos(PRESSURE_ANGLE);

    @ParameterizedTest
    @CsvSource({
        "gear-pair, true",
        "gear-pair helixAngle=20, true",
        "gear-pair internal=true pinion.teeth=20 wheel.teeth=61, true",
        "gear-pair internal=true pinion.teeth=20 wheel.teeth=61 helixAngle=-15, true",
        "face-pair pinion.teeth=23, true",
        "face-pair, false"
    })
    void aConjugatePairHasNoTransmissionErrorAndItsBacklash(String words, boolean isLine) {
        ToothedPair pair = Pairs.of(words + " backlash=0.08");
        List<Contact> sides = Arrays.stream(MeshSide.values())
                .map(side -> Pairs.contact(pair, side, Misalignment.NONE))
                .toList();
        for (Contact contact : sides) {
            assertEquals(0, contact.transmissionError(), 1e-7);
            assertEquals(isLine, contact.isLineContact());
            assertTrue(contact.hasEdgeContact(), "without relief the contact runs out to the tips");
        }
        assertEquals(0.08, Backlash.of(sides.get(0), sides.get(1)).normal(), 1e-5);
        assertEquals(
                0,
                Math.IEEEremainder(
                        sides.get(0).motion().peak().lead(), pair.wheel().pitchAngle()),
                1e-7,
                "the pair is mounted in contact");
    }

    /** Involutes are conjugate at any centre distance, and their backlash follows from the working pressure angle. */
    @Test
    void randomPairsStayConjugateAsTheyAreMovedApart() {
        Random random = new Random(15);
        for (int i = 0; i < 5; i++) {
            int pinion = 19 + random.nextInt(15);
            int wheel = 30 + random.nextInt(80);
            int helix = random.nextInt(61) - 30;
            double apart = 0.2 * random.nextDouble();
            ToothedPair pair = Pairs.of("gear-pair wheel.faceWidth=16 pinion.teeth=" + pinion + " wheel.teeth=" + wheel
                    + " helixAngle=" + helix);
            Misalignment errors = new Misalignment(apart, random.nextGaussian(), random.nextGaussian(), 0);
            Contact drive = Pairs.contact(pair, MeshSide.DRIVE, errors);
            double before = Math.atan(Math.tan(PRESSURE_ANGLE) / Math.cos(Math.toRadians(helix)));
            double distance = (pinion + wheel) / Math.cos(Math.toRadians(helix));
            double after = Math.acos(distance * Math.cos(before) / (distance + apart));
            assertEquals(0, drive.transmissionError(), 1e-7);
            assertEquals(
                    2.0 * (pinion + wheel) / wheel * (Math.tan(after) - after - Math.tan(before) + before),
                    Backlash.of(drive, Pairs.contact(pair, MeshSide.COAST, errors))
                            .angle(),
                    1e-7);
        }
    }

    @Test
    void aSpurPathRunsFromTheWheelsTipToThePinions() {
        List<Touch> path = Pairs.contact(Pairs.of("gear-pair pinion.teeth=24"), MeshSide.DRIVE, Misalignment.NONE)
                .motion()
                .path();
        double baseRadius = 24 * Math.cos(PRESSURE_ANGLE);
        double length = Math.sqrt(26 * 26 - baseRadius * baseRadius)
                + Math.sqrt(42 * 42 - BASE_RADIUS * BASE_RADIUS)
                - 64 * Math.sin(PRESSURE_ANGLE);
        assertEquals(42, path.get(0).onWheel().radius(), 1e-3);
        assertEquals(26, path.get(path.size() - 1).onPinion().radius(), 1e-3);
        assertEquals(
                length,
                baseRadius * (path.get(path.size() - 1).roll() - path.get(0).roll()),
                0.02);
    }

    /** The pinion's end at +z moves to +y, into the wheel's tooth, by z alpha. */
    @Test
    void aSkewedSpurPairBearsOnOneEnd() {
        double skew = 0.002;
        Contact contact =
                Pairs.contact(Pairs.of("gear-pair backlash=0.1"), MeshSide.DRIVE, new Misalignment(0, 0, 0, skew));
        double gapPerLength = skew * Math.cos(PRESSURE_ANGLE);
        assertEquals(10, contact.peak().z(), 0.05);
        assertFalse(contact.isLineContact());
        assertEquals(0.00635 / gapPerLength / 20, contact.patternLength(), 0.005);
        assertEquals(
                10 * gapPerLength,
                contact.easeOff().at(0.25, 0.6) - contact.easeOff().at(0.75, 0.6),
                1e-4);
    }

    /** The pinion's relief starts where a base pitch less a millimetre of the path is still to come: 1 mm of it carries alone. */
    @Test
    void aLongTipReliefGivesItsDepthAtTheHandover() {
        ToothedPair pair = Pairs.of("gear-pair pinion.teeth=24");
        double baseRadius = 24 * Math.cos(PRESSURE_ANGLE);
        double tipRoll = Math.sqrt(26 * 26 - baseRadius * baseRadius);
        double entryRoll = 64 * Math.sin(PRESSURE_ANGLE) - Math.sqrt(42 * 42 - BASE_RADIUS * BASE_RADIUS);
        double length = tipRoll - (entryRoll + 2 * Math.PI * Math.cos(PRESSURE_ANGLE) - 1);
        ToothedPart relieved = Part.of(Pairs.model("gear tipRelief=0.001 tipReliefLength=" + Decimals.exact(length)))
                .toothed();
        Contact contact = Pairs.contact(
                new ToothedPair(relieved, pair.wheel(), pair.pinionMount(), pair.wheelMount(), -1),
                MeshSide.DRIVE,
                Misalignment.NONE);
        // The next pair's tip corner meets the pinion before the line of action does: its gap is that of an involute
        // through it.
        Vec3 wheelCentre = new Vec3(baseRadius + BASE_RADIUS, 64 * Math.sin(PRESSURE_ANGLE), 0);
        DoubleUnaryOperator cornerGap = early -> {
            Vec3 corner = new Vec3(baseRadius, entryRoll, 0)
                    .minus(wheelCentre)
                    .turnedAboutZ(early / BASE_RADIUS)
                    .plus(wheelCentre);
            double pressure = Math.acos(baseRadius / corner.radius());
            return baseRadius * (Math.tan(pressure) - pressure + corner.azimuth()) - (entryRoll - early);
        };
        double early = Bisection.boundary(tried -> cornerGap.applyAsDouble(tried) < 0.001 * (1 - tried) / length, 0, 1);
        assertEquals(0.001 * (1 - early) / length / BASE_RADIUS, contact.transmissionError(), 2e-8);
    }

    @Test
    void aFacePairTouchesOnItsPitchCircleAndStaysConjugateWhenMisaligned() {
        FlankPair flanks = new FlankPair(Pairs.of("face-pair"), MeshSide.DRIVE);
        assertEquals(48 * 3.9 / 2, flanks.contact(Misalignment.NONE).peak().radius(), 0.05);
        assertEquals(
                0, flanks.contact(new Misalignment(0.03, 0.2, -0.03, 0.0002)).transmissionError(), 1e-7);
    }

    @ParameterizedTest
    @CsvSource({
        "gear-pair helixAngle=20 backlash=0.1, COAST",
        "face-pair pinion.crowning=0.01 pinion.tipRelief=0.02 pinion.tipReliefLength=8, DRIVE"
    })
    void bruteForceAgrees(String words, MeshSide side) {
        ToothedPair pair = Pairs.of(words);
        Misalignment errors = new Misalignment(0.02, 0.1, 0.02, 0.0002);
        Pairs.assertSweepAgrees(pair, Pairs.contact(pair, side, errors), errors);
    }
}
