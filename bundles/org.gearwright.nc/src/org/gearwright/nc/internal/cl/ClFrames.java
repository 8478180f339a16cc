package org.gearwright.nc.internal.cl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gearwright.base.internal.Choice;
import org.gearwright.base.internal.InputException;
import org.gearwright.geometry.internal.Pose;
import org.gearwright.geometry.internal.Vec3;

/**
 * The records about coordinate systems. One program has one work offset, so a file with several machining systems is
 * posted one set-up at a time. Set-ups are counted in the order in which the tool first moves in them.
 */
final class ClFrames {
    private static final List<String> TABLE_AXES = List.of("AAXIS", "BAXIS", "CAXIS");
    private static final Pattern CREO_SYSTEM = Pattern.compile("->\\s*CSYS\\s*/(.*)");
    private static final double ZERO_ANGLE = 2e-6;
    private static final double SQUARE = 1e-3;

    private final ClContext context;
    private final List<String> setups = new ArrayList<>();
    private final double[] tableAngles = new double[3];
    private final List<String> catiaRows = new ArrayList<>();
    private boolean inCatiaMatrix;
    private Pose partFromFile = Pose.IDENTITY;
    private Pose setupFromPart = Pose.IDENTITY;
    private String system = "";
    private String systemRecord = "";
    private int setup;

    ClFrames(ClContext context) {
        this.context = context;
    }

    Vec3 inPart(Vec3 vector) {
        return isTurned() ? partFromFile.direction(vector) : vector;
    }

    /** In the part's frame and in millimetres. */
    Vec3 point(Vec3 inFile) {
        return inPart(inFile).times(context.unitMm());
    }

    /** That of the last move. */
    int setup() {
        return setup;
    }

    int setupCount() {
        return setups.size();
    }

    Pose setupFromPart() {
        return setupFromPart;
    }

    /** Points are given in this system already, so only a change of it matters. */
    void enter(String record, String stated) {
        if (!stated.equals(system)) {
            system = stated;
            systemRecord = record;
            setup = 0;
        }
    }

    /** SolidWorks CAM gives points in the part's frame, and omits the tool axis where it is this system's z. Gives that z. */
    Vec3 enterPartSystem(ClValues values) {
        Vec3[] columns = new Vec3[4];
        Arrays.setAll(columns, i -> new Vec3(values.number(i), values.number(4 + i), values.number(8 + i)));
        values.requireAllUsed();
        Vec3 z = ClMotion.unit(columns[2], "z axis of CSYS");
        if (columns[0].cross(columns[1]).distanceTo(z) > SQUARE
                || Math.abs(columns[0].length() - 1) > SQUARE
                || Math.abs(columns[0].dot(columns[1])) > SQUARE) {
            throw new InputException("the axes of CSYS are not square and right-handed");
        }
        Vec3 origin = columns[3].length() == 0 ? Vec3.ZERO : columns[3].times(context.unitMm());
        Vec3 x = columns[1].cross(z).unit();
        setupFromPart = new Pose(x, z.cross(x), z, origin).inverse();
        enter("CSYS", values.normalised());
        if (context.options().setup().isEmpty() && (origin.length() > 0 || z.z() < -SQUARE)) {
            context.warn("this set-up " + (origin.length() > 0 ? "has an origin of its own" : "works from below")
                    + ", and is posted in the part's frame as if the part stayed clamped; if it is clamped anew, "
                    + Choice.SETUP.asked() + " for each set-up");
        }
        return z;
    }

    /** Creo states its system in a comment, and CATIA in three comment lines after "*CATIA0" and a name. */
    void comment(String text) {
        Matcher creo = CREO_SYSTEM.matcher(text);
        if (creo.matches()) {
            enter("Creo's CSYS", new ClValues("CSYS", creo.group(1)).normalised());
        } else if (text.startsWith("*CATIA0")) {
            inCatiaMatrix = true;
            catiaRows.clear();
        } else if (inCatiaMatrix && text.matches("[-+.\\d\\s]{7,200}")) {
            catiaRows.add(new ClValues("CATIA0", text).normalised());
            inCatiaMatrix = catiaRows.size() < 3;
            if (!inCatiaMatrix) {
                enter("CATIA0", String.join(";", catiaRows));
            }
        }
    }

    /** CAMWorks turns the table to these angles, in radians, and then gives points as the spindle sees them. */
    void turnTable(ClValues values) {
        int axis = TABLE_AXES.indexOf(values.takeOneOf(TABLE_AXES.toArray(String[]::new)));
        values.take("CCLW");
        if (axis < 0 || !values.take("TABLE") || Math.abs(values.number(0)) > 2 * Math.PI + ZERO_ANGLE) {
            throw new InputException("ROTABL is read only as CAMWorks writes it: radians, axis, TABLE, CCLW");
        }
        tableAngles[axis] = values.number(0);
        if (!context.options().rotablAboutOrigin() && Math.abs(tableAngles[axis]) > ZERO_ANGLE) {
            throw new InputException(
                    "ROTABL turns the table, and the file does not say where the turned frame's origin is; if it is the part's origin, "
                            + Choice.ROTABL_ABOUT_ORIGIN.asked());
        }
        boolean home = Arrays.stream(tableAngles).allMatch(angle -> Math.abs(angle) <= ZERO_ANGLE);
        partFromFile =
                home ? Pose.IDENTITY : Pose.of(Vec3.ZERO, new Vec3(tableAngles[0], tableAngles[1], tableAngles[2]));
    }

    /** TLAXIS is in the part's frame, so it checks the order and the signs of the table's turns. */
    void beforeMove(Vec3 toolAxis, boolean afterStop) {
        if (isTurned() && partFromFile.z().angleTo(toolAxis) > 1e-4) {
            throw new InputException("the table's turns (ROTABL) do not bring TLAXIS onto the spindle");
        }
        if (setup == 0) {
            countSetup();
            if (afterStop && setups.size() > 1 && context.options().setup().isEmpty()) {
                context.warn(
                        "another set-up follows a stop, and is posted as if the part stayed clamped; if it is clamped anew, "
                                + Choice.SETUP.asked() + " for each set-up");
            }
        }
    }

    private void countSetup() {
        if (setups.equals(List.of(""))) {
            // Moves that came before the first statement of a system belong to it.
            setups.set(0, system);
        } else if (!setups.contains(system)) {
            setups.add(system);
        }
        setup = setups.indexOf(system) + 1;
        if (setup > 1 && context.options().setup().isEmpty() && !systemRecord.equals("CSYS")) {
            throw new InputException(
                    systemRecord + " gives another machining system than before; post each on its own, with "
                            + Choice.SETUP.named("1") + ", " + Choice.SETUP.named("2") + " and so on");
        }
    }

    private boolean isTurned() {
        return partFromFile != Pose.IDENTITY;
    }
}
