package org.gearwright.kind.cylindrical.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNull;
import org.gearwright.envelope.internal.GeneratedFlank;
import org.gearwright.envelope.internal.grid.GridArea;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.envelope.internal.involute.DesignedFlank;
import org.gearwright.envelope.internal.involute.FlankSide;
import org.gearwright.envelope.internal.involute.GearBody;
import org.gearwright.envelope.internal.part.ToothedPart;
import org.gearwright.kind.cylindrical.internal.model.Gear;
import org.gearwright.kind.cylindrical.internal.model.HobbedGear;
import org.gearwright.tasks.internal.part.Part;

/** A spur or helical gear, as designed or as hobbed, or the cavity that moulds it. */
record CylindricalPart(@NonNull Gear model) implements Part {
    @Override
    public List<String> flankNames() {
        return Arrays.stream(FlankSide.values()).map(FlankSide::label).toList();
    }

    @Override
    public GeneratedFlank flank(String name) {
        FlankSide side = FlankSide.valueOf(flankNamed(name).toUpperCase(Locale.ROOT));
        return model instanceof HobbedGear hobbed
                ? GearModels.hobbing(hobbed).flank(side, settingValues(side.label()))
                : new DesignedFlank(GearModels.body(model), side).mounted();
    }

    @Override
    public Optional<GearBody> involute() {
        return Optional.of(GearModels.body(model));
    }

    @Override
    public ToothedPart toothed(Given given, Consumer<String> warnings) {
        return ToothedPart.of(GearModels.body(model), side -> flank(side.label()));
    }

    @Override
    public GridArea outline() {
        return GearModels.body(model).toothArea();
    }

    @Override
    public GridArea gridArea() {
        return GearModels.body(model).gridArea(model.getGridProfileMargin() / 100, model.getGridFaceMargin() / 100);
    }

    @Override
    public GridShape gridShape() {
        return GridShape.of(model.getGridSections(), model.getGridPoints());
    }
}
