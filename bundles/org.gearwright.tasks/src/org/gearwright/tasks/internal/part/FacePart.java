package org.gearwright.tasks.internal.part;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.eclipse.jdt.annotation.NonNull;
import org.gearwright.base.internal.InputException;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.GeneratedFlank;
import org.gearwright.envelope.internal.face.FaceBody;
import org.gearwright.envelope.internal.face.FaceMachine;
import org.gearwright.envelope.internal.face.FaceTeeth;
import org.gearwright.envelope.internal.face.GrindingWorm;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.envelope.internal.grid.GridArea;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.envelope.internal.involute.FlankSide;
import org.gearwright.geometry.internal.chain.Settings;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.face.FaceCutter;
import org.gearwright.model.internal.face.FaceGear;
import org.gearwright.model.internal.face.FaceGrid;

/** A face gear, shaped or ground. Its grids stand in the design's frame, with a tooth space centred on +x. */
public record FacePart(@NonNull FaceGear model) implements Part {
    /** The teeth as designed, whatever the machine settings. */
    public FaceBody body() {
        FaceTeeth teeth = new FaceTeeth(
                model.getTeeth(),
                model.getShaperTeeth(),
                model.getModule(),
                Math.toRadians(model.getPressureAngle()),
                model.getAddendum(),
                model.getShaperAddendum());
        if (teeth.shaperLandAngle() <= 0) {
            throw new InputException(
                    "the shaper's teeth come to a point under their tip; lower shaperAddendum or pressureAngle, or raise shaperTeeth");
        }
        return new FaceBody(teeth, model.getInnerRadius(), model.getOuterRadius(), model.getRimThickness());
    }

    @Override
    public List<String> flankNames() {
        return Arrays.stream(FlankSide.values()).map(FlankSide::label).toList();
    }

    @Override
    public GeneratedFlank flank(String name) {
        FlankSide side = FlankSide.valueOf(flankNamed(name).toUpperCase(Locale.ROOT));
        Settings settings = settingValues(side.label());
        return model.getCutter() == FaceCutter.WORM
                ? FaceMachine.ground(
                        body(), new GrindingWorm(model.getWormRadius(), model.getWormStarts()), side, settings)
                : FaceMachine.shaped(body(), side, settings);
    }

    /** The same for both flanks: one set-up cuts both, so a correction must solve them together. */
    @Override
    public List<Attribute> settingsOf(String flank) {
        return Attribute.allOf(model).stream()
                .filter(setting -> setting.role() != Attribute.Role.DATA
                        && setting.unusedBecause().isEmpty())
                .toList();
    }

    @Override
    public GridArea outline() {
        FaceBody body = body();
        double root = body.teeth().rootZ();
        double tip = body.teeth().tipZ();
        return new GridArea(
                new AxialPoint(body.innerRadius(), root),
                new AxialPoint(body.innerRadius(), tip),
                new AxialPoint(body.outerRadius(), root),
                new AxialPoint(body.outerRadius(), tip));
    }

    /** The grid's corners. Its lower edge follows the fillet, which bows below the straight line between them. */
    @Override
    public GridArea gridArea() {
        Grid<AxialPoint> corners = gridPoints(GridShape.of(2, 2));
        return new GridArea(corners.get(0), corners.get(1), corners.get(2), corners.get(3));
    }

    @Override
    public GridShape gridShape() {
        return GridShape.of(model.getGrid().getSections(), model.getGrid().getPoints());
    }

    @Override
    public Grid<AxialPoint> gridPoints(GridShape shape) {
        FaceGrid grid = model.getGrid();
        return body().grid(shape, grid.getFaceMargin() / 100, grid.getProfileMargin() / 100, grid.getTopAboveTip());
    }

    @Override
    public boolean isAlignedOnEachFlank() {
        return false;
    }
}
