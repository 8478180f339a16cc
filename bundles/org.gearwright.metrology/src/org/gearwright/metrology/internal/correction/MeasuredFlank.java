package org.gearwright.metrology.internal.correction;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.FlankPoint;
import org.gearwright.envelope.internal.GeneratedFlank;
import org.gearwright.envelope.internal.Mounting;
import org.gearwright.envelope.internal.ToolReach;
import org.gearwright.envelope.internal.grid.FlankGrids;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.chain.Settings;

/**
 * A generated flank in the frame of a measurement, with the nominal and the measured points dropped onto it.
 *
 * <p>The nominal points need not lie on the flank: once a correction has been made, the settings describe a surface
 * that differs from the nominal on purpose. A deviation is the measured point's height over the flank less the
 * nominal point's. That equals eq. 6.6 of NASA CR-4383 on the nominal normal, and stays right beside it.
 *
 * @param probeRadius the ball's radius if the measured points are ball centres, or zero
 * @param inOneFrame whether the points were turned together with those of the opposite flank
 */
public record MeasuredFlank(
        GeneratedFlank flank,
        Grid<Vec3> measured,
        double probeRadius,
        Grid<FlankPoint> measuredFeet,
        double[] nominalHeights,
        boolean inOneFrame) {
    /** Aligns the flank with the nominal grid at its middle point. */
    public static MeasuredFlank of(
            GeneratedFlank unaligned, Grid<Vec3> nominal, Grid<Vec3> measured, double probeRadius) {
        GeneratedFlank flank = Mounting.aligned(
                unaligned, AxialPoint.of(nominal.centre()), nominal.centre().azimuth());
        Grid<FlankPoint> located = FlankGrids.locate(flank, nominal.map(AxialPoint::of));
        double[] nominalHeights = IntStream.range(0, nominal.shape().size())
                .mapToDouble(i ->
                        flank.footOf(nominal.get(i), located.get(i)).surface().heightOf(nominal.get(i)))
                .toArray();
        return new MeasuredFlank(
                flank,
                measured,
                probeRadius,
                Grid.generate(nominal.shape(), i -> flank.footOf(measured.get(i), located.get(i))),
                nominalHeights,
                false);
    }

    public MeasuredFlank inOneFrame(boolean shared) {
        return new MeasuredFlank(flank, measured, probeRadius, measuredFeet, nominalHeights, shared);
    }

    public GridShape shape() {
        return measured.shape();
    }

    /** In millimetres; positive is extra metal. */
    public double deviation(int position) {
        return measuredFeet.get(position).surface().heightOf(measured.get(position))
                - probeRadius
                - nominalHeights[position];
    }

    /** How much deeper the tool will cut below the grid's middle after these changes, in millimetres, if that is known. */
    public OptionalDouble depthChange(List<SettingChange> changes) {
        Settings changed = flank.settings();
        for (SettingChange change : changes) {
            changed = changed.has(change.name()) ? changed.plus(change.name(), change.amount()) : changed;
        }
        int rootPosition = shape().centre() - shape().centre() % shape().points();
        AxialPoint tip = AxialPoint.of(
                measuredFeet.get(rootPosition + shape().points() - 1).position());
        AxialPoint root = AxialPoint.of(measuredFeet.get(rootPosition).position());
        OptionalDouble before = ToolReach.below(flank, measuredFeet.centre(), tip, root);
        OptionalDouble after = ToolReach.below(flank.withSettings(changed), measuredFeet.centre(), tip, root);
        return before.isPresent() && after.isPresent()
                ? OptionalDouble.of(after.getAsDouble() - before.getAsDouble())
                : OptionalDouble.empty();
    }
}
