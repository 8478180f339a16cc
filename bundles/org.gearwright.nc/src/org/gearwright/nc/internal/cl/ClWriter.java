package org.gearwright.nc.internal.cl;

import org.gearwright.base.internal.Decimals;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.nc.internal.Arc;
import org.gearwright.nc.internal.Event;
import org.gearwright.nc.internal.Move;
import org.gearwright.nc.internal.PathSink;
import org.gearwright.nc.internal.ToolPath;

/** Writes a tool path as APT in millimetres. Each arc states its own direction, so that no reader need guess it. */
public final class ClWriter implements PathSink {
    private final StringBuilder text = new StringBuilder();
    private double feed = Double.NaN;

    private ClWriter() {}

    public static String write(String partName, double cutterDiameter, ToolPath path) {
        ClWriter writer = new ClWriter();
        writer.line("PARTNO/" + plain(partName));
        writer.line("UNITS/MM");
        writer.line("CUTTER/" + Decimals.upTo(cutterDiameter, 6));
        path.play(writer);
        writer.line("FINI");
        return writer.text.toString();
    }

    @Override
    public void move(Move move) {
        if (move.isRapid()) {
            line("RAPID");
        } else if (move.feed() != feed) {
            feed = move.feed();
            line("FEDRAT/MMPM," + Decimals.upTo(feed, 4));
        }
        Arc arc = move.arc();
        if (arc != null) {
            line("CIRCLE/" + numbers(arc.centre(), 6) + "," + numbers(arc.normal(), 9) + ","
                    + Decimals.fixed(arc.arm(move.tip()).length(), 6) + ",COUNTERCLOCKWISE"
                    + (arc.sweep() > 2 * Math.PI ? ",TIMES," + (int) Math.ceil(arc.sweep() / (2 * Math.PI)) : ""));
        }
        line("GOTO/" + numbers(move.tip(), 6) + "," + numbers(move.axis(), 9));
    }

    @Override
    public void event(int line, Event event) {
        if (event instanceof Event.Tool tool) {
            line("LOAD/TOOL," + tool.number() + ",ADJUST," + tool.offset());
        } else if (event instanceof Event.Spindle spindle) {
            line(
                    spindle.rpm() == 0
                            ? "SPINDL/OFF"
                            : "SPINDL/RPM," + Decimals.upTo(Math.abs(spindle.rpm()), 3)
                                    + (spindle.rpm() > 0 ? ",CLW" : ",CCLW"));
        } else if (event instanceof Event.Dwell dwell) {
            line("DELAY/" + Decimals.upTo(dwell.seconds(), 3));
        } else if (event instanceof Event.Comment comment) {
            line("PPRINT/" + plain(comment.text()));
        } else if (event instanceof Event.Retract) {
            line("GOHOME");
        } else if (event instanceof Event.Tap || event instanceof Event.RadiusOffset) {
            throw new IllegalArgumentException("No APT is written for " + event);
        } else {
            line(
                    event instanceof Event.Coolant
                            ? "COOLNT/" + event
                            : event instanceof Event.CutterSide
                                    ? "CUTCOM/" + event
                                    : event == Event.Stop.ALWAYS ? "STOP" : "OPSTOP");
        }
    }

    private void line(String record) {
        text.append(record).append('\n');
    }

    /** A dollar would continue the record, and take the next one with it. */
    private static String plain(String words) {
        return words.replaceAll("[$\\p{Cc}]", " ");
    }

    private static String numbers(Vec3 vector, int decimals) {
        return Decimals.fixed(vector.x(), decimals) + "," + Decimals.fixed(vector.y(), decimals) + ","
                + Decimals.fixed(vector.z(), decimals);
    }
}
