package org.gearwright.ui.cylindrical.internal;

import org.gearwright.kind.cylindrical.internal.GearModels;
import org.gearwright.kind.cylindrical.internal.model.Gear;
import org.gearwright.kind.cylindrical.internal.model.MouldCavity;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.ui.design.internal.DerivedFile;

/** The cavity that moulds a gear, as a model of its own. */
public final class CavityFile implements DerivedFile {
    private static final double USUAL_SHRINKAGE_PERCENT = 2;

    @Override
    public boolean appliesTo(Model model) {
        return model instanceof Gear && !(model instanceof MouldCavity);
    }

    @Override
    public String label() {
        return "Mould cavity…";
    }

    @Override
    public String help() {
        return "Saves the cavity with 2 % shrinkage; set your material's in the new model";
    }

    @Override
    public String suffix() {
        return "-cavity.gw";
    }

    @Override
    public byte[] content(Model model) {
        return ModelFiles.toBytes(
                GearModels.cavityFor(GearModels.require(model), USUAL_SHRINKAGE_PERCENT, USUAL_SHRINKAGE_PERCENT));
    }
}
