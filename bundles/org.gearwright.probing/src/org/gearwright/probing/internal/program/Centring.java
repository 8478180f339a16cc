package org.gearwright.probing.internal.program;

import java.util.List;
import org.gearwright.base.internal.Decimals;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.envelope.internal.grid.GridIndex;
import org.gearwright.geometry.internal.SurfacePoint;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.probing.internal.ProbeMotion;
import org.gearwright.probing.internal.Stylus;
import org.gearwright.probing.internal.Targets;

/**
 * Centres the table on the first space: it swings each flank against the ball, again and again, until the mean of the middles settles.
 * Between straight teeth with level tops the ball moves on from toe to heel; elsewhere it stays at the grid's middle.
 */
record Centring(Targets targets, Stylus stylus, ProbeMotion motion, StylusClearance clearance, GearWriter writer) {
    static final int MOST_SWINGS = 9;
    private static final String PLACE = "the middle of the space";

    /** Brings the table to C0 by the shorter way. */
    void start() {
        writer.macro().set("mean", "0");
        turnToMean(Double.POSITIVE_INFINITY);
    }

    /** {@code settledMm} is the change of the running mean, as an arc, at which it stops. */
    void write(double settledMm) {
        Macro macro = writer.macro();
        List<Vec3> way = way();
        Vec3 first = way.get(0);
        macro.comment("Centre on the tooth space");
        macro.set("sumc", "0");
        macro.set("change", "360");
        String settled = Decimals.upTo(
                Math.toDegrees(settledMm / targets.part().outline().meanPoint().radius()), 8);
        clearance.traverse(first, way.get(1), 0, PLACE);
        clearance.lift(first, 0, PLACE);
        writer.toucher().overTo(writer.inWork(first));
        for (int i = 1; i <= MOST_SWINGS; i++) {
            int count = i;
            macro.ifLess(
                    settled,
                    "{change}",
                    () -> swing(first.towards(way.get(1), (count - 1.0) / (MOST_SWINGS - 1)), count));
        }
        macro.ifLess(settled, "{change}", () -> macro.stop(Alarm.NOT_CENTRED));
        // Where the ball now stands depends on the run, so it leaves by a point that differs from all of them.
        writer.toucher().straightTo(writer.inWork(first).plus(new Vec3(0, 0, motion.clearance())));
    }

    /** The ball's first place and its last. */
    private List<Vec3> way() {
        Grid<AxialPoint> places = targets.places();
        if (targets.hasLevelTops()) {
            AxialPoint toe = places.get(0).towards(places.get(places.shape().points() - 1), 0.5);
            double z = targets.part()
                    .flanks()
                    .get(0)
                    .at(toe)
                    .offset(stylus.ballRadius())
                    .position()
                    .z();
            return List.of(
                    new Vec3(toe.radius(), 0, z),
                    new Vec3(places.get(places.shape().size() - 1).radius(), 0, z));
        }
        // Flanks that lean differently meet the ball at different angles, and it must stand half-way between those.
        Vec3 mean = targets.part().gridArea().meanPoint().point();
        Vec3 middle = mean.turnedAboutZ((tableToTouch(0, mean) + tableToTouch(1, mean)) / 2);
        return List.of(middle, middle);
    }

    private double tableToTouch(int flank, Vec3 centre) {
        return -targets.part().flanks().get(flank).turnTo(centre, stylus.ballRadius());
    }

    private void swing(Vec3 middle, int count) {
        Macro macro = writer.macro();
        double perMm = Math.toDegrees(1 / middle.radius());
        writer.toucher().straightTo(writer.inWork(middle));
        for (int flank = 1; flank >= 0; flank--) {
            double table = tableToTouch(flank, middle);
            Vec3 centre = middle.turnedAboutZ(table);
            Vec3 normal = targets.part()
                    .flanks()
                    .get(flank)
                    .footOf(centre, stylus.ballRadius())
                    .normal();
            clearance.touch(middle, new SurfacePoint(centre, normal), table, "the centring touch");
            writer.turn(
                    Macro.Watch.TOUCH,
                    Toucher.number(Math.toDegrees(table) + (2 * flank - 1) * motion.overtravel() * perMm),
                    motion.speed() * perMm);
            writer.log(Steps.SLOT, 1, new GridIndex(count, 2 - flank), motion.approach());
            readAngle("{tripC}");
            macro.set("sumc", "{sumc}+{angle}");
            turnToMean(motion.traverse() * perMm);
        }
        if (count > 1) {
            macro.set("change", "ABS({sumc}/" + 2 * count + "-{mean})");
        }
        macro.set("mean", "{sumc}/" + 2 * count);
        turnToMean(motion.speed() * perMm);
    }

    private void turnToMean(double degreesPerMinute) {
        readAngle("{nowC}");
        writer.turn(Macro.Watch.NONE, "{mean}-{angle}", degreesPerMinute);
    }

    /** A table that wraps reads 359° for −1°. */
    private void readAngle(String reading) {
        Macro macro = writer.macro();
        macro.set("angle", reading);
        macro.ifLess("180", "{angle}", () -> macro.set("angle", "{angle}-360"));
    }
}
