package org.gearwright.tasks.internal.contact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.contact.internal.Contact;
import org.gearwright.contact.internal.GapMap;
import org.gearwright.contact.internal.MotionCurve;
import org.gearwright.contact.internal.Touch;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.grid.GridArea;
import org.gearwright.report.internal.chart.Plot;
import org.gearwright.report.internal.chart.Scene;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.drawing.Pixels;
import org.gearwright.report.internal.drawing.Sketch;
import org.gearwright.report.internal.drawing.Xy;
import org.gearwright.report.internal.shading.ColourScale;

/** The pattern, the ease-off and the transmission error. The wheel's flank is shown as a rectangle, from toe to heel and from root to tip. */
public final class ContactCharts {
    private static final double WIDTH = 460;
    private static final double HEIGHT = 190;
    private static final Xy CORNER = new Xy(40, 28);
    private static final int ACROSS = 360;
    private static final int DOWN = 138;
    private static final int STEPS_PER_LINE = 8;
    private static final double LEAST_SCALE_UM = 1;
    private static final double LEAST_DEPTH_URAD = 5;

    private ContactCharts() {}

    /** As made if that is known, with the design drawn in for comparison. */
    public static List<Drawing> of(ContactResult result) {
        return charts(
                result,
                result.actual().contact(),
                result.made().map(made -> result.designed().contact()),
                result.made().isPresent() ? " as made" : "");
    }

    /** On the same scales. */
    static List<Drawing> ofDesign(ContactResult result) {
        return charts(result, result.designed().contact(), Optional.empty(), " as designed");
    }

    private static List<Drawing> charts(ContactResult result, Contact contact, Optional<Contact> design, String state) {
        List<Contact> both =
                List.of(result.designed().contact(), result.actual().contact());
        double largestUm = 1000
                * both.stream()
                        .flatMapToDouble(each -> Arrays.stream(each.easeOff().gaps()))
                        .filter(Double::isFinite)
                        .max()
                        .orElse(0);
        double error = 1e6
                * both.stream().mapToDouble(Contact::transmissionError).max().orElseThrow();
        return List.of(
                pattern(contact, design, "Pattern on the wheel" + state),
                easeOff(contact, ColourScale.rising(0, Math.max(LEAST_SCALE_UM, largestUm)), "Ease-off" + state),
                motion(
                        contact,
                        design,
                        Math.max(LEAST_DEPTH_URAD, 2 * error),
                        "Transmission error" + state + ", µrad"));
    }

    private static Drawing pattern(Contact contact, Optional<Contact> design, String title) {
        ColourScale scale = new ColourScale(
                0,
                1000 * Contact.MARKING_MM,
                List.of(Colour.EXTRA_METAL, Colour.EXTRA_METAL.towards(Colour.WHITE, 0.65)));
        double[] gaps = sampled(contact.gaps());
        int[] rgb = Arrays.stream(gaps)
                .mapToInt(gap ->
                        (gap < Contact.MARKING_MM ? scale.colour(scale.shadeOf(1000 * gap)) : Colour.PANEL).rgb())
                .toArray();
        design.map(other -> sampled(other.gaps()))
                .ifPresent(other -> IntStream.range(0, rgb.length - ACROSS)
                        .filter(i -> IntStream.of(i + ACROSS, (i + 1) % ACROSS == 0 ? i : i + 1)
                                .anyMatch(next -> other[i] < Contact.MARKING_MM != other[next] < Contact.MARKING_MM))
                        .forEach(i -> rgb[i] = Colour.ACCENT.rgb()));
        Sketch sketch = flank(contact, rgb, scale, title);
        design.ifPresent(
                other -> sketch.label(CORNER.moved(ACROSS, -10), "as designed", 11, Drawing.Anchor.END, Colour.ACCENT));
        List<Touch> path = contact.motion().path();
        IntStream.range(0, path.size())
                .filter(i -> i % STEPS_PER_LINE == 0)
                .mapToObj(path::get)
                .filter(touch -> !touch.line().isEmpty())
                .forEach(touch -> sketch.line(
                        Colour.INK,
                        0.5,
                        Stream.of(
                                        touch.line().get(0),
                                        touch.onWheel(),
                                        touch.line().get(1))
                                .map(place -> placeOf(contact, place))
                                .toList()));
        List<Xy> places =
                path.stream().map(touch -> placeOf(contact, touch.onWheel())).toList();
        places.forEach(place -> sketch.dot(place, 1.2, Colour.INK));
        Scene.mark(sketch, placeOf(contact, contact.peak()));
        sketch.series(new Drawing.Series(
                "Path of contact",
                "radius, mm",
                "z, mm",
                path.stream().mapToDouble(touch -> touch.onWheel().radius()).toArray(),
                path.stream().mapToDouble(touch -> touch.onWheel().z()).toArray(),
                places));
        return sketch.finish(title + ", with the path of contact", WIDTH, HEIGHT);
    }

