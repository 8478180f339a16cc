package org.gearwright.tasks.internal.contact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.contact.internal.Backlash;
import org.gearwright.contact.internal.Contact;
import org.gearwright.contact.internal.Edge;
import org.gearwright.contact.internal.Misalignment;
import org.gearwright.contact.internal.VhCheck;
import org.gearwright.report.internal.Report;
import org.gearwright.report.internal.drawing.Drawing;

/**
 * How one side of a pair runs in one mounting.
 *
 * @param made present if any flank is measured
 * @param doubts about the inputs, and what could not be found
 */
public record ContactResult(
        String title,
        Misalignment errors,
        Running designed,
        Optional<Running> made,
        List<String> measuredFlanks,
        List<String> doubts) {
    /** Less than this is rounding. */
    private static final double JAM_MM = 1e-4;

    /** One state of the flanks. */
    public record Running(Contact contact, Optional<Backlash> backlash, Optional<VhCheck> vhCheck) {}

    /** As made if that is known, and otherwise as designed. */
    public Running actual() {
        return made.orElse(designed);
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(doubts);
        Contact contact = actual().contact;
        if (contact.hasEdgeContact()) {
            warnings.add("edge contact at " + textOf(contact.edges())
                    + (contact.isLineContact()
                            ? "; flanks without relief touch along a line, out to their edges"
                            : ""));
        }
        if (!contact.grazedEdges().isEmpty()) {
            warnings.add("the contact just reaches " + textOf(contact.grazedEdges())
                    + " as one pair of teeth hands over to the next");
        }
        actual().backlash
                .filter(play -> play.normal() < -JAM_MM)
                .ifPresent(play -> warnings.add("the teeth jam: the backlash is " + Decimals.fixed(play.normal(), 4)
                        + " mm, so the pair cannot be mounted so"));
        return warnings;
    }

    /** The main figures, in a sentence for each state. */
    public List<String> findings() {
        return made.map(real -> List.of("As made: " + sentence(real), "As designed: " + sentence(designed)))
                .orElseGet(() -> List.of("As designed: " + sentence(designed)));
    }

    public Report summary() {
        List<Report.Block> blocks = new ArrayList<>();
        warnings().forEach(warning -> blocks.add(new Report.Warning(warning)));
        Contact contact = designed.contact;
        blocks.add(new Report.Paragraph("The pinion's "
                + contact.side().pinionFlank(contact.pair()).name() + " flank drives the wheel's "
                + contact.side().wheelFlank(contact.pair()).name() + " flank, without load, at "
                + Arrays.stream(Mount.values())
                        .map(mount -> mount.key() + " = " + Decimals.upTo(mount.in(errors), 6) + " " + mount.unit())
                        .collect(Collectors.joining(", "))
                + "."));
        blocks.add(table());
        if (actual().contact.isLineContact()) {
            blocks.add(new Report.Paragraph("The teeth touch along lines. The peak and the path are their middles."));
        }
        if (made.isPresent()) {
            blocks.add(
                    new Report.Paragraph(
                            "Measured: " + String.join(", ", measuredFlanks)
                                    + ". All teeth are taken to be like the measured one. A grid that is zeroed on its own middle tells no thickness, so the backlash then keeps the designed one."));
        }
        return new Report("Contact on the " + contact.side().key() + " side. " + title, blocks);
    }

    /** For a report: the charts, with the design beside the made flanks, and the pair in space. */
    public List<Report.Block> details() {
        List<Report.Block> blocks = new ArrayList<>();
        List<Drawing> charts = ContactCharts.of(this);
        if (made.isEmpty()) {
            blocks.add(new Report.Figures(charts));
        } else {
            List<Drawing> design = ContactCharts.ofDesign(this);
            IntStream.range(0, charts.size())
                    .forEach(i -> blocks.add(new Report.Figures(List.of(design.get(i), charts.get(i)))));
        }
        try {
            blocks.add(Report.Figures.of(new ContactScene(designed.contact.pair())
                    .rolling(actual().contact)
                    .apply(0)
                    .figure(640, 400)));
        } catch (InputException fault) {
            blocks.add(new Report.Paragraph("There is no picture of the pair: " + fault.getMessage() + "."));
        }
        return blocks;
    }

    private Report.Tabular table() {
        List<Running> states = Stream.concat(Stream.of(designed), made.stream()).toList();
        List<List<String>> rows = new ArrayList<>();
        BiConsumer<String, Function<Running, String>> row = (label, text) -> rows.add(
                Stream.concat(Stream.of(label), states.stream().map(text)).toList());
        row.accept("Transmission error, µrad", state -> Decimals.fixed(1e6 * state.contact.transmissionError(), 2));
        row.accept(
                "Peak on the wheel: radius, mm",
                state -> Decimals.fixed(state.contact.peak().radius(), 2));
        row.accept(
                "Peak on the wheel: z, mm",
                state -> Decimals.fixed(state.contact.peak().z(), 2));
        row.accept(
                "Pattern starts, % of the face from the toe",
                state -> percent(state.contact.patternAlongFace().getMin()));
        row.accept(
                "Pattern ends, % of the face from the toe",
                state -> percent(state.contact.patternAlongFace().getMax()));
        row.accept(
                "Pattern's centre, % of the depth from the root",
                state -> percent(state.contact.patternCentre()[1]));
        row.accept("Edge contact", state -> state.contact.hasEdgeContact() ? "yes" : "no");
        row.accept(
                "Normal backlash, mm",
                state -> state.backlash
                        .map(play -> Decimals.fixed(play.normal(), 4))
                        .orElse(""));
        row.accept(
                "Backlash on the wheel's mean circle, mm",
                state -> state.backlash
                        .map(play -> Decimals.fixed(play.arc(), 4))
                        .orElse(""));
        if (states.stream().anyMatch(state -> state.vhCheck.isPresent())) {
            row.accept(
                    "To the toe: V; H, mm",
                    state -> state.vhCheck.map(check -> textOf(check.toe())).orElse(""));
            row.accept(
                    "To the heel: V; H, mm",
                    state -> state.vhCheck.map(check -> textOf(check.heel())).orElse(""));
        }
        return new Report.Tabular(List.of("", "As designed", "As made").subList(0, 1 + states.size()), rows);
    }

    private static String sentence(Running state) {
        return "transmission error " + Decimals.fixed(1e6 * state.contact.transmissionError(), 1) + " µrad, pattern "
                + percent(state.contact.patternLength()) + " % of the face"
                + state.backlash
                        .map(play -> ", normal backlash " + Decimals.fixed(play.normal(), 3) + " mm")
                        .orElse("") + "."
                + state.vhCheck
                        .map(check -> " V; H to the toe " + textOf(check.toe()) + ", to the heel "
                                + textOf(check.heel()) + " mm.")
                        .orElse("");
    }

    private static String textOf(Set<Edge> edges) {
        return edges.stream().map(Edge::key).collect(Collectors.joining(", "));
    }

    private static String textOf(VhCheck.Shift shift) {
        return Decimals.signed(shift.v(), 3) + "; " + Decimals.signed(shift.h(), 3);
    }

    private static String percent(double share) {
        return Decimals.fixed(100 * share, 0);
    }
}
