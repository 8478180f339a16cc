package org.gearwright.ui.cylindrical.internal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.gef.commands.Command;
import org.gearwright.base.internal.InputException;
import org.gearwright.envelope.internal.involute.GearBody;
import org.gearwright.envelope.internal.involute.Mesh;
import org.gearwright.geometry.internal.Vec3;
import org.gearwright.geometry.internal.mesh.Outline;
import org.gearwright.kind.cylindrical.internal.PairDesign;
import org.gearwright.kind.cylindrical.internal.model.GearPair;
import org.gearwright.model.internal.Validation;
import org.gearwright.report.internal.chart.Scales;
import org.gearwright.report.internal.chart.Viewport;
import org.gearwright.report.internal.drawing.Xy;
import org.gearwright.ui.internal.Messages;
import org.gearwright.ui.internal.editor.Diagrams;
import org.gearwright.ui.internal.editor.ModelDocument;

/** What the mesh editor shows: the model's pair or a drag's preview of it, its turn, and the window onto it. Only the pair is saved. */
final class MeshScene {
    private static final double CLOSE_UP_MODULES = 5;
    private static final double BORDER = 16;

    /** The two gears, in painting order: a ring lies under its pinion. */
    enum Member {
        WHEEL,
        PINION
    }

    private final ModelDocument document;
    private final List<Runnable> designListeners = new ArrayList<>();
    private final List<Runnable> viewListeners = new ArrayList<>();
    private final Map<Member, List<Outline>> outlines = new EnumMap<>(Member.class);
    private Optional<PairDesign> entered = Optional.empty();
    private Optional<PairDesign> shown = Optional.empty();
    private List<String> warnings = List.of();
    private double turn;
    private boolean closeUp;

    MeshScene(ModelDocument document) {
        this.document = document;
    }

    void onDesign(Runnable listener) {
        designListeners.add(listener);
    }

    void onView(Runnable listener) {
        viewListeners.add(listener);
    }

    Optional<PairDesign> design() {
        return shown;
    }

    List<String> warnings() {
        return warnings;
    }

    double turn() {
        return turn;
    }

    void turnTo(double angle) {
        turn = angle;
        viewListeners.forEach(Runnable::run);
    }

    void toggleCloseUp() {
        closeUp = !closeUp;
        changed();
    }

    void followModel() {
        shown = Optional.empty();
        solve(pair -> {});
        entered = shown;
        changed();
    }

    /** Where the pair cannot stand, the picture stays and the reason is shown. */
    void previewDistance(double distance) {
        solve(pair -> PairDesign.moveWheel(pair, distance));
        changed();
    }

    Command moveWheel(double distance) {
        return Diagrams.edit(
                document, "Move Wheel", model -> PairDesign.moveWheel((GearPair) model, distance), reason -> {
                    warnings = List.of(reason);
                    changed();
                });
    }

    /** The distance after the wheel has moved by some pixels, rounded to about a pixel. */
    double distanceAfter(int pixels, Viewport view) {
        Mesh mesh = entered.orElseThrow().mesh();
        double step = Scales.roundUp(0.5 / view.scale());
        return step * Math.rint((mesh.distance() + mesh.wheel().teeth().outwards() * pixels / view.scale()) / step);
    }

    /** Follows the model and not a preview, so that the picture holds still under a drag. */
    Viewport viewport(double width, double height) {
        PairDesign design = entered.orElseThrow();
        double wheel = design.wheelBody().outerRadius();
        double pinion = design.pinionBody().outerRadius();
        double centre = design.mesh().wheelCentre().x();
        double pitchPoint = design.pinionBody().gridArea().meanPoint().radius();
        double half = closeUp ? CLOSE_UP_MODULES * design.pair().getModule() : Math.max(wheel, pinion);
        List<Xy> corners = closeUp
                ? List.of(new Xy(pitchPoint - half, -half), new Xy(pitchPoint + half, half))
                : List.of(
                        new Xy(Math.min(-pinion, centre - wheel), -half),
                        new Xy(Math.max(pinion, centre + wheel), half));
        return Viewport.around(corners, Math.max(width, 6 * BORDER), Math.max(height, 6 * BORDER), BORDER);
    }

    GearBody body(Member member) {
        return member == Member.PINION
                ? shown.orElseThrow().pinionBody()
                : shown.orElseThrow().wheelBody();
    }

    UnaryOperator<Vec3> placement(Member member) {
        return member == Member.PINION
                ? shown.orElseThrow().pinionPlacement(turn)
                : shown.orElseThrow().wheelPlacement(turn);
    }

    /** In the member's own frame, fine enough for the screen. */
    List<Outline> outlines(Member member) {
        return outlines.computeIfAbsent(
                member,
                wanted -> body(wanted)
                        .outlines(
                                closeUp
                                        ? body(wanted).teeth().normalModule() / 500
                                        : body(Member.WHEEL).outerRadius() / 4000));
    }

    private void solve(Consumer<GearPair> change) {
        GearPair pair = (GearPair) document.snapshot();
        try {
            Validation.require(pair);
            change.accept(pair);
            shown = Optional.of(PairDesign.of(pair));
            warnings = shown.get().warnings();
        } catch (InputException fault) {
            warnings = List.of(Messages.describe(fault));
        }
    }

    private void changed() {
        outlines.clear();
        designListeners.forEach(Runnable::run);
        viewListeners.forEach(Runnable::run);
    }
}
