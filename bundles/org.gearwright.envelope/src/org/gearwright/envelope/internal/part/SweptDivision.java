package org.gearwright.envelope.internal.part;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.gearwright.base.internal.InputException;
import org.gearwright.envelope.internal.part.SpaceSection.Zone;
import org.gearwright.geometry.internal.Vec3;

/**
 * How finely a swept solid is divided. Every facet is tried at its middle and at those of its edges, and the steps are refined until
 * all are within the tolerance. Throws if that takes more than two million points.
 *
 * @param sections from toe to heel
 * @param chords across each zone; none for a fillet that is a sharp corner
 */
record SweptDivision(List<SpaceSection> sections, Map<Zone, Integer> chords) {
    private static final int MOST_VERTICES = 2_000_000;
    private static final int FIRST_SECTIONS = 6;
    private static final double NO_LENGTH_MM = 1e-3;

    /** The middles are not quite the worst places. */
    private static final double MARGIN = 0.7;

    /** The worst distances from the surface, of edges along the face, of those across it, and of diagonals. */
    private record Errors(double along, double across, double diagonal) {}

    /** {@code topChords} is the least for the top land, whose division the teeth's ends and the body share. */
    static SweptDivision of(DoubleFunction<SpaceSection> sectionAt, int teeth, int topChords, double tolerance) {
        double allowed = MARGIN * tolerance;
        int steps = FIRST_SECTIONS;
        Map<Zone, Integer> chords = new EnumMap<>(Zone.class);
        Arrays.stream(Zone.values()).forEach(zone -> chords.put(zone, zone == Zone.TOP ? topChords : 2));
        while ((long) teeth
                        * steps
                        * chords.values().stream().mapToLong(Integer::longValue).sum()
                <= MOST_VERTICES) {
            int halves = 2 * steps;
            List<SpaceSection> fine = IntStream.rangeClosed(0, halves)
                    .mapToObj(i -> sectionAt.apply((double) i / halves))
                    .toList();
            if (fine.stream()
                    .allMatch(section -> isCorner(section, Zone.FILLET_DOWN) && isCorner(section, Zone.FILLET_UP))) {
                chords.putAll(Map.of(Zone.FILLET_DOWN, 0, Zone.FILLET_UP, 0));
            }
            Map<Zone, Integer> tried = new EnumMap<>(chords);
            double alongExcess = 0;
            for (Zone zone : Zone.values()) {
                Errors errors = errors(fine, zone, tried.get(zone));
                if (Math.max(errors.diagonal, Math.max(errors.along, errors.across)) > allowed) {
                    // A diagonal adds the twist to both bows, and all three fall with the square of the step.
                    alongExcess =
                            Math.max(alongExcess, Math.max(errors.along, errors.diagonal - errors.across) / allowed);
                    chords.put(
                            zone,
                            refined(
                                    tried.get(zone),
                                    Math.max(errors.across, errors.diagonal - errors.along) / allowed));
                }
            }
            if (alongExcess <= 0.5 && chords.equals(tried)) {
                return new SweptDivision(
                        IntStream.rangeClosed(0, steps)
                                .mapToObj(i -> fine.get(2 * i))
                                .toList(),
                        chords);
            }
            steps = refined(steps, alongExcess);
            // The teeth's ends are bridged from one side to the other.
            matchUp(chords, Zone.FLANK_DOWN, Zone.FLANK_UP);
            matchUp(chords, Zone.FILLET_DOWN, Zone.FILLET_UP);
        }
        throw new InputException(
                "the solid would have more than " + MOST_VERTICES + " points; give a larger tolerance");
    }

    private static int refined(int steps, double excess) {
        return excess <= 0.5 ? steps : (int) Math.ceil(steps * Math.max(1.15, Math.sqrt(1.5 * excess)));
    }

    private static void matchUp(Map<Zone, Integer> chords, Zone one, Zone other) {
        int most = Math.max(chords.get(one), chords.get(other));
        chords.putAll(Map.of(one, most, other, most));
    }

    private static boolean isCorner(SpaceSection section, Zone zone) {
        return section.point(section.at(zone, 0)).distanceTo(section.point(section.at(zone, 1))) < NO_LENGTH_MM;
    }

    private static Errors errors(List<SpaceSection> fine, Zone zone, int chords) {
        Vec3[][] net = fine.stream()
                .map(section -> IntStream.range(0, chords == 0 ? 0 : 2 * chords + 1)
                        .mapToObj(j -> section.point(section.at(zone, j / (2.0 * chords))))
                        .toArray(Vec3[]::new))
                .toArray(Vec3[][]::new);
        double along = 0;
        double across = 0;
        double diagonal = 0;
        for (int i = 1; i < net.length; i += 2) {
            for (int j = 1; j < 2 * chords; j += 2) {
                Vec3 normal = net[i + 1][j].minus(net[i - 1][j]).cross(net[i][j + 1].minus(net[i][j - 1]));
                for (int side = -1; side <= 1; side += 2) {
                    along = Math.max(along, bow(net[i - 1][j + side], net[i][j + side], net[i + 1][j + side], normal));
                    across =
                            Math.max(across, bow(net[i + side][j - 1], net[i + side][j], net[i + side][j + 1], normal));
                }
                diagonal = Math.max(diagonal, bow(net[i - 1][j - 1], net[i][j], net[i + 1][j + 1], normal));
            }
        }
        return new Errors(along, across, diagonal);
    }

    private static double bow(Vec3 from, Vec3 middle, Vec3 to, Vec3 normal) {
        return Math.abs(from.towards(to, 0.5).minus(middle).dot(normal)) / Math.max(normal.length(), Double.MIN_NORMAL);
    }
}
