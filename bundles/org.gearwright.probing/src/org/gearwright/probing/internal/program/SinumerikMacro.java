package org.gearwright.probing.internal.program;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import org.gearwright.base.internal.Decimals;

/**
 * Sinumerik 840D: MEAS, with $AC_MEA tested after every move. A touch names all four axes, because $AA_MW is fresh only for
 * the axes of its block. No control or outside reader has checked it.
 */
final class SinumerikMacro implements Macro {
    private static final Map<String, String> SYSTEM = Map.of(
            "tripX",
            "$AA_MW[X]",
            "tripY",
            "$AA_MW[Y]",
            "tripZ",
            "$AA_MW[Z]",
            "tripC",
            "$AA_MW[C]",
            "nowC",
            "$AA_IW[C]");
    private static final String RETRACT = "G0 SUPA Z0 D0";

    private final List<String> lines = new ArrayList<>();
    private final Set<String> variables = new LinkedHashSet<>();
    private final String file;
    private int declareAt;
    private int labels;

    SinumerikMacro(String resultName) {
        file = '"' + resultName + '"';
    }

    @Override
    public void comment(String words) {
        lines.add("; - " + words);
    }

    @Override
    public void load(int tool) {
        declareAt = lines.size();
        lines.addAll(List.of("DEF INT GW_ERROR", "G710 G17 G40 G60 G601 G90 G94", "DIAMOF"));
        lines.addAll(List.of("MCALL", "TRAFOOF", "CYCLE800()", "TRANS"));
        // At this radius a degree is a millimetre, so F is in degrees a minute when only the table moves.
        lines.addAll(List.of("FGROUP(X,Y,Z,C)", "FGREF[C]=57.29578"));
        lines.addAll(List.of("M5", "M9", RETRACT, "T" + tool, "M6"));
    }

    @Override
    public void pause() {
        lines.add("M0");
    }

    @Override
    public void begin(int tool, String workOffset, List<String> columns) {
        lines.addAll(List.of(workOffset, RETRACT, "D1"));
        // The first run has no file to delete, so this error is not tested. One that stays shows as a second header.
        lines.add("DELETE(GW_ERROR," + file + ")");
        log(columns);
    }

    @Override
    public void rapid(String x, String y) {
        lines.add("G0 X=" + spelled(x) + " Y=" + spelled(y));
    }

    @Override
    public void move(Watch watch, List<String> xyz, double feed) {
        String slides = "X=" + spelled(xyz.get(0)) + " Y=" + spelled(xyz.get(1)) + " Z=" + spelled(xyz.get(2));
        watched(watch, slides + (watch == Watch.TOUCH ? " C=IC(0)" : ""), feed);
    }

    @Override
    public void turn(Watch watch, String degrees, double degreesPerMinute) {
        watched(
                watch,
                (watch == Watch.TOUCH ? "X=IC(0) Y=IC(0) Z=IC(0) " : "") + "C=IC(" + spelled(degrees) + ")",
                degreesPerMinute);
    }

    @Override
    public void set(String variable, String expression) {
        variables.add(nameOf(variable));
        if (expression.contains("{nowC}")) {
            lines.add("STOPRE");
        }
        lines.add(nameOf(variable) + "=" + spelled(expression));
    }

    /** As a jump, because alarms leave these blocks by jumps too, and the two kinds of control do not mix. */
    @Override
    public void ifLess(String smaller, String larger, Runnable body) {
        String label = "GW_SKIP" + ++labels;
        lines.add("IF " + spelled(smaller) + ">=" + spelled(larger) + " GOTOF " + label);
        body.run();
        lines.add(label + ":");
    }

    @Override
    public void stop(Alarm alarm) {
        lines.add(jumpTo(alarm));
    }

    @Override
    public void log(List<String> cells) {
        String row = VARIABLE.matcher(String.join(",", cells)).replaceAll("\"<<$0<<\"");
        lines.add("WRITE(GW_ERROR," + file + ",\"" + spelled(row) + "\")");
        lines.add("IF GW_ERROR<>0 " + jumpTo(Alarm.NOT_WRITTEN));
    }

    @Override
    public String end() {
        lines.addAll(List.of(RETRACT, "D1"));
        for (Alarm alarm : Alarm.values()) {
            lines.addAll(List.of(
                    "GOTOF GW_END",
                    "GW_" + alarm + ":",
                    "MSG(\"" + alarm.text() + "\")",
                    "SETAL(" + alarm.number() + ")",
                    "M0"));
        }
        lines.addAll(List.of("GW_END:", "M30"));
        lines.add(declareAt, "DEF REAL " + String.join(",", variables));
        return String.join("\n", lines) + "\n";
    }

    private void watched(Watch watch, String axes, double feed) {
        lines.add((watch == Watch.NONE ? "" : "MEAS=1 ") + "G1 " + axes + " F" + Decimals.upTo(feed, 4));
        if (watch != Watch.NONE) {
            lines.add("STOPRE");
            lines.add(
                    watch == Watch.TOUCH
                            ? "IF $AC_MEA[1]==0 " + jumpTo(Alarm.MISSED)
                            : "IF $AC_MEA[1]==1 " + jumpTo(Alarm.OBSTRUCTED));
        }
    }

    private static String jumpTo(Alarm alarm) {
        return "GOTOF GW_" + alarm;
    }

    private static String nameOf(String variable) {
        return "GW_" + variable.toUpperCase(Locale.ROOT);
    }

    private static String spelled(String expression) {
        return VARIABLE.matcher(expression)
                .replaceAll(
                        name -> Matcher.quoteReplacement(SYSTEM.getOrDefault(name.group(1), nameOf(name.group(1)))));
    }
}
