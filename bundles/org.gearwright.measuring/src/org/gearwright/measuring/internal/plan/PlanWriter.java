package org.gearwright.measuring.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.devices.internal.Position;
import org.gearwright.devices.internal.ProbeTool;
import org.gearwright.devices.internal.ScanPoint;
import org.gearwright.devices.internal.Stylus;
import org.gearwright.geometry.internal.Vec3;

/** A plan as G-code, as {@link PlanReader} reads it. */
public final class PlanWriter {
    static final String HEADING = "GEARWRIGHT MEASURING PLAN";
    static final int FORMAT = 1;

    private PlanWriter() {}

    /** The title is a user's text; only its plain characters reach the comment. */
    public static String write(ProbePlan plan, String title) {
        List<String> lines = new ArrayList<>(List.of("(" + HEADING + " " + FORMAT + ")"));
        String plain = title.replaceAll("[^A-Za-z0-9 .,_+/=-]", "_");
        lines.add("(PART " + plain.substring(0, Math.min(60, plain.length())) + ")");
        lines.addAll(List.of(
                "G21 G90", index(plan.start().tool()), "G0 " + axes(plan.start().position())));
        for (PlanFeature feature : plan.features()) {
            lines.add("(MEASURE " + feature.label() + ")");
            feature.steps().forEach(step -> add(step, lines));
        }
        lines.add("M30");
        return String.join("\n", lines) + "\n";
    }

    private static void add(ProbeStep step, List<String> lines) {
        if (step instanceof ProbeStep.Go go) {
            lines.add("G0 " + axes(go.to()));
        } else if (step instanceof ProbeStep.Index index) {
            lines.add(index(index.tool()));
        } else if (step instanceof ProbeStep.Touch touch) {
            lines.add((touch.seeks() ? "G38.3 " : "G38.2 ")
                    + words("XYZ", touch.nominal().ball()) + " Q" + number(touch.search()));
        } else if (step instanceof ProbeStep.Scan scan) {
            for (int i = 0; i < scan.path().size(); i++) {
                ScanPoint point = scan.path().get(i);
                lines.add("G1 " + axes(point.position()) + " " + words("IJK", point.normal())
                        + (i == 0 ? " Q" + number(scan.lift()) : ""));
            }
        }
    }

    private static String index(ProbeTool tool) {
        Stylus stylus = tool.stylus();
        return "M6 " + words("DLE", new Vec3(stylus.ballDiameter(), stylus.length(), stylus.stemDiameter())) + " "
                + tool.head();
    }

    private static String axes(Position position) {
        return words("XYZ", position.ball()) + " C" + number(position.tableDegrees());
    }

    private static String words(String letters, Vec3 values) {
        return IntStream.range(0, 3)
                .mapToObj(i -> letters.charAt(i) + number(values.component(i)))
                .collect(Collectors.joining(" "));
    }

    private static String number(double value) {
        return Decimals.upTo(value, 6);
    }
}
