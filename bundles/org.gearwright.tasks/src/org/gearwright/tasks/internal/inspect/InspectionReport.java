package org.gearwright.tasks.internal.inspect;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import org.gearwright.base.internal.Decimals;
import org.gearwright.envelope.internal.involute.FlankSide;
import org.gearwright.envelope.internal.involute.Teeth;
import org.gearwright.metrology.internal.iso.Allowed;
import org.gearwright.metrology.internal.iso.Curve;
import org.gearwright.metrology.internal.iso.Item;
import org.gearwright.metrology.internal.iso.Standard;
import org.gearwright.metrology.internal.iso.TraceKind;
import org.gearwright.metrology.internal.iso.TracePlace;
import org.gearwright.report.internal.Judgement;
import org.gearwright.report.internal.Report;
import org.gearwright.report.internal.TitleBlock;
import org.gearwright.report.internal.chart.PitchChart;
import org.gearwright.report.internal.chart.Reading;
import org.gearwright.report.internal.chart.TraceChart;
import org.gearwright.report.internal.drawing.Drawing;

/** The inspection sheet of a cylindrical gear. */
public final class InspectionReport {
    private static final String TITLE = "Gear inspection";

    private InspectionReport() {}

    /** The first profile and helix charts stand on page 1, and pitch and runout on page 2. */
    public static Report of(GearInspection inspection) {
        Gradings gradings = Gradings.of(inspection);
        Judgement verdict = gradings.judgement(inspection.unchecked(), List.of(classReached(inspection)));
        List<Report.Block> blocks = new ArrayList<>();
        inspection.warnings().forEach(warning -> blocks.add(new Report.Warning(warning)));
        blocks.add(verdict.paragraph());
        List<Drawing> further = new ArrayList<>();
        boolean traced = false;
        for (TraceKind kind : TraceKind.values()) {
            List<Drawing> charts = TraceChart.draw(kind, inspection.findings(), inspection.teeth(), gradings);
            charts.stream().limit(1).map(Report.Figures::of).forEach(blocks::add);
            charts.stream().skip(1).forEach(further::add);
            traced |= !charts.isEmpty();
        }
        inspection.notes().forEach(note -> blocks.add(new Report.Paragraph(note)));
        blocks.add(new Report.Paragraph(conditions(inspection)));
        if (traced) {
            blocks.add(new Report.PageBreak());
        }
        inspection.measured().stream()
                .flatMap(measured -> PitchChart.draw(measured, FlankSide::label, gradings).stream())
                .map(Report.Figures::of)
                .forEach(blocks::add);
        blocks.add(gradings.table("Left", "Right"));
        further.stream().map(Report.Figures::of).forEach(blocks::add);
        if (!inspection.findings().curves().isEmpty()) {
            blocks.add(new Report.Tabular(
                    List.of("Traces, µm", "Slope", "Total", "Form", "Crowning"),
                    inspection.findings().curves().stream()
                            .map(curve -> row(curve, inspection.findings().isForTwistOnly(curve), gradings))
                            .toList()));
        }
        Origin origin = inspection.origin();
        blocks.add(TitleBlock.ofSheet(TITLE, origin.fields(), facts(inspection), verdict, origin.simulated()));
        return new Report(TITLE + (origin.name().isEmpty() ? "" : ": " + origin.name()), blocks);
    }

    private static String classReached(GearInspection inspection) {
        Standard standard = inspection.requirement().standard();
        if (inspection.achievedClass().isPresent()) {
            return "What was measured meets class " + inspection.achievedClass().getAsInt() + " of " + standard.title()
                    + ".";
        }
        return standard.outOfScope(inspection.teeth()).isPresent()
                ? standard.title() + " does not cover this gear."
                : "It meets no class of " + standard.title() + ".";
    }

