package org.gearwright.geometry.internal.chain;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;

/**
 * A chain with values for its settings, ready to carry surface points while its motions vary.
 *
 * <p>Carrying a point also gives each joint's <em>normal rate</em>: the speed along the normal that a unit speed of
 * the joint gives the point. That is n·a for a slide and (p × n)·a for a turn, in the joint's own frame, so it is
 * exact and nearly free. Summed by the chain rule, the rates give the equation of meshing for a motion and the
 * sensitivity for a setting. Variables are indexed settings first, then motions. Immutable.
 */
public final class BoundChain {
    private record Link(boolean turns, int axis, boolean moves, Formula.Compiled value) {}

    private record Drive(int joint, Formula.Compiled derivative) {}

    private final Link[] links;
    private final Drive[][] drivesByVariable;
    private final double[] fixedCos;
    private final double[] fixedSin;

    public BoundChain(Chain chain, List<String> settings, List<String> motions, double[] settingValues) {
        this(links(chain, concat(settings, motions), motions), drives(chain, concat(settings, motions)), settingValues);
    }

    private BoundChain(Link[] links, Drive[][] drivesByVariable, double[] settingValues) {
        this.links = links;
        this.drivesByVariable = drivesByVariable;
        fixedCos = new double[links.length];
        fixedSin = new double[links.length];
        for (int i = 0; i < links.length; i++) {
            if (links[i].turns && !links[i].moves) {
                double angle = links[i].value.at(settingValues);
                fixedCos[i] = Math.cos(angle);
                fixedSin[i] = Math.sin(angle);
            }
        }
    }

    public BoundChain withSettings(double[] settingValues) {
        return new BoundChain(links, drivesByVariable, settingValues);
    }

    public int jointCount() {
        return links.length;
    }

    /**
     * Carries a point from the tip's frame into the base's.
     *
     * @param variables the settings this chain was bound to, then the motions
     * @param jointRates receives each joint's normal rate
     */
    public SurfacePoint carry(SurfacePoint atTip, double[] variables, double[] jointRates) {
        double[] p = {
            atTip.position().x(), atTip.position().y(), atTip.position().z()
        };
        double[] n = {atTip.normal().x(), atTip.normal().y(), atTip.normal().z()};
        for (int i = links.length - 1; i >= 0; i--) {
            Link link = links[i];
            if (link.turns) {
                int a = link.axis == 2 ? 0 : link.axis + 1;
                int b = a == 2 ? 0 : a + 1;
                double cos = fixedCos[i];
                double sin = fixedSin[i];
                if (link.moves) {
                    double angle = link.value.at(variables);
                    cos = Math.cos(angle);
                    sin = Math.sin(angle);
                }
                jointRates[i] = p[a] * n[b] - p[b] * n[a];
                turn(p, a, b, cos, sin);
                turn(n, a, b, cos, sin);
            } else {
                jointRates[i] = n[link.axis];
                p[link.axis] += link.value.at(variables);
            }
        }
        return new SurfacePoint(new Vec3(p[0], p[1], p[2]), new Vec3(n[0], n[1], n[2]));
    }

    /** The speed along the normal, for a unit speed of one variable, of the point that gave these joint rates. */
    public double normalRate(int variable, double[] variables, double[] jointRates) {
        double rate = 0;
        for (Drive drive : drivesByVariable[variable]) {
            rate += jointRates[drive.joint] * drive.derivative.at(variables);
        }
        return rate;
    }

    private static void turn(double[] vector, int a, int b, double cos, double sin) {
        double first = vector[a];
        vector[a] = first * cos - vector[b] * sin;
        vector[b] = first * sin + vector[b] * cos;
    }

    private static List<String> concat(List<String> settings, List<String> motions) {
        return Stream.concat(settings.stream(), motions.stream()).toList();
    }

    private static Link[] links(Chain chain, List<String> variables, List<String> motions) {
        return chain.joints().stream()
                .map(joint -> new Link(
                        joint.turns(),
                        joint.axis().ordinal(),
                        motions.stream().anyMatch(joint.value()::uses),
                        joint.value().compile(variables)))
                .toArray(Link[]::new);
    }

    private static Drive[][] drives(Chain chain, List<String> variables) {
        List<Chain.Joint> joints = chain.joints();
        return variables.stream()
                .map(name -> IntStream.range(0, joints.size())
                        .filter(i -> joints.get(i).value().uses(name))
                        .mapToObj(i -> new Drive(
                                i, joints.get(i).value().derivative(name).compile(variables)))
                        .toArray(Drive[]::new))
                .toArray(Drive[][]::new);
    }
}
