package org.gearwright.kind.bevel.internal;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNull;
import org.gearwright.base.internal.InputException;
import org.gearwright.envelope.internal.GeneratedFlank;
import org.gearwright.envelope.internal.grid.GridArea;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.envelope.internal.hypoid.CradleMachine;
import org.gearwright.envelope.internal.hypoid.CradleSetting;
import org.gearwright.envelope.internal.hypoid.Side;
import org.gearwright.envelope.internal.part.Blank;
import org.gearwright.envelope.internal.part.ToothFlank;
import org.gearwright.envelope.internal.part.ToothedPart;
import org.gearwright.kind.bevel.internal.model.BevelGear;
import org.gearwright.model.internal.Attribute;
import org.gearwright.tasks.internal.part.Part;

/** A gear that is cut on the universal cradle machine. */
record BevelPart(@NonNull BevelGear model) implements Part {
    CradleMachine machine() {
        return BevelModels.machine(model, BevelModels.hand(model.getHand()));
    }

    Side side(String flank) {
        return flankNamed(flank).equals(Side.CONCAVE.label()) ? Side.CONCAVE : Side.CONVEX;
    }

    @Override
    public List<String> flankNames() {
        return List.of(Side.CONCAVE.label(), Side.CONVEX.label());
    }

    @Override
    public GeneratedFlank flank(String name) {
        return machine().flank(side(name));
    }

    /** A formate cut has no roll to correct. */
    @Override
    public List<Attribute> settingsOf(String flank) {
        Side side = side(flank);
        CradleMachine machine = machine();
        Set<CradleSetting> idle = machine.rolls(side)
                ? Set.of()
                : Set.of(
                        CradleSetting.RATIO_OF_ROLL,
                        CradleSetting.ROLL_2C,
                        CradleSetting.ROLL_6D,
                        CradleSetting.HELICAL);
        return Arrays.stream(CradleSetting.values())
                .filter(setting -> !idle.contains(setting))
                .map(setting -> BevelModels.attribute(
                        model, machine.duplex() && !setting.isOfBlade() ? Side.CONCAVE : side, setting))
                .toList();
    }

    @Override
    public GridArea outline() {
        return BevelModels.outline(model);
    }

    @Override
    public GridArea gridArea() {
        double face = model.getGrid().getFaceMargin() / 100;
        double low = model.getGrid().getRootMargin() / 100;
        double high = 1 - model.getGrid().getTipMargin() / 100;
        GridArea all = outline();
        return new GridArea(all.at(face, low), all.at(face, high), all.at(1 - face, low), all.at(1 - face, high));
    }

    @Override
    public GridShape gridShape() {
        return GridShape.STANDARD;
    }

    @Override
    public Blank blank() {
        return new Blank(
                outline(),
                model.isSetMountingDistance()
                        ? -model.getMountingDistance()
                        : Blank.assumedUnder(outline()).backZ(),
                model.getBoreDiameter() / 2);
    }

    /** A flank may fold above the grid's lowest points and still work, so it is known by its upper half if need be. */
    @Override
    public List<ToothFlank> toothFlanks() {
        return ToothFlank.ordered(flankNames().stream()
                .map(name -> {
                    GridArea grid = gridArea();
                    try {
                        return ToothFlank.of(name, flank(name), grid);
                    } catch (InputException folded) {
                        try {
                            return ToothFlank.of(
                                    name,
                                    flank(name),
                                    new GridArea(grid.at(0, 0.5), grid.toeTip(), grid.at(1, 0.5), grid.heelTip()));
                        } catch (InputException fault) {
                            throw new InputException(
                                    fault.getMessage()
                                            + "; if that is undercut, raise profileShift or pressureAngle, or else check the settings against the blank",
                                    fault);
                        }
                    }
                })
                .toList());
    }

    @Override
    public OptionalDouble spaceArc(int teeth, List<ToothFlank> flanks, Consumer<String> warnings) {
        if (machine().fixesThickness()) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(
                model.isSetSpaceWidth()
                        ? model.getSpaceWidth()
                        : ToothedPart.halfPitchArc(teeth, gridArea().meanPoint(), warnings));
    }
}
