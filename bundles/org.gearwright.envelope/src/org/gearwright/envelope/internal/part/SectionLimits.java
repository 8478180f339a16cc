package org.gearwright.envelope.internal.part;

import java.util.List;
import org.gearwright.envelope.internal.grid.GridArea;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;

/**
 * Where the cut ends, on one line from root to tip. Heights are shares of that line.
 *
 * @param feet in the order of the part's flanks
 * @param topLand the tooth's width at its tip, square to the tooth, in millimetres; negative if it is pointed
 * @param rootLand the same of the space, between the deepest places of the two cuts; negative if they cross
 */
public record SectionLimits(List<Foot> feet, double topLand, double rootLand) {
    /**
     * The lower end of a flank.
     *
     * @param undercut whether the tool's tip has cut the flank away up to there
     * @param root the deepest place of this cut
     */
    public record Foot(double height, boolean undercut, double root) {}

    public static SectionLimits of(ToothedPart part, double towardsHeel) {
        GridArea outline = part.outline();
        SpaceSection section =
                new SpaceSection(part.flanks(), outline, part.gridArea(), towardsHeel, part.pitchAngle());
        Vec3 up = outline.at(towardsHeel, 1)
                .point()
                .minus(outline.at(towardsHeel, 0).point())
                .unit();
        double cosSpiral = part.flanks().stream()
                .mapToDouble(flank -> {
                    SurfacePoint point = flank.at(outline.at(towardsHeel, 0.5));
                    Vec3 normal = point.normal().turnedAboutZ(-point.position().azimuth());
                    return Math.abs(
                            normal.minus(up.times(normal.dot(up))).unit().y());
                })
                .average()
                .orElseThrow();
        double root = Math.max(section.foot(0).root, section.foot(1).root);
        return new SectionLimits(
                List.of(section.foot(0), section.foot(1)),
                (part.pitchAngle() - section.spaceAngle(2))
                        * outline.at(towardsHeel, 1).radius()
                        * cosSpiral,
                section.spaceAngle(0) * outline.at(towardsHeel, root).radius() * cosSpiral);
    }
}
