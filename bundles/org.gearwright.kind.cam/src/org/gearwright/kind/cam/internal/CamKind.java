package org.gearwright.kind.cam.internal;

import java.util.List;
import org.eclipse.emf.ecore.EPackage;
import org.gearwright.base.internal.InputException;
import org.gearwright.cam.internal.CamProfile;
import org.gearwright.cam.internal.CamSolid;
import org.gearwright.cam.internal.CamWalls;
import org.gearwright.cam.internal.LiftError;
import org.gearwright.kind.cam.internal.model.Cam;
import org.gearwright.kind.cam.internal.model.CamPackage;
import org.gearwright.kind.cam.internal.model.Follower;
import org.gearwright.model.internal.KindDefinition;
import org.gearwright.model.internal.Validation;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.internal.ModelSummary;
import org.gearwright.tasks.internal.export.Shapes;
import org.gearwright.tasks.internal.part.WallKind;
import org.gearwright.tasks.internal.part.WalledPart;

/** Cams. */
public final class CamKind implements KindDefinition, ModelSummary.Source, Shapes.Source, WallKind {
    @Override
    public EPackage ecore() {
        return CamPackage.eINSTANCE;
    }

    /** The motion must be one: it closes, and its velocity is continuous. */
    @Override
    public void check(Model model, Validation validation) {
        try {
            CamDesign.of(model);
        } catch (InputException fault) {
            validation.report("motion", String.valueOf(fault.getMessage()));
        }
    }

    @Override
    public ModelSummary summary(Model model) {
        return CamSummary.of((Cam) model);
    }

    @Override
    public Shapes shapes(Model model) {
        CamDesign design = CamDesign.of(model);
        CamSolid solid = new CamSolid(design.soundProfile(), design.model().getThickness());
        return new Shapes(
                solid::outlines,
                solid::mesh,
                design.model().getFollower() == Follower.BARREL
                        ? List.of(
                                "a barrel's outline is its groove, unrolled at the surface; its solid ends one roller radius beyond the groove")
                        : List.of());
    }

    @Override
    public WalledPart walled(Model model) {
        CamDesign design = CamDesign.of(model);
        CamProfile profile = design.soundProfile();
        CamWalls walls = new CamWalls(profile, design.model().getThickness());
        return new WalledPart(
                walls.solid(),
                walls.upright().inverse(),
                (centres, ballRadius) ->
                        LiftError.of(profile, centres, ballRadius).atPoints(),
                design.swings(),
                profile.mechanism().isBarrel()
                        ? List.of("the barrel is taken to end one roller radius beyond its groove, so count mountHeight"
                                + " to there, and enter a longer body's shoulders as clamps")
                        : List.of(),
                design.facts());
    }
}