    private static Drawing easeOff(Contact contact, ColourScale scale, String title) {
        GapMap map = contact.easeOff();
        int[] rgb = Arrays.stream(sampled(map))
                .mapToInt(gap -> (Double.isNaN(gap) ? Colour.PANEL : scale.colour(scale.shadeOf(1000 * gap))).rgb())
                .toArray();
        Sketch sketch = flank(contact, rgb, scale, title);
        double width = widthOf(contact);
        for (int quarter = 1; quarter <= 3; quarter++) {
            double up = quarter / 4.0;
            double[] shares = IntStream.rangeClosed(0, 16)
                    .mapToDouble(i -> i / 16.0)
                    .filter(along -> Double.isFinite(map.at(along, up)))
                    .toArray();
            if (shares.length > 0) {
                sketch.series(new Drawing.Series(
                        25 * quarter + " % up",
                        "from the toe, mm",
                        "Ease-off, µm",
                        Arrays.stream(shares).map(along -> along * width).toArray(),
                        Arrays.stream(shares)
                                .map(along -> 1000 * map.at(along, up))
                                .toArray(),
                        Arrays.stream(shares)
                                .mapToObj(along -> CORNER.moved(along * ACROSS, (1 - up) * DOWN))
                                .toList()));
            }
        }
        return sketch.finish(title + ", over the wheel's flank", WIDTH, HEIGHT);
    }

    private static Sketch flank(Contact contact, int[] rgb, ColourScale scale, String title) {
        Sketch sketch = new Sketch();
        sketch.title(title);
        sketch.picture(new Drawing.Picture(CORNER, ACROSS, DOWN, new Pixels(rgb, ACROSS, DOWN)));
        sketch.frame(CORNER, CORNER.moved(ACROSS, DOWN), Colour.INK, 1);
        sketch.label(CORNER.moved(-4, 9), "Tip", 10, Drawing.Anchor.END, Colour.MUTED);
        sketch.label(CORNER.moved(-4, DOWN), "Root", 10, Drawing.Anchor.END, Colour.MUTED);
        sketch.label(CORNER.moved(0, DOWN + 14), "Toe", 10, Drawing.Anchor.START, Colour.MUTED);
        sketch.label(
                CORNER.moved(ACROSS / 2.0, DOWN + 14),
                Decimals.fixed(widthOf(contact), 1) + " mm",
                10,
                Drawing.Anchor.MIDDLE,
                Colour.MUTED);
        sketch.label(CORNER.moved(ACROSS, DOWN + 14), "Heel", 10, Drawing.Anchor.END, Colour.MUTED);
        scale.drawLegend(sketch, CORNER.moved(ACROSS + 10, DOWN), DOWN - 4.0, "µm");
        return sketch;
    }

    private static double widthOf(Contact contact) {
        GridArea outline = contact.pair().wheel().outline();
        return outline.at(0, 0.5).distanceTo(outline.at(1, 0.5));
    }

    private static double[] sampled(GapMap map) {
        return IntStream.range(0, ACROSS * DOWN)
                .mapToDouble(i -> map.at((i % ACROSS + 0.5) / ACROSS, 1 - (i / ACROSS + 0.5) / DOWN))
                .toArray();
    }

    private static Xy placeOf(Contact contact, AxialPoint place) {
        double along = contact.pair().wheel().outline().sharesOf(place)[0];
        return CORNER.moved(along * ACROSS, (1 - contact.gaps().shareUp(along, place)) * DOWN);
    }

    /** Three neighbouring pairs of teeth, each down to a depth, and over them the wheel's own motion. */
    private static Drawing motion(Contact contact, Optional<Contact> design, double depth, String title) {
        MotionCurve motion = contact.motion();
        Touch peak = motion.peak();
        List<Touch> shown = motion.onePair().stream()
                .filter(touch -> 1e6 * (peak.lead() - touch.lead()) <= depth)
                .toList();
        List<Plot.Series> series = new ArrayList<>();
        for (int tooth = -1; tooth <= 1 && !shown.isEmpty(); tooth++) {
            double shift = tooth * motion.pitch() - peak.roll();
            series.add(new Plot.Series(
                    List.of("last", "this", "next").get(tooth + 1),
                    tooth == 0 ? Colour.MUTED : Colour.RULE,
                    shown.stream()
                            .mapToDouble(touch -> Math.toDegrees(touch.roll() + shift))
                            .toArray(),
                    shown.stream()
                            .mapToDouble(touch -> 1e6 * (touch.lead() - peak.lead()))
                            .toArray()));
        }
        design.ifPresent(other -> series.add(allTeeth("design", Colour.ACCENT, other.motion())));
        series.add(allTeeth("all", Colour.EXTRA_METAL, motion));
        return new Plot(title, "pinion, °", series).draw(WIDTH, HEIGHT, OptionalDouble.empty());
    }

    private static Plot.Series allTeeth(String name, Colour colour, MotionCurve motion) {
        Touch peak = motion.peak();
        double[] rolls = motion.knownRolls()
                .flatMap(roll -> IntStream.rangeClosed(-1, 1)
                        .mapToDouble(tooth ->
                                Math.IEEEremainder(roll - peak.roll(), motion.pitch()) + tooth * motion.pitch()))
                .sorted()
                .distinct()
                .toArray();
        // Rounded to what the method can tell, so that a conjugate pair draws a level line.
        return new Plot.Series(
                name,
                colour,
                Arrays.stream(rolls).map(Math::toDegrees).toArray(),
                Arrays.stream(rolls)
                        .map(roll -> Math.rint(1e8 * (motion.leadAt(peak.roll() + roll) - peak.lead())) / 100)
                        .toArray());
    }
}
