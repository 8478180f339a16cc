package org.gearwright.io.internal.gear;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.envelope.internal.involute.FlankSide;
import org.gearwright.metrology.internal.iso.Curve;
import org.gearwright.metrology.internal.iso.Findings;
import org.gearwright.metrology.internal.iso.Item;
import org.gearwright.metrology.internal.iso.TraceKind;
import org.gearwright.metrology.internal.iso.TracePlace;

/**
 * The results of a .mew file, by their five-digit codes. For a curve the digits are: 1 helix or 2 profile; 0; the value and the level;
 * 1 left or 2 right; the trace's number. The levels' true places are not given, so they are −1, 0 and 1.
 */
final class MewBody {
    private static final Pattern RESULT = Pattern.compile("(\\d{5})\\s*:([^:]*):(.*)");
    private static final Pattern CURVE_CODE = Pattern.compile("[12]0[1-9][12][1-9]");
    private static final Pattern TOOTH = Pattern.compile("(?:.*\\s)?(\\d{1,4})\\p{L}?");
    private static final int[] LEVELS = {0, -1, 1};
    private static final double NOT_MEASURED = -9999;
    private static final double NOT_APPLICABLE = 8999;
    private static final double LARGEST_UM = 1e7;
    private static final String RUNOUT_CODE = "31610";
    private static final Map<String, Item> PITCH_CODES = Map.of(
            "301",
            Item.SINGLE_PITCH,
            "304",
            Item.ADJACENT_PITCH,
            "307",
            Item.PITCH_RANGE,
            "310",
            Item.TOTAL_PITCH,
            "313",
            Item.SECTOR_PITCH);

    private MewBody() {}

    static Findings read(List<String> lines) {
        Map<TracePlace, Map<Item, Double>> curves = new LinkedHashMap<>();
        Map<FlankSide, Map<Item, Double>> pitch = new EnumMap<>(FlankSide.class);
        OptionalDouble runout = OptionalDouble.empty();
        for (int i = 0; i < lines.size(); i++) {
            Matcher result = RESULT.matcher(lines.get(i));
            String code = result.matches() ? result.group(1) : "";
            boolean ofCurve = CURVE_CODE.matcher(code).matches();
            boolean ofPitch = code.matches("\\d{3}[12]0") && PITCH_CODES.containsKey(code.substring(0, 3));
            if (!ofCurve && !ofPitch && !code.equals(RUNOUT_CODE)) {
                continue;
            }
            String at = "line " + (i + 1) + ": ";
            double um = Decimals.parseTyped(result.group(3)).stream()
                    .filter(value -> Math.abs(value) < LARGEST_UM)
                    .findAny()
                    .orElseThrow(() ->
                            new InputException(at + Texts.quoted(result.group(3).strip())
                                    + " is not a number of a size that can be measured"));
            if (um == NOT_MEASURED || um == NOT_APPLICABLE) {
                continue;
            }
            FlankSide side = code.charAt(3) == '1' ? FlankSide.LEFT : FlankSide.RIGHT;
            if (ofCurve) {
                Matcher tooth = TOOTH.matcher(result.group(2).strip());
                if (!tooth.matches()) {
                    throw new InputException(at + "the label "
                            + Texts.quoted(result.group(2).strip()) + " does not end in a tooth's number");
                }
                TraceKind kind = code.charAt(0) == '1' ? TraceKind.HELIX : TraceKind.PROFILE;
                int slot = code.charAt(2) - '1';
                curves.computeIfAbsent(
                                new TracePlace(kind, Integer.parseInt(tooth.group(1)), side, LEVELS[slot % 3]),
                                place -> new EnumMap<>(Item.class))
                        .put(kind.items().get(slot / 3), um);
            } else if (ofPitch) {
                pitch.computeIfAbsent(side, flank -> new EnumMap<>(Item.class))
                        .put(PITCH_CODES.get(code.substring(0, 3)), um);
            } else {
                runout = OptionalDouble.of(um);
            }
        }
        if (curves.isEmpty() && pitch.isEmpty() && runout.isEmpty()) {
            throw new InputException("there are no results for profile, helix, pitch or runout");
        }
        return new Findings(
                curves.entrySet().stream()
                        .map(curve -> new Curve(curve.getKey(), curve.getValue(), Optional.empty()))
                        .toList(),
                pitch,
                runout);
    }

    /** Results come in the order of their codes, and runout is the last that is read. */
    static List<String> warnings(List<String> lines) {
        boolean reachesRunout = lines.stream()
                .map(RESULT::matcher)
                .anyMatch(result -> result.matches() && result.group(1).compareTo(RUNOUT_CODE) >= 0);
        return reachesRunout
                ? List.of()
                : List.of("the results end in line " + lines.size()
                        + ", before the runout; if more was measured, the file is cut off");
    }
}
