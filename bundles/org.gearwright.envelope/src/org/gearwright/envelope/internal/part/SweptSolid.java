package org.gearwright.envelope.internal.part;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.grid.GridArea;
import org.gearwright.envelope.internal.part.SpaceSection.Place;
import org.gearwright.envelope.internal.part.SpaceSection.Zone;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.mesh.Chords;
import org.gearwright.geometry.internal.mesh.TriangleMesh;

/** The closed mesh of a gear that is known by two flanks and a blank: {@link SpaceSection}s from toe to heel, the teeth's ends, and the body. */
final class SweptSolid {
    /** Of the depth: how far under the root the teeth's ends go on before the body begins. */
    private static final double UNDER_ROOT = 0.1;

    private final int teeth;
    private final double pitch;
    private final SweptDivision division;
    private final TriangleMesh.Builder mesh = new TriangleMesh.Builder();

    /** A ring round the part: the places of one pitch, and the vertices of all. */
    private record Ring(List<Place> places, int[] vertices) {}

    private SweptSolid(int teeth, SweptDivision division) {
        this.teeth = teeth;
        this.division = division;
        pitch = 2 * Math.PI / teeth;
    }

    /** No facet leaves the shape by more than the tolerance. */
    static TriangleMesh of(int teeth, List<ToothFlank> flanks, Blank blank, GridArea gridArea, double tolerance) {
        double pitch = 2 * Math.PI / teeth;
        double radius = blank.outline().corners().stream()
                .mapToDouble(AxialPoint::radius)
                .max()
                .orElseThrow();
        SweptDivision division = SweptDivision.of(
                share -> new SpaceSection(flanks, blank.outline(), gridArea, share, pitch),
                teeth,
                Chords.forArc(radius, pitch, tolerance / 2),
                tolerance);
        TriangleMesh solid = new SweptSolid(teeth, division).build(blank, tolerance);
        return solid.volume() > 0 ? solid : solid.insideOut();
    }

    private TriangleMesh build(Blank blank, double tolerance) {
        List<SpaceSection> sections = division.sections();
        List<Ring> rings = sections.stream().map(this::ring).toList();
        for (int i = 1; i < rings.size(); i++) {
            wall(rings.get(i - 1).vertices, rings.get(i).vertices, true);
        }
        Ring toe = closeEnd(sections.get(0), rings.get(0), false);
        Ring heel = closeEnd(sections.get(sections.size() - 1), rings.get(rings.size() - 1), true);
        double lowest = Stream.of(toe, heel)
                .flatMap(ring -> ring.places.stream())
                .mapToDouble(Place::height)
                .min()
                .orElseThrow();
        body(blank.bodyLine(lowest - UNDER_ROOT), heel, toe, tolerance);
        return mesh.build();
    }

    private Ring ring(SpaceSection section) {
        List<Place> places = new ArrayList<>();
        division.chords()
                .forEach((zone, count) ->
                        IntStream.range(0, count).forEach(i -> places.add(section.at(zone, (double) i / count))));
        return new Ring(places, allRound(places.stream().map(section::point).toList()));
    }

    /** Bridges each tooth row by row, from its top down. Returns the ring of the last rows and the roots between them. */
    private Ring closeEnd(SpaceSection section, Ring ring, boolean heel) {
        int size = ring.places.size();
        int across = division.chords().get(Zone.TOP);
        int rows = division.chords().get(Zone.FLANK_UP) + division.chords().get(Zone.FILLET_UP);
        int[][] above = new int[teeth][];
        Arrays.setAll(above, tooth -> stretch(ring, tooth * size + size - across, across + 1));
        List<Place> inner = List.of();
        for (int row = 1; row <= rows; row++) {
            Place from = ring.places.get(size - across - row);
            Place to = ring.places.get(row).turned(pitch);
            inner = IntStream.range(1, across)
                    .mapToObj(i -> from.towards(to, (double) i / across))
                    .toList();
            int[] added = allRound(inner.stream().map(section::point).toList());
            for (int tooth = 0; tooth < teeth; tooth++) {
                int[] below = new int[across + 1];
                below[0] = ring.vertices[tooth * size + size - across - row];
                System.arraycopy(added, tooth * (across - 1), below, 1, across - 1);
                below[across] = ring.vertices[(tooth + 1) % teeth * size + row];
                wall(heel ? above[tooth] : below, heel ? below : above[tooth], false);
                above[tooth] = below;
            }
        }
        int onRoot = division.chords().get(Zone.ROOT);
        return new Ring(
                Stream.concat(ring.places.subList(rows, rows + onRoot + 1).stream(), inner.stream())
                        .toList(),
                IntStream.range(0, teeth)
                        .flatMap(tooth -> IntStream.concat(
                                Arrays.stream(stretch(ring, tooth * size + rows, onRoot)),
                                Arrays.stream(above[tooth], 0, across)))
                        .toArray());
    }

    /** A spiral turns the toe's ring against the heel's. The axis takes that up, or else the longest wall along it. */
    private void body(List<AxialPoint> line, Ring heel, Ring toe, double tolerance) {
        int twisted = IntStream.range(1, line.size())
                .boxed()
                .max(Comparator.comparingDouble(i -> Math.abs(
                                line.get(i).z() - line.get(i - 1).z())
                        - Math.abs(line.get(i).radius() - line.get(i - 1).radius())
                        - line.get(i).radius()))
                .orElseThrow();
        double radius =
                Math.max(line.get(twisted - 1).radius(), line.get(twisted).radius());
        int steps = radius == 0
                ? 1
                : Chords.forArc(
                        radius, toe.places.get(0).azimuth() - heel.places.get(0).azimuth(), tolerance / 12);
        int[] last = heel.vertices;
        for (int i = 0; i < line.size(); i++) {
            for (int step = i == twisted ? 1 : steps; step <= steps; step++) {
                double share = (double) step / steps;
                double turned = i < twisted ? 0 : share;
                AxialPoint place = step == steps ? line.get(i) : line.get(i - 1).towards(line.get(i), share);
                int[] next = place.radius() == 0
                        ? sameVertex(mesh.add(List.of(place.point())), last.length)
                        : allRound(IntStream.range(0, heel.places.size())
                                .mapToObj(k -> place.point()
                                        .turnedAboutZ(heel.places
                                                .get(k)
                                                .towards(toe.places.get(k), turned)
                                                .azimuth()))
                                .toList());
                wall(last, next, true);
                last = next;
            }
        }
        wall(last, toe.vertices, true);
    }

    private static int[] sameVertex(int vertex, int count) {
        return IntStream.generate(() -> vertex).limit(count).toArray();
    }

    private static int[] stretch(Ring ring, int first, int count) {
        return IntStream.range(first, first + count)
                .map(i -> ring.vertices[i % ring.vertices.length])
                .toArray();
    }

    private int[] allRound(List<Vec3> onePitch) {
        int count = teeth * onePitch.size();
        int first = mesh.add(IntStream.range(0, count)
                .mapToObj(i -> onePitch.get(i % onePitch.size()).turnedAboutZ(i / onePitch.size() * pitch))
                .toList());
        return IntStream.range(first, first + count).toArray();
    }

    /** A ring on the axis is one vertex, and gets no triangles of its own. */
    private void wall(int[] from, int[] to, boolean closed) {
        for (int i = 0; i < (closed ? from.length : from.length - 1); i++) {
            int next = (i + 1) % from.length;
            if (from[i] != from[next]) {
                mesh.triangle(from[i], from[next], to[next]);
            }
            if (to[i] != to[next]) {
                mesh.triangle(from[i], to[next], to[i]);
            }
        }
    }
}
