package org.gearwright.probing.internal.program;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gearwright.base.internal.Decimals;

/** LinuxCNC: G38.2 stops the program by itself if nothing is touched, and G38.3 guards the moves between. */
final class LinuxCncMacro implements Macro {
    private static final Map<String, String> SYSTEM = Map.of(
            "tripX", "#5061", "tripY", "#5062", "tripZ", "#5063", "tripC", "#5066", "nowC", "#5425", "tripped",
            "#5070");
    private static final String RETRACT = "G53 G0 Z0";

    private final StringBuilder text = new StringBuilder();
    private final String resultFile;
    private int blocks = 100;

    LinuxCncMacro(String resultFile) {
        this.resultFile = resultFile;
    }

    @Override
    public void comment(String words) {
        line("(- " + words + ")");
    }

    @Override
    public void load(int tool) {
        // G92.2 suspends a shift without erasing it.
        Stream.of("G21 G8 G17 G40 G49 G61 G80 G90 G94", "G92.2", "M5", "M9", RETRACT, "T" + tool + " M6")
                .forEach(this::line);
    }

    @Override
    public void pause() {
        line("M0");
    }

    @Override
    public void begin(int tool, String workOffset, List<String> columns) {
        Stream.of(workOffset, "G43 H" + tool, RETRACT, "(LOGOPEN," + resultFile + ")")
                .forEach(this::line);
        log(columns);
    }

    @Override
    public void rapid(String x, String y) {
        line("G0 X" + value(x) + " Y" + value(y));
    }

    @Override
    public void move(Watch watch, List<String> xyz, double feed) {
        line(code(watch) + " X" + value(xyz.get(0)) + " Y" + value(xyz.get(1)) + " Z" + value(xyz.get(2)) + " F"
                + Decimals.upTo(feed, 4));
        guard(watch);
    }

    @Override
    public void turn(Watch watch, String degrees, double degreesPerMinute) {
        line("G91 " + code(watch) + " C" + value(degrees) + " F" + Decimals.upTo(degreesPerMinute, 4));
        line("G90");
        guard(watch);
    }

    @Override
    public void set(String variable, String expression) {
        line("#<" + variable + "> = " + value(expression));
    }

    @Override
    public void ifLess(String smaller, String larger, Runnable body) {
        int block = ++blocks;
        line("o" + block + " if [" + spelled(smaller) + " LT " + spelled(larger) + "]");
        body.run();
        line("o" + block + " endif");
    }

    @Override
    public void stop(Alarm alarm) {
        Stream.of("(MSG," + alarm.text() + ")", "(LOGCLOSE)", "M2").forEach(this::line);
    }

    @Override
    public void log(List<String> cells) {
        line("(LOG," + spelled(String.join(",", cells)) + ")");
    }

    @Override
    public String end() {
        Stream.of("(LOGCLOSE)", RETRACT, "M2").forEach(this::line);
        return text.toString();
    }

    private void guard(Watch watch) {
        if (watch == Watch.GUARD) {
            ifLess("0", "{tripped}", () -> stop(Alarm.OBSTRUCTED));
        }
    }

    private static String code(Watch watch) {
        return watch == Watch.NONE ? "G1" : watch == Watch.GUARD ? "G38.3" : "G38.2";
    }

    private static String value(String expression) {
        return "[" + spelled(expression) + "]";
    }

    private static String spelled(String expression) {
        return VARIABLE.matcher(expression.replace('(', '[').replace(')', ']'))
                .replaceAll(name -> SYSTEM.getOrDefault(name.group(1), "#<" + name.group(1) + ">"));
    }

    private void line(String line) {
        text.append(line).append('\n');
    }
}
