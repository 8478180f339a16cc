package org.gearwright.envelope.internal;

import java.util.List;
import org.gearwright.geometry.internal.Axis;
import org.gearwright.geometry.internal.chain.Chain;
import org.gearwright.geometry.internal.chain.Formula;
import org.gearwright.geometry.internal.chain.Settings;

/**
 * How the part sits on the measuring machine (NASA CR-4383, chapters 3 and 4): the table rotation δ and the height l.
 * They are two more settings at the base of the chain, so they have sensitivities like any other.
 *
 * <p>A point of the part appears at Rz(−δ) p + (0, 0, l). δ is the flank's own rotation plus a turn that all flanks
 * cut with the same settings share.
 */
public final class Mounting {
    public static final String TABLE_TURN = "tableTurn";
    public static final String HEIGHT = "height";
    private static final String TABLE_ROTATION = "tableRotation";

    private Mounting() {}

    /**
     * A flank at table rotation zero.
     *
     * @param prefix what the names of the flank's settings start with, such as "concave."; may be empty
     */
    public static GeneratedFlank mount(
            ToolSurfaceFactory tool, Chain partFromTool, List<Motion> motions, Settings settings, String prefix) {
        Settings all =
                settings.with(TABLE_ROTATION, 0).with(prefix + TABLE_TURN, 0).with(prefix + HEIGHT, 0);
        Chain table = Chain.EMPTY
                .slide(Axis.Z, Formula.of(prefix + HEIGHT))
                .turn(
                        Axis.Z,
                        Formula.of(TABLE_ROTATION)
                                .plus(Formula.of(prefix + TABLE_TURN))
                                .negated());
        return new GeneratedFlank(tool.create(all), table.then(partFromTool), motions, all);
    }

    /** Makes a tool once all the settings are known. */
    @FunctionalInterface
    public interface ToolSurfaceFactory {
        ToolSurface create(Settings settings);
    }

    /** The flank with the table turned until the reference point stands at the given azimuth. */
    public static GeneratedFlank aligned(GeneratedFlank flank, AxialPoint reference, double azimuth) {
        double rotation =
                tableRotation(flank) + flank.locate(reference).position().azimuth() - azimuth;
        return atRotation(flank, Math.IEEEremainder(rotation, 2 * Math.PI));
    }

    public static GeneratedFlank atRotation(GeneratedFlank flank, double tableRotation) {
        return flank.withSettings(flank.settings().with(TABLE_ROTATION, tableRotation));
    }

    public static double tableRotation(GeneratedFlank flank) {
        return flank.settings().get(TABLE_ROTATION);
    }
}
