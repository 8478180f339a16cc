package org.gearwright.nc.internal.cl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gearwright.base.internal.InputException;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.Vec3;

/** The records about coordinate systems. One program has one work offset, so the system must not change. */
final class ClFrames {
    private static final List<String> TABLE_AXES = List.of("AAXIS", "BAXIS", "CAXIS");
    private static final double ZERO_ANGLE = 2e-6;

    private final boolean rotablAboutOrigin;
    private final Map<String, String> firstByRecord = new HashMap<>();
    private final double[] tableAngles = new double[3];
    private final List<String> catiaRows = new ArrayList<>();
    private boolean inCatiaMatrix;
    private Pose partFromFile = Pose.IDENTITY;

    ClFrames(boolean rotablAboutOrigin) {
        this.rotablAboutOrigin = rotablAboutOrigin;
    }

    boolean isTurned() {
        return partFromFile != Pose.IDENTITY;
    }

    Vec3 inPart(Vec3 vector) {
        return isTurned() ? partFromFile.direction(vector) : vector;
    }

    /** Points are given in this system already, so only a change of it matters. */
    void requireUnchanged(String record, String system) {
        if (!firstByRecord.computeIfAbsent(record, key -> system).equals(system)) {
            throw new InputException(
                    record + " gives another machining system than before; post each system's operations on their own");
        }
    }

    /** CATIA states its system in three comment lines after "*CATIA0" and a name. */
    void comment(String text) {
        if (text.startsWith("*CATIA0")) {
            inCatiaMatrix = true;
            catiaRows.clear();
        } else if (inCatiaMatrix && text.matches("[-+.\\d\\s]{7,200}")) {
            catiaRows.add(new ClValues("CATIA0", text).normalised());
            inCatiaMatrix = catiaRows.size() < 3;
            if (!inCatiaMatrix) {
                requireUnchanged("CATIA0", String.join(";", catiaRows));
            }
        }
    }

    /** CAMWorks turns the table to these angles, in radians, and then gives points as the spindle sees them. */
    void turnTable(ClValues values) {
        values.allowOnly("AAXIS", "BAXIS", "CAXIS", "TABLE", "CCLW");
        int axis = TABLE_AXES.indexOf(values.word(1));
        if (axis < 0 || !values.has("TABLE") || Math.abs(values.number(0)) > 2 * Math.PI + ZERO_ANGLE) {
            throw new InputException("ROTABL is read only as CAMWorks writes it: radians, axis, TABLE, CCLW");
        }
        tableAngles[axis] = values.number(0);
        if (!rotablAboutOrigin && Math.abs(tableAngles[axis]) > ZERO_ANGLE) {
            throw new InputException(
                    "ROTABL turns the table, and the file does not say where the turned frame's origin is; if it is the part's origin, give --rotabl-about-origin");
        }
        boolean home = Arrays.stream(tableAngles).allMatch(angle -> Math.abs(angle) <= ZERO_ANGLE);
        partFromFile =
                home ? Pose.IDENTITY : Pose.of(Vec3.ZERO, new Vec3(tableAngles[0], tableAngles[1], tableAngles[2]));
    }

    /** TLAXIS is in the part's frame, so it checks the order and the signs of the turns. */
    void requireAlongSpindle(Vec3 toolAxis) {
        if (isTurned() && partFromFile.z().angleTo(toolAxis) > 1e-4) {
            throw new InputException("the table's turns (ROTABL) do not bring TLAXIS onto the spindle");
        }
    }
}
