package org.gearwright.kind.bevel.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNull;
import org.gearwright.base.internal.Decimals;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Progress;
import org.gearwright.base.internal.Texts;
import org.gearwright.base.internal.UnfitException;
import org.gearwright.contact.internal.Backlash;
import org.gearwright.contact.internal.Contact;
import org.gearwright.contact.internal.MeshSide;
import org.gearwright.contact.internal.Misalignment;
import org.gearwright.envelope.internal.hypoid.CradleSetting;
import org.gearwright.envelope.internal.hypoid.Side;
import org.gearwright.kind.bevel.internal.model.BevelPair;
import org.gearwright.kind.bevel.internal.model.BevelTeeth;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.Kind;
import org.gearwright.model.internal.Unit;
import org.gearwright.model.internal.Validation;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.report.internal.Report;
import org.gearwright.tasks.internal.ModelSummary;
import org.gearwright.tasks.internal.contact.ContactCharts;
import org.gearwright.tasks.internal.contact.ContactResult;

/**
 * A pair with settings that give the wanted contact, and the analyses that prove it.
 *
 * @param adapted the proportions that were left open and whose usual values failed, each as name=value
 */
public record Synthesis(
        @NonNull BevelPair model, Contact drive, Contact coast, Backlash backlash, List<String> adapted) {
    private static final int MOST_ADAPTATIONS = 2;

    /** Starts anew from the blank. Throws {@link UnfitException} with the cause if it finds no settings. */
    public static Synthesis of(Model model, SynthesisTargets targets, Progress progress) {
        if (!(model instanceof BevelPair pair)) {
            throw new InputException("the model is a " + Kind.of(model).name() + "; this needs a bevel-pair");
        }
        List<UnfitException> refusals = new ArrayList<>();
        BevelPair tried = pair;
        List<String> adapted = List.of();
        do {
            SynthesisSearch search = new SynthesisSearch(tried, targets);
            try {
                Synthesis found = search.run(progress);
                return new Synthesis(found.model, found.drive, found.coast, found.backlash, adapted);
            } catch (UnfitException refusal) {
                refusals.add(refusal);
            }
            BevelPair next = search.adapted(pair);
            adapted = Attribute.allOf(next).stream()
                    .filter(each -> each.owner() == next
                            && !each.isAbsent()
                            && !pair.eIsSet(each.feature())
                            && each.whenAbsent().isPresent())
                    .map(each -> each.name() + "=" + each.text())
                    .toList();
            tried = next;
        } while (!adapted.isEmpty()
                && refusals.size() <= MOST_ADAPTATIONS
                && Validation.problems(tried).isEmpty());
        throw refusals.get(0);
    }

    public ContactResult.Running running(MeshSide side) {
        return new ContactResult.Running(
                side == MeshSide.DRIVE ? drive : coast, Optional.of(backlash), Optional.empty());
    }

    /** Of every flank, shared or not. */
    public List<Attribute> settings() {
        return Attribute.allOf(model).stream()
                .filter(attribute -> attribute.role() != Attribute.Role.DATA)
                .toList();
    }

    public Report summary() {
        List<List<String>> sides = Stream.of(drive, coast)
                .map(contact -> {
                    double[] peak = contact.pair().wheel().outline().sharesOf(contact.peak());
                    return List.of(
                            contact.side().key(),
                            Decimals.fixed(1e6 * contact.transmissionError(), 1),
                            Decimals.fixed(contact.patternLength(), 2),
                            Decimals.fixed(peak[0], 2),
                            Decimals.fixed(peak[1], 2));
                })
                .toList();
        List<List<String>> rows = new ArrayList<>();
        for (CradleSetting setting : CradleSetting.values()) {
            List<Attribute> flanks = Stream.<BevelTeeth>of(model.getPinion(), model.getWheel())
                    .flatMap(member -> Stream.of(Side.CONCAVE, Side.CONVEX)
                            .map(side -> BevelModels.attribute(member, side, setting)))
                    .toList();
            if (flanks.stream().anyMatch(each -> each.number() != 0)) {
                rows.add(Stream.concat(
                                Stream.of(setting.key(), flanks.get(0).unit().key()),
                                flanks.stream()
                                        .map(each -> Decimals.fixed(each.number(), each.unit() == Unit.NONE ? 6 : 4)))
                        .toList());
            }
        }
        return new Report(
                        "Synthesis. " + ModelSummary.titleOf(model),
                        List.of(
                                new Report.Paragraph(
                                        "Neither side has edge contact, no working flank is undercut, and the normal backlash is "
                                                + Decimals.fixed(backlash.normal(), 3) + " mm."),
                                new Report.Tabular(
                                        List.of("Side", "Error, µrad", "Pattern length", "Towards heel", "Towards tip"),
                                        sides),
                                new Report.Tabular(
                                        List.of(
                                                "Setting",
                                                "Unit",
                                                "Pinion concave",
                                                "convex",
                                                "Wheel concave",
                                                "convex"),
                                        rows)))
                .followedBy(
                        adapted.isEmpty()
                                ? List.of()
                                : List.of(new Report.Warning(
                                        "the usual proportions gave no sound pair, so the blank now has "
                                                + Texts.listed(adapted))));
    }

    /** The charts of both sides. */
    public List<Report.Block> details() {
        return Stream.of(MeshSide.values())
                .<Report.Block>flatMap(side -> Stream.of(
                        new Report.Heading("The " + side.key() + " side"),
                        new Report.Figures(ContactCharts.of(new ContactResult(
                                "", Misalignment.NONE, running(side), Optional.empty(), List.of(), List.of())))))
                .toList();
    }

    Contact on(Side pinionFlank) {
        return pinionFlank == Side.CONCAVE ? drive : coast;
    }
}
