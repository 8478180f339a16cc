package org.gearwright.kind.face.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNull;
import org.gearwright.base.internal.InputException;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.GeneratedFlank;
import org.gearwright.envelope.internal.face.FaceBody;
import org.gearwright.envelope.internal.face.FaceMachine;
import org.gearwright.envelope.internal.face.FaceSolid;
import org.gearwright.envelope.internal.face.FaceTeeth;
import org.gearwright.envelope.internal.face.GrindingWorm;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.envelope.internal.grid.GridArea;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.envelope.internal.involute.FlankSide;
import org.gearwright.envelope.internal.part.Blank;
import org.gearwright.envelope.internal.part.ToothedPart;
import org.gearwright.geometry.internal.chain.Settings;
import org.gearwright.geometry.internal.mesh.TriangleMesh;
import org.gearwright.kind.face.internal.model.FaceCutter;
import org.gearwright.kind.face.internal.model.FaceGear;
import org.gearwright.kind.face.internal.model.FaceGrid;
import org.gearwright.model.internal.Attribute;
import org.gearwright.tasks.internal.part.Part;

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
        return Attribute.allOf(model).stream().filter(Attribute::isSettingInUse).toList();
    }

    @Override
    public Part asDesigned() {
        if (settingsOf("").stream().allMatch(setting -> setting.number() == 0)) {
            return this;
        }
        FacePart design = new FacePart(EcoreUtil.copy(model));
        design.settingsOf("").forEach(setting -> setting.set("0"));
        return design;
    }

    @Override
    public Blank blank() {
        return new Blank(outline(), body().teeth().rootZ() - model.getRimThickness(), model.getInnerRadius());
    }

    @Override
    public ToothedPart toothed(Given given, Consumer<String> warnings) {
        FaceBody body = body().sound();
        return new ToothedPart(
                model.getTeeth(),
                toothFlanks(),
                blank(),
                gridArea(),
                Optional.empty(),
                tolerance -> FaceSolid.of(body, tolerance));
    }

    /** It needs no grid. */
    @Override
    public DoubleFunction<TriangleMesh> solid(Consumer<String> warnings) {
        FaceBody body = body().sound();
        FaceSummary.warningsAbout(body).forEach(warnings);
        return tolerance -> FaceSolid.of(body, tolerance);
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
