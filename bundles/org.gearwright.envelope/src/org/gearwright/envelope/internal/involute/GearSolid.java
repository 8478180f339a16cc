package org.gearwright.envelope.internal.involute;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.gearwright.base.internal.InputException;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.mesh.Chords;
import org.gearwright.geometry.internal.mesh.EarClipping;
import org.gearwright.geometry.internal.mesh.TriangleMesh;

/** A gear as a closed triangle mesh: sections stacked along the helix, between two flat faces. */
public final class GearSolid {
    private static final long MOST_TRIANGLES = 4_000_000;

    private final GearBody body;
    private final Teeth teeth;
    private final DoubleFunction<List<Polar>> half;
    private final double tolerance;
    private final TriangleMesh.Builder mesh = new TriangleMesh.Builder();

    private GearSolid(GearBody body, double tolerance) {
        this.body = body;
        teeth = body.teeth();
        // Half goes to the section's chords, and half to the steps between sections.
        this.tolerance = tolerance / 2;
        half = body.section().halfPitch(this.tolerance);
    }

    /** Throws if the tolerance asks for more than four million triangles. */
    public static TriangleMesh of(GearBody body, double tolerance) {
        return new GearSolid(body, tolerance).build();
    }

    private TriangleMesh build() {
        List<Vec3> middle = pitchAt(0);
        int ringSize = middle.size() * teeth.count();
        int layers = layers(middle);
        if (2L * ringSize * (layers + 1L) > MOST_TRIANGLES) {
            throw new InputException("the solid would have " + 2L * ringSize * (layers + 1L)
                    + " triangles, and the limit is " + MOST_TRIANGLES + "; give a larger tolerance");
        }
        int[] rings = IntStream.rangeClosed(0, layers)
                .map(layer -> mesh.add(body.allRound(pitchAt(teeth.faceWidth() * ((double) layer / layers - 0.5)))))
                .toArray();
        for (int layer = 0; layer < layers; layer++) {
            wall(rings[layer], rings[layer + 1], ringSize, teeth.internal());
        }
        int lowerBack = face(-teeth.faceWidth() / 2, rings[0]);
        int upperBack = face(teeth.faceWidth() / 2, rings[layers]);
        if (body.backRadius() > 0) {
            backWall(lowerBack, upperBack);
        }
        return mesh.build();
    }

    private List<Vec3> pitchAt(double z) {
        return body.pitch(half.apply(z), z);
    }

    /** A twisted strip leaves its two triangles by a quarter of its width times its turn. */
    private int layers(List<Vec3> pitch) {
        double turn = Math.abs(teeth.turnPerHeight()) * teeth.faceWidth();
        double widest = IntStream.range(1, pitch.size())
                .mapToDouble(i -> pitch.get(i).distanceTo(pitch.get(i - 1)))
                .max()
                .orElseThrow();
        double twist = turn * widest / 4;
        double bow = Math.max(body.tipRadius(), body.rootRadius()) * turn * turn / 8
                + Math.abs(teeth.relief().crowning());
        return (int) Math.max(1, Math.ceil((twist + Math.sqrt(twist * twist + 4 * tolerance * bow)) / (2 * tolerance)));
    }

    private void wall(int lower, int upper, int count, boolean facesAxis) {
        mesh.wall(facesAxis ? upper : lower, facesAxis ? lower : upper, count);
    }

    private int backSteps() {
        return body.backRadius() == 0
                ? 0
                : Math.max(2, Chords.forArc(body.backRadius(), teeth.pitchAngle(), tolerance));
    }

    /** The bore's points turn with the faces, so each is joined to the one most nearly above it. */
    private void backWall(int lower, int upper) {
        int count = backSteps() * teeth.count();
        int shift =
                Math.floorMod(Math.round(-teeth.turnPerHeight() * teeth.faceWidth() / (2 * Math.PI) * count), count);
        for (int i = 0; i < count; i++) {
            int next = lower + (i + 1) % count;
            int above = upper + (i + shift) % count;
            int aboveNext = upper + (i + shift + 1) % count;
            triangle(new int[] {lower + i, next, aboveNext}, !teeth.internal());
            triangle(new int[] {lower + i, aboveNext, above}, !teeth.internal());
        }
    }

    /** Cuts one pitch into triangles and repeats them. Returns the first vertex of the bore, the rim or the centre. */
    private int face(double z, int ring) {
        List<Vec3> pitch = pitchAt(z);
        int steps = backSteps();
        List<Vec3> back = IntStream.rangeClosed(0, steps)
                .mapToObj(i -> new Vec3(body.backRadius(), 0, z)
                        .turnedAboutZ(z * teeth.turnPerHeight() + teeth.pitchAngle() * i / Math.max(1, steps)))
                .toList();
        int firstBack = mesh.add(steps == 0 ? back : body.allRound(back.subList(0, steps)));
        List<Vec3> sector = new ArrayList<>(pitch);
        sector.add(pitch.get(0).turnedAboutZ(teeth.pitchAngle()));
        IntStream.rangeClosed(0, steps).forEach(i -> sector.add(back.get(steps - i)));
        for (int[] corners : EarClipping.triangles(sector)) {
            for (int tooth = 0; tooth < teeth.count(); tooth++) {
                int[] vertices = new int[3];
                for (int k = 0; k < 3; k++) {
                    vertices[k] = corners[k] <= pitch.size()
                            ? ring + (tooth * pitch.size() + corners[k]) % (pitch.size() * teeth.count())
                            : firstBack
                                    + (tooth * steps + sector.size() - 1 - corners[k])
                                            % Math.max(1, steps * teeth.count());
                }
                triangle(vertices, z < 0);
            }
        }
        return firstBack;
    }

    private void triangle(int[] vertices, boolean reversed) {
        mesh.triangle(vertices[0], vertices[reversed ? 2 : 1], vertices[reversed ? 1 : 2]);
    }
}
