package org.gearwright.measuring.internal.result;

import java.util.List;
import java.util.stream.IntStream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.UnfitException;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.measuring.internal.machine.Expansion;
import org.gearwright.measuring.internal.part.Alignment;
import org.gearwright.measuring.internal.part.MountedPart;
import org.gearwright.measuring.internal.part.Workpiece;
import org.gearwright.measuring.internal.plan.FeatureLabel.Purpose;
import org.gearwright.measuring.internal.run.FeatureReadings;

/** Finds how a part sits from the readings so far. Throws an {@link UnfitException} if it is too far out to be measured safely. */
public record PartFinder(MountedPart mounted, Expansion expansion) {

    public Alignment align(List<FeatureReadings> features) {
        Alignment found = Alignment.NOMINAL;
        for (FeatureReadings feature : features) {
            Purpose purpose = feature.label().purpose();
            found = switch (purpose) {
                case AXIS -> new ArborFinder(mounted, expansion).axis(feature);
                case FACE -> new ArborFinder(mounted, expansion).height(feature, found);
                case SEEK -> found.turned(roughTurn(feature, found));
                case SPACE -> found.turned(fineTurn(feature, found));
                default -> found;
            };
        }
        return found;
    }

    /** The middle of the tries that met nothing, as a mean of directions, since a space repeats every pitch. */
    private double roughTurn(FeatureReadings feature, Alignment before) {
        Workpiece part = mounted.part();
        double middle = part.middleOfSpace(feature.ballRadius()).azimuth();
        Pose toPart = mounted.partFromTable(before);
        List<Vec3> misses = feature.readings().stream()
                .filter(reading -> !reading.touched())
                .map(reading -> new Vec3(1, 0, 0)
                        .turnedAboutZ(part.count()
                                * (toPart.point(reading.position().onTable()).azimuth() - middle)))
                .toList();
        Vec3 sum = misses.stream().reduce(Vec3.ZERO, Vec3::plus);
        if (misses.size() < 2 || sum.length() < 0.3 * misses.size()) {
            throw new UnfitException("no tooth space was found: " + misses.size() + " of "
                    + feature.readings().size()
                    + " tries met nothing; check that the part is the model's, and its height");
        }
        return sum.azimuth() / part.count();
    }

    private double fineTurn(FeatureReadings feature, Alignment before) {
        Workpiece part = mounted.part();
        double[] turns = turnsOfFlanks(feature, before);
        double wider = (turns[1] - turns[0]) * part.pitchPlace().radius();
        if (Math.abs(wider) > 0.8 * Math.min(part.approach(), 0.4)) {
            throw new UnfitException("the tooth space is " + Decimals.fixed(Math.abs(wider), 3) + " mm "
                    + (wider > 0 ? "wider" : "narrower")
                    + " than the model's; put that into the gear's thicknessAllowance or the plan's spaceWidth");
        }
        return (turns[0] + turns[1]) / 2;
    }

    /** How far each flank of the feature's space stands ahead of its place, in radians. */
    double[] turnsOfFlanks(FeatureReadings feature, Alignment alignment) {
        List<Vec3> centres = inSpace(feature, alignment, feature.label().number());
        if (centres.size() != 2) {
            throw new InputException(feature.label() + " must have two touches, and has " + centres.size());
        }
        return IntStream.range(0, 2)
                .mapToDouble(i -> mounted.part().flanks().get(i).turnTo(centres.get(i), feature.ballRadius()))
                .toArray();
    }

    /** The ball's centres in the part's frame, turned so that this space is on +x. */
    List<Vec3> inSpace(FeatureReadings feature, Alignment alignment, int space) {
        Pose toPart = mounted.partFromTable(alignment);
        return feature.centres(expansion).stream()
                .map(centre -> toPart.point(centre)
                        .turnedAboutZ(-space * mounted.part().pitchAngle()))
                .toList();
    }
}
