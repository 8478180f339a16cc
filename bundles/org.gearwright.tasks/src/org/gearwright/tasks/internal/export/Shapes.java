package org.gearwright.tasks.internal.export;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.gearwright.base.internal.InputException;
import org.gearwright.envelope.internal.involute.GearBody;
import org.gearwright.envelope.internal.involute.GearSolid;
import org.gearwright.geometry.internal.mesh.Outline;
import org.gearwright.geometry.internal.mesh.TriangleMesh;
import org.gearwright.model.internal.Kind;
import org.gearwright.model.internal.cam.Cam;
import org.gearwright.model.internal.cylindrical.Gear;
import org.gearwright.model.internal.cylindrical.GearPair;
import org.gearwright.model.internal.cylindrical.HobbedGear;
import org.gearwright.model.internal.face.FaceGear;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.internal.cams.CamDesign;
import org.gearwright.tasks.internal.cams.CamShapes;
import org.gearwright.tasks.internal.cylindrical.GearModels;
import org.gearwright.tasks.internal.cylindrical.GearSummary;
import org.gearwright.tasks.internal.cylindrical.PairDesign;
import org.gearwright.tasks.internal.face.FaceSummary;

/** What a model gives to an export. Each function takes the tolerance in millimetres. */
public record Shapes(
        DoubleFunction<List<Outline>> outlines, DoubleFunction<TriangleMesh> solid, List<String> warnings) {
    public static boolean exist(Model model) {
        return model instanceof Gear || model instanceof GearPair || model instanceof Cam || model instanceof FaceGear;
    }

    static Shapes of(Model model) {
        if (model instanceof Cam cam) {
            return CamShapes.of(CamDesign.of(cam));
        }
        if (model instanceof FaceGear gear) {
            return FaceSummary.shapes(gear);
        }
        if (model instanceof Gear gear) {
            GearBody body = GearModels.body(gear);
            List<String> warnings = new ArrayList<>(GearSummary.warningsAbout(gear, GearModels.form(gear)));
            if (gear instanceof HobbedGear) {
                warnings.add("this is the gear as designed; 'grid' gives the flanks as hobbed");
            }
            return new Shapes(body::outlines, tolerance -> GearSolid.of(body, tolerance), warnings);
        }
        if (model instanceof GearPair pair) {
            PairDesign design = PairDesign.of(pair);
            return new Shapes(
                    tolerance -> Stream.concat(
                                    design.pinionOutlines(tolerance).stream(), design.wheelOutlines(tolerance).stream())
                            .toList(),
                    tolerance -> GearSolid.of(design.pinionBody(), tolerance)
                            .moved(design.pinionPlacement(0))
                            .with(GearSolid.of(design.wheelBody(), tolerance).moved(design.wheelPlacement(0))),
                    design.warnings());
        }
        throw new InputException("a " + Kind.of(model).name() + " has no outline or solid to export");
    }
}
