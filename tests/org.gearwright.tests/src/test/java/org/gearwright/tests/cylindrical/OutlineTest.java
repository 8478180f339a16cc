package org.gearwright.tests.cylindrical;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Line2D;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.gearwright.envelope.internal.involute.FlankSide;
import org.gearwright.envelope.internal.involute.GearBody;
import org.gearwright.envelope.internal.involute.GearSolid;
import org.gearwright.envelope.internal.involute.Polar;
import org.gearwright.envelope.internal.involute.Teeth;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.mesh.TriangleMesh;
import org.gearwright.kind.cylindrical.internal.GearModels;
import org.gearwright.kind.cylindrical.internal.model.Gear;
import org.gearwright.tests.Cli;
import org.gearwright.tests.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutlineTest {
    @TempDir
    Path folder;

    @Property(tries = 200, seed = "4")
    void externalOutlinesAreClosedAndSimple(
            @ForAll @IntRange(min = 6, max = 400) int teeth,
            @ForAll @DoubleRange(min = -0.2, max = 0.9) double shift,
            @ForAll @DoubleRange(min = -45, max = 45) double helix,
            @ForAll @DoubleRange(min = 14.5, max = 28) double angle,
            @ForAll @DoubleRange(min = 0, max = 0.5) double corner) {
        assertSimple(Gears.body("teeth=" + teeth + " profileShift=" + shift + " helixAngle=" + helix + " pressureAngle="
                + angle + " toolTipRadius=" + corner + " tipRelief=0.02"));
    }

    @Property(tries = 100, seed = "5")
    void internalOutlinesAreClosedAndSimple(
            @ForAll @IntRange(min = 20, max = 400) int teeth,
            @ForAll @DoubleRange(min = -0.3, max = 0.5) double shift,
            @ForAll @DoubleRange(min = -45, max = 45) double helix,
            @ForAll @DoubleRange(min = 0, max = 0.5) double corner) {
        assertSimple(Gears.body("internal=true teeth=" + teeth + " profileShift=" + shift + " helixAngle=" + helix
                + " toolTipRadius=" + corner));
    }

    @Test
    void undercutKeepsTheRootRadiusAndNoCountGivesSpikes() {
        for (int teeth = 6; teeth <= 400; teeth++) {
            GearBody body = Gears.body("module=2 teeth=" + teeth);
            DoubleSummaryStatistics radii =
                    assertSimple(body).stream().mapToDouble(Vec3::radius).summaryStatistics();
            assertEquals(teeth - 2.5, radii.getMin(), 1e-9);
            assertEquals(teeth + 2, radii.getMax(), 1e-9);
            // The limit is 2 / sin²(20°) = 17.1 teeth.
            assertEquals(
                    teeth <= 17, GearModels.form(Gears.gear("teeth=" + teeth)).isUndercut());
        }
    }

    @Test
    void undercutAndSmallToolTipsNeedNoTuningOfPoints() {
        for (double tolerance : new double[] {1, 0.01, 0.00001}) {
            assertSimple(Gears.body("teeth=40 pressureAngle=12"), tolerance);
            assertSimple(Gears.body("teeth=15 toolTipRadius=0.1"), tolerance);
        }
    }

    @Test
    void sixSmallTeethGetTheirTrueUndercut() {
        assertTouchedButNotCutByTheRack(6, 0.5, 0, 0);
    }

    @ParameterizedTest
    @CsvSource({"30, 1, 30, 0", "9, 3, -25, -0.2", "40, 2, 0, 1.1"})
    void rackAndGearAgreeOnTheNormalModule(int teeth, double module, double helix, double shift) {
        assertTouchedButNotCutByTheRack(teeth, module, helix, shift);
    }

    /** Rolls the rack past each point by brute force, with no equation of meshing. */
    private static void assertTouchedButNotCutByTheRack(int teeth, double module, double helix, double shift) {
        GearBody body =
                Gears.body("teeth=" + teeth + " module=" + module + " helixAngle=" + helix + " profileShift=" + shift);
        double cosHelix = Math.cos(Math.toRadians(helix));
        double radius = teeth * module / 2 / cosHelix;
        double angle = Math.toRadians(20);
        double corner = 0.38 * module;
        double centreHeight = (shift - 1.25) * module + corner;
        double centreAside =
                Math.PI * module / 4 - (1.25 * module - corner) * Math.tan(angle) - corner / Math.cos(angle);
        for (Polar place : body.section().halfPitch(0.001).apply(0)) {
            double nearest = Double.MAX_VALUE;
            for (double turn = -1.5; turn < 1.5; turn += 1e-4) {
                double up = place.radius() * Math.cos(place.angle() + turn) - radius - centreHeight;
                double aside = Math.abs(place.radius() * Math.sin(place.angle() + turn) - radius * turn) * cosHelix
                        - centreAside;
                boolean byCorner = aside > 0 && aside * Math.sin(angle) + up * Math.cos(angle) < 0;
                nearest = Math.min(
                        nearest,
                        (byCorner
                                        ? Math.hypot(up, aside)
                                        : Math.max(-up, aside * Math.cos(angle) - up * Math.sin(angle)))
                                - corner);
            }
            if (place.radius() < body.tipRadius() - 1e-9) {
                assertEquals(0, nearest, 1e-6, "at " + place);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"0", "-0.4", "1.2"})
    void anInternalRootIsWhatTheCuttersCornerSweeps(double shift) {
        GearBody body =
                Gears.body("internal=true module=2 teeth=60 cutterTeeth=30 toolTipRadius=0.1 profileShift=" + shift);
        double angle = Math.toRadians(20);
        double centre = 30 + 2 * (1.25 - shift) - 0.2;
        double base = 30 * Math.cos(angle);
        double centreAngle = (Math.PI / 2 - 2 * shift * Math.tan(angle)) / 30
                + Gears.involute(angle)
                - 0.2 / base
                - Gears.involute(Math.acos(base / centre));
        List<Polar> fillet = body.section().halfPitch(0.0001).apply(0).stream()
                .filter(place ->
                        place.radius() >= body.rootEndRadius() - 1e-9 && place.radius() < body.rootRadius() - 1e-9)
                .toList();
        assertTrue(fillet.size() > 4);
        for (Polar place : fillet) {
            double nearest = IntStream.range(-30_000, 30_000)
                    .mapToDouble(i -> i * 2e-5)
                    .map(turn -> new Vec3(centre, 0, 0)
                            .turnedAboutZ(centreAngle + turn)
                            .plus(new Vec3(30, 0, 0))
                            .turnedAboutZ(-turn / 2)
                            .distanceTo(place.point()))
                    .min()
                    .orElseThrow();
            assertEquals(0.2, nearest, 1e-6);
        }
        assertEquals(
                body.teeth().halfSpaceAngle(body.teeth().rollAt(body.rootEndRadius())),
                fillet.get(fillet.size() - 1).angle(),
                1e-10);
    }

    @ParameterizedTest
    @CsvSource({
        "gear, teeth=6 module=0.5 faceWidth=3",
        "gear, teeth=17 helixAngle=-30 boreDiameter=12 crowning=0.05 tipRelief=0.03",
        "gear, teeth=20 internal=true helixAngle=15",
        "gear, teeth=10 profileShift=0.9 crowning=0.02",
        "mould-cavity, teeth=8 helixAngle=10 axialShrinkage=1"
    })
    void stlIsWatertightAndHasTheSectionsVolume(String kind, String assignments) throws IOException {
        Path stl = folder.resolve("gear.STL");
        Cli.json("export", Gears.file(folder, kind, assignments), "-o", stl);
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(stl)).order(ByteOrder.LITTLE_ENDIAN);
        assertEquals(84 + 50 * bytes.getInt(80), bytes.limit());
        Set<List<Vec3>> edges = new HashSet<>();
        double volume = 0;
        for (int at = 84; at < bytes.limit(); at += 50) {
            List<Vec3> corners = IntStream.of(at + 12, at + 24, at + 36)
                    .mapToObj(i -> new Vec3(bytes.getFloat(i), bytes.getFloat(i + 4), bytes.getFloat(i + 8)))
                    .toList();
            assertEquals(3, Set.copyOf(corners).size());
            IntStream.range(0, 3)
                    .forEach(i -> assertTrue(edges.add(List.of(corners.get(i), corners.get((i + 1) % 3)))));
            volume += corners.get(0).dot(corners.get(1).cross(corners.get(2))) / 6;
        }
        assertTrue(edges.stream().allMatch(edge -> edges.contains(List.of(edge.get(1), edge.get(0)))));
        GearBody body = GearModels.body((Gear) Gears.model(kind, assignments));
        // A parabola has its mean value at 1/sqrt(12) of the width.
        List<Vec3> section = body.allRound(
                body.pitch(body.section().halfPitch(1e-4).apply(body.teeth().faceWidth() / Math.sqrt(12)), 0));
        double area = IntStream.range(0, section.size())
                .mapToDouble(i -> section.get(i)
                                .cross(section.get((i + 1) % section.size()))
                                .z()
                        / 2)
                .sum();
        assertEquals(
                Math.abs(area - Math.PI * Math.pow(body.backRadius(), 2))
                        * body.teeth().faceWidth(),
                volume,
                0.004 * volume);
    }

    @Test
    void dxfSvgAndCsvHoldTheSameClosedOutlines() throws Exception {
        for (String format : List.of("dxf", "svg", "csv")) {
            Cli.json("export", Gears.example("spur.gw"), "-o", folder.resolve("spur." + format));
        }
        List<String[]> csv = Repository.text(folder.resolve("spur.csv"))
                .lines()
                .skip(1)
                .map(line -> line.split(","))
                .toList();
        String dxf = Repository.text(folder.resolve("spur.dxf"));
        List<MatchResult> vertices = Pattern.compile("VERTEX\r\n8\r\n\\w+\r\n10\r\n(.*)\r\n20\r\n(.*)\r\n")
                .matcher(dxf)
                .results()
                .toList();
        org.w3c.dom.Document svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("spur.svg").toFile());
        String path = svg.getElementsByTagName("path")
                .item(0)
                .getAttributes()
                .getNamedItem("d")
                .getNodeValue();
        assertEquals(csv.size(), vertices.size());
        assertEquals(
                2,
                Pattern.compile("POLYLINE[^V]*\n70\r\n1\r\n")
                        .matcher(dxf)
                        .results()
                        .count());
        double widest = csv.stream()
                .mapToDouble(row -> Double.parseDouble(row[1]))
                .max()
                .orElseThrow();
        assertEquals(
                2 * widest + 2,
                Double.parseDouble(
                        svg.getDocumentElement().getAttribute("width").split("mm")[0]),
                1e-5);
        assertTrue(path.endsWith("Z") && dxf.endsWith("EOF\r\n"));
        for (int i : new int[] {7, 100}) {
            assertEquals(
                    Double.parseDouble(csv.get(i)[2]),
                    Double.parseDouble(vertices.get(i).group(2)),
                    1e-6);
            assertEquals(
                    -Double.parseDouble(csv.get(i)[2]),
                    Double.parseDouble(path.split(" L")[i].split(",")[1]),
                    1e-6);
        }
    }

    @Test
    void facetsOfAHelicalFlankStayWithinTheTolerance() {
        GearBody body = Gears.body("teeth=20 helixAngle=35 crowning=0.04 boreDiameter=10");
        TriangleMesh mesh = GearSolid.of(body, 0.01);
        Teeth teeth = body.teeth();
        DoubleSummaryStatistics heights = IntStream.range(0, mesh.triangleCount())
                .mapToObj(i -> mesh.corner(i, 0).plus(mesh.corner(i, 2)).times(0.5))
                .filter(point -> Math.abs(point.z()) < 9.99
                        && point.radius() > body.rootEndRadius()
                        && point.radius() < body.tipRadius() - 0.05)
                .mapToDouble(
                        point -> teeth.heightOverInvolute(FlankSide.LEFT, point) + 0.04 * point.z() * point.z() / 100)
                .filter(height -> Math.abs(height) < 0.5)
                .summaryStatistics();
        assertTrue(heights.getCount() > 100 && heights.getMin() > -0.01 && heights.getMax() < 0.01, heights.toString());
    }

    @Test
    void chordsStayWithinTheTolerance() {
        GearBody body = Gears.body("teeth=11 module=4");
        List<Polar> coarse = body.section().halfPitch(0.001).apply(0);
        for (Polar exact : body.section().halfPitch(1e-6).apply(0)) {
            assertTrue(IntStream.range(1, coarse.size())
                    .anyMatch(i -> Line2D.ptSegDist(
                                    coarse.get(i - 1).point().x(),
                                    coarse.get(i - 1).point().y(),
                                    coarse.get(i).point().x(),
                                    coarse.get(i).point().y(),
                                    exact.point().x(),
                                    exact.point().y())
                            <= 0.001));
        }
    }

    private static List<Vec3> assertSimple(GearBody body) {
        return assertSimple(body, 0.002);
    }

    /** Every pitch is the same, so one is checked against itself and both neighbours, across the outline's closing edge. */
    private static List<Vec3> assertSimple(GearBody body, double tolerance) {
        List<Vec3> points = body.outlines(tolerance).get(0).points();
        int pitch = points.size() / body.teeth().count();
        IntFunction<Vec3> at = i -> points.get(Math.floorMod(i, points.size()));
        for (int i = -1; i < pitch; i++) {
            Vec3 from = at.apply(i);
            Vec3 to = at.apply(i + 1);
            assertTrue(from.distanceTo(to) > 0
                    && from.distanceTo(to) < 2.5 * body.teeth().normalModule());
            for (int j = -pitch; j < 2 * pitch; j++) {
                assertFalse(Math.abs(i - j) > 1 && crosses(from, to, at.apply(j), at.apply(j + 1)), "edges cross");
            }
        }
        assertEquals(
                2 * Math.PI,
                IntStream.range(0, points.size())
                        .mapToDouble(i -> Math.IEEEremainder(
                                at.apply(i + 1).azimuth() - at.apply(i).azimuth(), 2 * Math.PI))
                        .sum(),
                1e-8);
        return points;
    }

    private static boolean crosses(Vec3 a, Vec3 b, Vec3 c, Vec3 d) {
        return Line2D.linesIntersect(a.x(), a.y(), b.x(), b.y(), c.x(), c.y(), d.x(), d.y());
    }
}
