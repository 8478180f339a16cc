package org.gearwright.cam.internal.mill;

import java.util.List;
import org.gearwright.base.internal.Progress;
import org.gearwright.base.internal.UnfitException;
import org.gearwright.cam.internal.CamChecks;
import org.gearwright.cam.internal.CamProfile;
import org.gearwright.nc.internal.Event;
import org.gearwright.nc.internal.Move;
import org.gearwright.nc.internal.PathSink;
import org.gearwright.nc.internal.ToolPath;

/**
 * The cutter locations for a cam, in the cam's frame. A move's line is its number in the path.
 *
 * @param errorMm how far the last pass's chords or arcs lie from the exact cutter path
 * @param wallErrorMm the most metal that a cutter smaller than a barrel's roller leaves on a wall
 */
public record CamPath(CamCut cut, List<Move> moves, double errorMm, double wallErrorMm) implements ToolPath {
    /** Roughing need not follow its curve closely, only stay within its allowance. */
    static final double ROUGHING_SHARE = 0.1;

    /** A disc's top is z = 0. Throws {@link UnfitException} for a cam that is undercut, or that the cutter would gouge. */
    public static CamPath of(
            CamProfile profile, double discThickness, CamCut cut, double toleranceMm, Progress progress) {
        new CamChecks(profile).impossibility().ifPresent(reason -> {
            throw new UnfitException(reason);
        });
        return profile.mechanism().isBarrel()
                ? new BarrelMilling(profile, cut, progress).path(toleranceMm)
                : new DiscMilling(profile, cut, progress).path(discThickness, toleranceMm);
    }

    @Override
    public void play(PathSink sink) {
        if (cut.tool() != 0) {
            sink.event(0, new Event.Tool(cut.tool(), cut.tool()));
        }
        sink.event(0, new Event.Spindle(cut.rpm()));
        moves.forEach(sink::move);
    }
}
