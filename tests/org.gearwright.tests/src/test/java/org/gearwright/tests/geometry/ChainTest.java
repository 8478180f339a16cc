package org.gearwright.tests.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gearwright.geometry.internal.Axis;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.chain.BoundChain;
import org.gearwright.geometry.internal.chain.Chain;
import org.gearwright.geometry.internal.chain.Formula;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

class ChainTest {
    private static final List<String> SETTINGS = List.of("a", "b");
    private static final List<String> MOTIONS = List.of("m");
    private static final SurfacePoint TIP = new SurfacePoint(new Vec3(3, -4, 12), new Vec3(2, 1, 2).unit());

    @Property(seed = "1", tries = 100)
    void carriesPointsAsHipparchusRotationsDo(@ForAll long seed) {
        Random random = new Random(seed);
        Chain chain = randomChain(random);
        double[] values = random.doubles(3, -2, 2).toArray();
        Vector3D expected = new Vector3D(3, -4, 12);
        for (int i = chain.joints().size() - 1; i >= 0; i--) {
            Chain.Joint joint = chain.joints().get(i);
            Vector3D axis = List.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K)
                    .get(joint.axis().ordinal());
            double value = joint.value().compile(List.of("a", "b", "m")).at(values);
            expected = joint.turns()
                    ? new Rotation(axis, value, RotationConvention.VECTOR_OPERATOR).applyTo(expected)
                    : expected.add(value, axis);
        }
        assertEquals(
                0,
                carry(chain, values, TIP)
                        .position()
                        .distanceTo(new Vec3(expected.getX(), expected.getY(), expected.getZ())),
                1e-11);
    }

    @Property(seed = "2", tries = 100)
    void normalRatesAreTheDerivativesOfThePoint(@ForAll long seed) {
        Random random = new Random(seed);
        Chain chain = randomChain(random);
        double[] values = random.doubles(3, -2, 2).toArray();
        BoundChain bound = new BoundChain(chain, SETTINGS, MOTIONS, values);
        double[] rates = new double[bound.jointCount()];
        SurfacePoint point = bound.carry(TIP, values, rates);
        for (int k = 0; k < values.length; k++) {
            double[] above = values.clone();
            double[] below = values.clone();
            above[k] += 1e-6;
            below[k] -= 1e-6;
            assertEquals(
                    carry(chain, above, TIP)
                                    .position()
                                    .minus(carry(chain, below, TIP).position())
                                    .dot(point.normal())
                            / 2e-6,
                    bound.normalRate(k, values, rates),
                    1e-6);
        }
    }

    @Property(seed = "3", tries = 50)
    void theMirroredChainGivesTheMirrorImage(@ForAll long seed) {
        Random random = new Random(seed);
        Chain chain = randomChain(random);
        double[] values = random.doubles(3, -2, 2).toArray();
        Vec3 plain = carry(chain, values, TIP).position();
        Vec3 mirrored = carry(chain.mirroredInY(), values, new SurfacePoint(new Vec3(3, 4, 12), TIP.normal()))
                .position();
        assertEquals(0, mirrored.distanceTo(new Vec3(plain.x(), -plain.y(), plain.z())), 1e-11);
    }

    private static SurfacePoint carry(Chain chain, double[] values, SurfacePoint tip) {
        return new BoundChain(chain, SETTINGS, MOTIONS, values)
                .carry(tip, values, new double[chain.joints().size()]);
    }

    private static Chain randomChain(Random random) {
        Formula a = Formula.of("a");
        Formula m = Formula.of("m");
        List<Formula> formulas = List.of(
                a,
                Formula.of("b").negated(),
                m,
                a.plus(Formula.of("b").times(m)),
                a.times(m).times(m),
                Formula.constant(0.7));
        Chain chain = Chain.EMPTY;
        for (int i = 0; i < 8; i++) {
            Axis axis = Axis.values()[random.nextInt(3)];
            Formula formula = formulas.get(random.nextInt(formulas.size()));
            chain = random.nextBoolean() ? chain.turn(axis, formula) : chain.slide(axis, formula);
        }
        return chain;
    }
}