    private static List<TitleBlock.Fact> facts(GearInspection inspection) {
        Teeth teeth = inspection.teeth();
        Requirement requirement = inspection.requirement();
        double helix = Math.toDegrees(teeth.helixAngle());
        List<String> sources = new ArrayList<>();
        requirement.toleranceClass().ifPresent(wanted -> sources.add("class"));
        if (requirement.fromFile()) {
            sources.add("file");
        }
        if (!requirement.own().isEmpty()) {
            sources.add("own");
        }
        Function<OptionalInt, String> number = value -> value.isPresent() ? "" + value.getAsInt() : "none";
        List<TitleBlock.Fact> facts = new ArrayList<>(List.of(
                new TitleBlock.Fact("Teeth", teeth.count() + (teeth.internal() ? ", internal" : ", external")),
                new TitleBlock.Fact("Normal module", Decimals.upTo(teeth.normalModule(), 4) + " mm"),
                new TitleBlock.Fact(
                        "Pressure angle", Decimals.upTo(Math.toDegrees(teeth.normalPressureAngle()), 4) + "°"),
                new TitleBlock.Fact(
                        "Helix angle",
                        Decimals.upTo(Math.abs(helix), 4)
                                + (helix == 0 ? "°, spur" : helix > 0 ? "°, right" : "°, left")),
                new TitleBlock.Fact("Face width", Decimals.upTo(teeth.faceWidth(), 3) + " mm"),
                new TitleBlock.Fact("Generating shift", Decimals.upTo(teeth.generatingShift(), 4)),
                new TitleBlock.Fact("Reference diameter", Decimals.fixed(2 * teeth.referenceRadius(), 3) + " mm"),
                new TitleBlock.Fact("Base diameter", Decimals.fixed(2 * teeth.baseRadius(), 3) + " mm"),
                new TitleBlock.Fact("Standard", requirement.standard().title()),
                new TitleBlock.Fact("Tolerances", sources.isEmpty() ? "none" : String.join(", ", sources)),
                new TitleBlock.Fact("Class required", number.apply(requirement.toleranceClass())),
                new TitleBlock.Fact("Class reached", number.apply(inspection.achievedClass()))));
        facts.addAll(inspection.origin().notes());
        return facts;
    }

    private static String conditions(GearInspection inspection) {
        Teeth teeth = inspection.teeth();
        StringBuilder text = new StringBuilder(teeth.count() + (teeth.internal() ? " internal" : "") + " teeth, module "
                + Decimals.upTo(teeth.normalModule(), 4)
                + ", pressure angle " + Decimals.upTo(Math.toDegrees(teeth.normalPressureAngle()), 3) + "°, helix "
                + Decimals.upTo(Math.toDegrees(teeth.helixAngle()), 3)
                + "°, face " + Decimals.upTo(teeth.faceWidth(), 3) + " mm.");
        inspection.findings().curves().stream()
                .flatMap(curve -> curve.plot().stream()
                        .filter(plot -> plot.rule().cutOff() > 0)
                        .map(plot -> " The " + curve.place().kind().label() + " is filtered at "
                                + Decimals.fixed(plot.rule().cutOff(), 2) + " mm."))
                .distinct()
                .forEach(text::append);
        inspection
                .measured()
                .filter(measured -> !measured.pitch().isEmpty())
                .ifPresent(measured ->
                        text.append(" Fpk is over " + inspection.options().sectorFor(teeth) + " pitches."));
        inspection
                .eccentricity()
                .ifPresent(shift -> text.append(" The eccentricity is " + Decimals.fixed(shift.length(), 1)
                        + " µm towards space "
                        + (Math.floorMod(Math.round(shift.azimuth() / teeth.pitchAngle()) - 1, teeth.count()) + 1)
                        + (inspection.options().removeEccentricity()
                                ? ", and has been removed."
                                : ", and is part of the values.")));
        return text.toString();
    }

    private static List<String> row(Curve curve, boolean forTwist, Gradings gradings) {
        TracePlace place = curve.place();
        List<String> row =
                new ArrayList<>(List.of(place + (forTwist ? ", level " + Decimals.upTo(place.level(), 2) : "")));
        for (Item item : place.kind().items()) {
            Optional<Allowed> allowed = gradings.allowed(item, place.flank()).filter(limits -> !forTwist);
            OptionalDouble um = curve.valueOf(item);
            row.add(um.isPresent() ? Reading.ofUm(um.getAsDouble(), allowed).text() : "");
        }
        return row;
    }
}
