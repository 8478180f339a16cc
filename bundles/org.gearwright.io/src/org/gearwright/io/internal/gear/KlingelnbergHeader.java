package org.gearwright.io.internal.gear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.envelope.internal.involute.FlankSide;
import org.gearwright.envelope.internal.involute.Relief;
import org.gearwright.envelope.internal.involute.Teeth;
import org.gearwright.metrology.internal.iso.Allowed;
import org.gearwright.metrology.internal.iso.Item;
import org.gearwright.metrology.internal.iso.Span;
import org.gearwright.metrology.internal.iso.TraceKind;
import org.gearwright.metrology.internal.iso.TraceRule;

/** The head of a Klingelnberg .mka or .mew file. Lines are known by their numbers, as the labels vary. */
final class KlingelnbergHeader {
    private static final Pattern NUMBERED = Pattern.compile("(\\d{1,3})\\s*:([^:]*):(.*)");
    private static final double LARGEST_VALUE = 1e7;
    private static final double UNDEFINED = -2147483.648;
    private static final Map<Integer, Item> TOLERANCE_LINES =
            Map.of(210, Item.SINGLE_PITCH, 212, Item.ADJACENT_PITCH, 214, Item.TOTAL_PITCH, 216, Item.SECTOR_PITCH);

    private record Entry(int line, String label, String values) {}

    private final Map<Integer, Entry> entries = new HashMap<>();
    private final Map<String, String> keywords = new HashMap<>();

    KlingelnbergHeader(List<String> lines) {
        for (int i = 0; i < lines.size(); i++) {
            Matcher numbered = NUMBERED.matcher(lines.get(i));
            String[] words = lines.get(i).split("\\s+", 3);
            if (numbered.matches()) {
                entries.putIfAbsent(
                        Integer.valueOf(numbered.group(1)),
                        new Entry(i + 1, numbered.group(2), numbered.group(3).strip()));
            } else if (words.length > 1 && words[0].matches("[A-Z]+")) {
                keywords.putIfAbsent(words[0], words[1]);
            }
        }
        Map.of("UNITS", "mm", "ANGLE", "decimal").forEach((keyword, known) -> {
            if (!keywords.getOrDefault(keyword, known).equalsIgnoreCase(known)) {
                throw new InputException(keyword + " is " + Texts.quoted(keywords.get(keyword)) + "; only " + known
                        + " can be read, so save it that way");
            }
        });
    }

    boolean isUndefined(double value) {
        return value
                == Decimals.parseTyped(keywords.getOrDefault("UNDEFINED", "")).orElse(UNDEFINED);
    }

    /** Empty if the line is missing. */
    String text(int number) {
        return entries.containsKey(number) ? entries.get(number).values : "";
    }

    /** Without the dots that lead to its value. Empty if the line is missing. */
    String label(int number) {
        return entries.containsKey(number)
                ? entries.get(number).label.replaceAll("\\.{2,}", " ").strip()
                : "";
    }

    Teeth teeth() {
        double module = within(21, 0.01, 100);
        double count = within(22, -2000, 2000);
        if (Math.abs(count) < 4 || count != Math.rint(count)) {
            throw fault(22, "a whole number of at least 4");
        }
        double shift = within(25, -300, 300) / (entries.get(25).label.contains("[mm]") ? module : 1);
        return new Teeth(
                (int) Math.abs(count),
                module,
                Math.toRadians(within(24, 5, 45)),
                Math.toRadians(within(23, -80, 80)),
                shift,
                within(26, 0.01, 5000),
                count < 0 || text(22).toLowerCase(Locale.ROOT).matches(".*(innen|internal).*"),
                Relief.NONE);
    }

    /** From one numbered line to another, as a roll length for a profile. Not sorted. */
    double[] ends(TraceKind kind, FlankSide side, int first, int last) {
        Teeth teeth = teeth();
        boolean diameters = kind == TraceKind.PROFILE;
        if (diameters && !keywords.getOrDefault("PROFILE", "diameter").equalsIgnoreCase("diameter")) {
            throw new InputException("PROFILE is " + Texts.quoted(keywords.get("PROFILE"))
                    + "; only diameter can be read, so save it that way");
        }
        double[] ends = IntStream.of(first, last)
                .mapToDouble(line -> diameters ? teeth.rollAt(number(line, side) / 2) : number(line, side))
                .toArray();
        if (ends[0] == ends[1]) {
            throw fault(last, "different from entry " + first + (diameters ? ", and above the base diameter" : ""));
        }
        return ends;
    }

