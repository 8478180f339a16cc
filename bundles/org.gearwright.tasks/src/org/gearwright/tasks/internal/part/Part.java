package org.gearwright.tasks.internal.part;

import java.util.List;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.GeneratedFlank;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.envelope.internal.grid.GridArea;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.envelope.internal.hypoid.FormateGear;
import org.gearwright.envelope.internal.hypoid.TiltedPinion;
import org.gearwright.geometry.internal.chain.Settings;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.Kind;
import org.gearwright.model.internal.cylindrical.Gear;
import org.gearwright.model.internal.face.FaceGear;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.model.internal.hypoid.HypoidGear;
import org.gearwright.model.internal.hypoid.HypoidPinion;

/** A toothed part as the engine needs it. It reads its model when asked, so give it a copy if the model may change. */
public interface Part {
    /** Whether the model has flanks, so that {@link #of} takes it. */
    static boolean exists(Model model) {
        return model instanceof HypoidGear
                || model instanceof HypoidPinion
                || model instanceof Gear
                || model instanceof FaceGear;
    }

    static Part of(Model model) {
        if (model instanceof Gear gear) {
            return new CylindricalPart(gear);
        }
        if (model instanceof FaceGear gear) {
            return new FacePart(gear);
        }
        if (model instanceof HypoidGear gear) {
            return new HypoidPart(gear, gear.getHand(), gear.getBlank(), gear.getGrid(), FormateGear::flank);
        }
        if (model instanceof HypoidPinion pinion) {
            return new HypoidPart(pinion, pinion.getHand(), pinion.getBlank(), pinion.getGrid(), TiltedPinion::flank);
        }
        throw new InputException("a " + Kind.of(model).name() + " has no flanks");
    }

    Model model();

    List<String> flankNames();

    /** At table rotation zero. Its settings have the names of the model's attributes. */
    GeneratedFlank flank(String name);

    GridArea outline();

    GridArea gridArea();

    /** The size of the model's own grid. */
    GridShape gridShape();

    /** Where the points of a measuring grid lie in the axial section. */
    default Grid<AxialPoint> gridPoints(GridShape shape) {
        return gridArea().divided(shape);
    }

    /** Whether a grid is by default turned until its own reference point lies on the x axis. */
    default boolean isAlignedOnEachFlank() {
        return true;
    }

    /** The flank's name as the part spells it; throws if there is none such. */
    default String flankNamed(String name) {
        return flankNames().stream()
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new InputException("there is no flank " + Texts.quoted(name) + "; a "
                        + Kind.of(model()).name() + " has " + Texts.listed(flankNames())));
    }

    /** The settings that shape one flank: its own, such as "concave.tilt", and those that all flanks share. */
    default List<Attribute> settingsOf(String flank) {
        return Attribute.allOf(model()).stream()
                .filter(attribute -> attribute.role() != Attribute.Role.DATA)
                .filter(attribute -> attribute.name().startsWith(flank + ".")
                        || !attribute.name().contains("."))
                .toList();
    }

    /** The flank's settings in millimetres and radians. */
    default Settings settingValues(String flank) {
        Settings settings = Settings.NONE;
        for (Attribute attribute : settingsOf(flank)) {
            settings = settings.with(attribute.name(), attribute.unit().toEngine(attribute.number()));
        }
        return settings;
    }
}
