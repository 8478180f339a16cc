package org.gearwright.tests.contact;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gearwright.contact.internal.Contact;
import org.gearwright.contact.internal.Edge;
import org.gearwright.contact.internal.FlankPair;
import org.gearwright.contact.internal.GapMap;
import org.gearwright.contact.internal.MeshSide;
import org.gearwright.contact.internal.Misalignment;
import org.gearwright.contact.internal.Touch;
import org.gearwright.contact.internal.VhCheck;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.part.ToothedPair;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tests.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Against a separate implementation's results, and against brute force. */
class BevelContactTest {
    private static final Map<String, FlankPair> READY = new HashMap<>();

    private static FlankPair flanks(String name, MeshSide side) {
        return READY.computeIfAbsent(name + side, key -> new FlankPair(Pairs.bevel(name), side));
    }

    private static void assertPlace(double radius, double z, AxialPoint place, double tolerance) {
        assertEquals(radius, place.radius(), tolerance, place.toString());
        assertEquals(z, place.z(), tolerance, place.toString());
    }

    static Stream<String> rows() {
        return Repository.text(Path.of("src/test/resources/contact/contact.csv"))
                .lines()
                .filter(line -> !line.startsWith("#"))
                .skip(1);
    }

    @ParameterizedTest
    @MethodSource("rows")
    void theTableHolds(String row) {
        String[] cells = row.split(",");
        double[] n =
                Arrays.stream(cells, 2, 15).mapToDouble(Double::parseDouble).toArray();
        Contact contact = flanks(cells[0], MeshSide.valueOf(cells[1].toUpperCase(Locale.ROOT)))
                .contact(new Misalignment(n[0], n[1], n[2], Math.toRadians(n[3])));
        List<Touch> path = contact.motion().path();
        DoubleSummaryStatistics radii =
                contact.pattern().stream().mapToDouble(AxialPoint::radius).summaryStatistics();
        assertEquals(n[4], 1e6 * contact.transmissionError(), 1);
        assertPlace(n[5], n[6], contact.peak(), 0.2);
        assertPlace(n[7], n[8], path.get(0).onWheel(), 0.7);
        assertPlace(n[9], n[10], path.get(path.size() - 1).onWheel(), 0.7);
        assertEquals(n[11], radii.getMin(), 0.7);
        assertEquals(n[12], radii.getMax(), 0.7);
        assertEquals(cells[15].equals("yes"), contact.hasEdgeContact());
        assertFalse(contact.isLineContact());
    }

    /** The source goes on beyond the pinion's flank, where there is no ease-off here. It is given to 0.1 µm, from settings before rounding. */
    @ParameterizedTest
    @CsvSource({
        "duplex-8x43, 35.3 53.6 96.5 17.9 0 11.5 160.5 125.9 127.0",
        "spiral-14x39, 61.4 47.1 37.8 7.3 0 5.6 43.6 45.4 70.5"
    })
    void theEaseOffIsTheTables(String name, String values) {
        double[] expected = Arrays.stream(values.split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        GapMap map = flanks(name, MeshSide.DRIVE).contact(Misalignment.NONE).easeOff();
        double[] misses = IntStream.range(0, 9)
                .mapToDouble(i -> 1000 * (map.at(i / 3 / 2.0, i % 3 / 2.0) - map.at(0.5, 0.5)) - expected[i])
                .filter(Double::isFinite)
                .toArray();
        assertTrue(misses.length >= 4);
        assertArrayEquals(new double[misses.length], misses, 0.5);
    }

    @Test
    void aRightHandPinionRunsAsItsMirrorImage() {
        Model mirrored = ModelFiles.read(Pairs.example("duplex-8x43"));
        Attribute.named(mirrored, "hand").enter("right");
        Misalignment errors = new Misalignment(0.1, -0.05, 0.03, 0.0005);
        Contact left = flanks("duplex-8x43", MeshSide.DRIVE).contact(errors);
        Contact right = Pairs.contact(Pairs.of(mirrored), MeshSide.DRIVE, errors);
        assertEquals(left.transmissionError(), right.transmissionError(), 1e-8);
        assertPlace(left.peak().radius(), left.peak().z(), right.peak(), 0.01);
    }

    @Test
    void conjugatePairsHaveNoTransmissionError() {
        for (ToothedPair pair :
                List.of(Conjugates.spiralBevel(), Conjugates.hypoid(Pairs.bevel("duplex-8x43"), 25.4))) {
            for (MeshSide side : MeshSide.values()) {
                Contact contact = Pairs.contact(pair, side, Misalignment.NONE);
                System.out.println(
                        pair.pinion().teeth() + " teeth, " + side.key() + ": " + contact.transmissionError() + " rad");
                assertEquals(0, contact.transmissionError(), 1e-7);
                assertTrue(contact.isLineContact());
            }
        }
    }

    @Test
    void bruteForceAgreesWhereAnEdgeCarries() {
        Misalignment errors = new Misalignment(0.2, 0.3, -0.1, 0.001);
        FlankPair flanks = flanks("duplex-8x43", MeshSide.DRIVE);
        Contact contact = flanks.contact(errors);
        assertTrue(contact.edges().contains(Edge.WHEEL_TIP), contact.edges().toString());
        Sweep sweep = Pairs.assertSweepAgrees(flanks.pair(), contact, errors);
        assertPlace(sweep.peak().radius(), sweep.peak().z(), contact.peak(), 0.4);
    }

    @Test
    void bruteForceAgreesWhereTheKinkOfATopremCarries() {
        Model model = ModelFiles.read(Pairs.example("spiral-14x39"));
        Map.of("topremHeight", "2.8", "topremAngle", "2", "edgeRadius", "0.8")
                .forEach((name, value) ->
                        Attribute.named(model, "pinion.concave." + name).enter(value));
        ToothedPair pair = Pairs.of(model);
        Contact contact = Pairs.contact(pair, MeshSide.DRIVE, Misalignment.NONE);
        assertTrue(contact.transmissionError() > 60e-6, "without it, 57.2 µrad");
        Pairs.assertSweepAgrees(pair, contact, Misalignment.NONE);
    }

    @Test
    void anEdgeThatIsOnlyReachedAtTheHandoverIsToldApart() {
        assertEquals(
                Set.of(Edge.PINION_TIP),
                flanks("spiral-14x39", MeshSide.DRIVE)
                        .contact(Misalignment.NONE)
                        .grazedEdges());
    }

    @Test
    void theVhCheckTakesThePatternToBothEnds() {
        FlankPair flanks = flanks("spiral-14x39", MeshSide.DRIVE);
        VhCheck check = VhCheck.of(flanks, Misalignment.NONE);
        double height = flanks.contact(Misalignment.NONE).patternCentre()[1];
        assertArrayEquals(
                new double[] {0.25, height},
                flanks.contact(check.toe().from(Misalignment.NONE)).patternCentre(),
                0.001);
        assertArrayEquals(
                new double[] {0.75, height},
                flanks.contact(check.heel().from(Misalignment.NONE)).patternCentre(),
                0.001);
        assertTrue(
                check.heel().v() < 0 && check.heel().h() > 0, "in the table, E = -0.05 with P = 0.05 goes to the heel");
    }
}