    /** The machine has filtered its traces already, and counts nothing outside the range. */
    TraceRule rule(TraceKind kind, FlankSide side) {
        boolean profile = kind == TraceKind.PROFILE;
        double[] ends = ends(kind, side, profile ? 42 : 62, profile ? 43 : 63);
        Span range = Span.between(ends[0], ends[1]);
        return new TraceRule(
                range,
                range,
                profile ? number(45, side) : teeth().faceWidth(),
                profile ? teeth().outwards() : side.sign(),
                0);
    }

    /** Those that are set; a zero stands for none. */
    Map<Item, Allowed> tolerances(FlankSide side) {
        Map<Item, Allowed> found = new EnumMap<>(Item.class);
        BiConsumer<Integer, Item> plain = (line, item) -> Arrays.stream(numbers(line))
                .limit(1)
                .filter(size -> size > 0)
                .forEach(size -> found.put(item, Allowed.upTo(size)));
        TOLERANCE_LINES.forEach((line, item) -> plain.accept(line + side.ordinal(), item));
        plain.accept(218, Item.RUNOUT);
        Map.of(82, Item.PROFILE_SLOPE, 89, Item.HELIX_SLOPE).forEach((line, item) -> {
            double[] limits = numbers(line + side.ordinal());
            if (limits.length > 1 && limits[0] != limits[1]) {
                found.put(item, new Allowed(Math.min(limits[0], limits[1]), Math.max(limits[0], limits[1])));
            }
        });
        return found;
    }

    /** What has not been seen in a real file, and so may be read wrongly. */
    List<String> doubts() {
        List<String> doubts = new ArrayList<>();
        if (teeth().internal() || teeth().helixAngle() != 0) {
            doubts.add(
                    "the signs of the slopes are confirmed only for external spur gears; compare them with the machine's print");
        }
        Map<Integer, Integer> known = Map.of(178, 1, 179, 1, 180, 0, 181, 0, 182, 0);
        List<Integer> other = known.keySet().stream()
                .sorted()
                .filter(line -> numbers(line).length > 0 && numbers(line)[0] != known.get(line))
                .toList();
        if (!other.isEmpty()) {
            doubts.add("entry " + Texts.listed(other)
                    + " sets an unconfirmed rule of evaluation, so values may differ from the machine's print");
        }
        return doubts;
    }

    private double number(int line, FlankSide side) {
        double[] numbers = numbers(line);
        if (numbers.length == 0
                || Math.abs(numbers[0]) > 1e6
                || line == 45 && Arrays.stream(numbers).anyMatch(length -> length <= 0)) {
            throw fault(line, "a length in mm");
        }
        return numbers[Math.min(side.ordinal(), numbers.length - 1)];
    }

    private double within(int line, double least, double most) {
        return Arrays.stream(numbers(line))
                .limit(1)
                .filter(value -> value >= least && value <= most)
                .findFirst()
                .orElseThrow(
                        () -> fault(line, "a number from " + Decimals.exact(least) + " to " + Decimals.exact(most)));
    }

    private double[] numbers(int line) {
        double[] numbers = Arrays.stream(text(line).split("[\\s:]+"))
                .flatMapToDouble(word -> Decimals.parseTyped(word).stream())
                .toArray();
        if (Arrays.stream(numbers).anyMatch(number -> Math.abs(number) > LARGEST_VALUE)) {
            throw fault(line, "of a size that a gear can have");
        }
        return numbers;
    }

    private InputException fault(int number, String wanted) {
        return new InputException(
                entries.containsKey(number)
                        ? "line " + entries.get(number).line + ": entry " + number + " is " + Texts.quoted(text(number))
                                + "; it must be " + wanted
                        : "entry " + number + " of the header is missing");
    }
}
