package org.gearwright.tests.kinds;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.gearwright.envelope.internal.part.ToothFlank;
import org.gearwright.envelope.internal.part.ToothedPair;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.mesh.TriangleTree;
import org.gearwright.model.internal.Kind;
import org.gearwright.tasks.internal.part.PairKind;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ToothedPairTest {
    /** At any roll, the driving flanks touch and the idle ones stand the normal backlash apart. */
    @ParameterizedTest
    @ValueSource(strings = {"helixAngle=0", "helixAngle=18", "internal=true pinion.teeth=20 wheel.teeth=61"})
    void aRolledPairKeepsItsBacklash(String assignments, @TempDir Path folder) {
        Specimen file = Specimen.of(folder, "gear-pair solveFor=center-distance backlash=0.1 " + assignments);
        ToothedPair pair =
                Kind.of(file.model()).as(PairKind.class).orElseThrow().pair(file.model());
        TriangleTree wheel = new TriangleTree(pair.wheel().solid().apply(0.0005));
        for (double roll : new double[] {0, 0.1, 2.5}) {
            ToothedPair rolled = pair.rolled(roll);
            Pose toWheel = rolled.wheelMount().inverse().times(rolled.pinionMount());
            for (ToothFlank flank : pair.pinion().flanks()) {
                double least = IntStream.rangeClosed(0, 40)
                        .mapToObj(i -> flank.at(pair.pinion().gridArea().at(0.5, i / 40.0))
                                .position())
                        .flatMap(point -> IntStream.range(0, pair.pinion().teeth())
                                .mapToObj(tooth -> toWheel.point(
                                        point.turnedAboutZ(tooth * pair.pinion().pitchAngle()))))
                        .mapToDouble(point -> wheel.nearest(point, 1, foot -> true)
                                .map(point::distanceTo)
                                .orElse(1.0))
                        .min()
                        .orElseThrow();
                assertEquals(flank.facing() > 0 ? 0 : 0.1, least, 0.001, flank.name() + " at " + roll);
            }
        }
    }
}
