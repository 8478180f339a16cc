package org.gearwright.ui.bevel.internal;

import java.nio.charset.StandardCharsets;
import java.util.OptionalInt;
import org.gearwright.kind.bevel.internal.CutterPath;
import org.gearwright.kind.bevel.internal.model.BevelGear;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.ui.design.internal.DerivedFile;

/** The five-axis motion that cuts a bevel gear, as a CL file. */
public final class CutterPathFile implements DerivedFile {
    @Override
    public boolean appliesTo(Model model) {
        return model instanceof BevelGear;
    }

    @Override
    public String label() {
        return "Cutter path…";
    }

    @Override
    public String help() {
        return "Saves the cutter's five-axis motion for all tooth spaces, as a CL file for the post";
    }

    @Override
    public String suffix() {
        return "-cutter.apt";
    }

    @Override
    public byte[] content(Model model) {
        return CutterPath.of(model).clFile(OptionalInt.empty()).getBytes(StandardCharsets.UTF_8);
    }
}
