package org.gearwright.metrology.internal.correction;

import java.util.stream.IntStream;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.FlankPoint;
import org.gearwright.envelope.internal.GeneratedFlank;
import org.gearwright.envelope.internal.Mounting;
import org.gearwright.envelope.internal.grid.FlankGrids;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.geometry.internal.Vec3;

/**
 * A generated flank in the frame of a measurement, with the nominal and the measured points dropped onto it.
 *
 * <p>The nominal points need not lie on the flank: once a correction has been made, the settings describe a surface
 * that differs from the nominal on purpose. A deviation is the measured point's height over the flank less the
 * nominal point's. That equals eq. 6.6 of NASA CR-4383 on the nominal normal, and stays right beside it.
 *
 * @param probeRadius the ball's radius if the measured points are ball centres, or zero
 */
public record MeasuredFlank(GeneratedFlank flank, Grid<Vec3> measured, double probeRadius, Grid<FlankPoint> measuredFeet, double[] nominalHeights) {
    /** Aligns the flank with the nominal grid at its middle point. */
    public static MeasuredFlank of(GeneratedFlank unaligned, Grid<Vec3> nominal, Grid<Vec3> measured, double probeRadius) {
        GeneratedFlank flank = Mounting.aligned(unaligned, AxialPoint.of(nominal.centre()), nominal.centre().azimuth());
        Grid<FlankPoint> located = FlankGrids.locate(flank, nominal.map(AxialPoint::of));
        double[] nominalHeights = IntStream.range(0, nominal.shape().size()).mapToDouble(i -> flank.footOf(nominal.get(i), located.get(i)).surface().heightOf(nominal.get(i))).toArray();
        return new MeasuredFlank(flank, measured, probeRadius, Grid.generate(nominal.shape(), i -> flank.footOf(measured.get(i), located.get(i))), nominalHeights);
    }

    public GridShape shape() { return measured.shape(); }

    /** In millimetres; positive is extra metal. */
    public double deviation(int position) {
        return measuredFeet.get(position).surface().heightOf(measured.get(position)) - probeRadius - nominalHeights[position];
    }
}
