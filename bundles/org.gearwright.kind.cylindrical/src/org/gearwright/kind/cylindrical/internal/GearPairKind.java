package org.gearwright.kind.cylindrical.internal;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EPackage;
import org.gearwright.envelope.internal.part.ToothedPair;
import org.gearwright.kind.cylindrical.internal.model.CylindricalPackage;
import org.gearwright.kind.cylindrical.internal.model.GearPair;
import org.gearwright.model.internal.SolvingKind;
import org.gearwright.model.internal.Validation;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.internal.ModelSummary;
import org.gearwright.tasks.internal.export.Shapes;
import org.gearwright.tasks.internal.part.PairKind;

/** Pairs of spur or helical gears. */
public final class GearPairKind implements PairKind, SolvingKind, ModelSummary.Source, Shapes.Source {
    @Override
    public EPackage ecore() {
        return CylindricalPackage.eINSTANCE;
    }

    @Override
    public void check(Model model, Validation validation) {
        if (((GearPair) model).isInternal()) {
            validation.requireBelow("pinion.teeth", 1, "wheel.teeth");
        }
    }

    @Override
    public List<String> unknowns(Model model) {
        return List.of(PairDesign.unknownOf((GearPair) model));
    }

    @Override
    public Model solved(Model model) {
        return PairDesign.of((GearPair) model).solvedPair();
    }

    @Override
    public Model member(Model model, Member member) {
        PairDesign design = PairDesign.of((GearPair) model);
        return switch (member) {
            case PINION -> design.pinion();
            case WHEEL -> design.wheel();
        };
    }

    @Override
    public ToothedPair pair(Model model) {
        return PairDesign.of((GearPair) model).toothed();
    }

    @Override
    public ModelSummary summary(Model model) {
        return PairDesign.summaryOf((GearPair) model);
    }

    @Override
    public Shapes shapes(Model model) {
        PairDesign design = PairDesign.of((GearPair) model);
        return new Shapes(
                tolerance -> Stream.concat(
                                design.pinionOutlines(tolerance).stream(), design.wheelOutlines(tolerance).stream())
                        .toList(),
                tolerance -> pair(model).solid(tolerance),
                design.warnings());
    }
}
