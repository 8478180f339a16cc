package org.gearwright.ui.cylindrical.internal;

import java.util.ArrayList;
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
import org.gearwright.model.internal.Notation;
import org.gearwright.model.internal.Validation;
import org.gearwright.report.internal.chart.Scales;
import org.gearwright.report.internal.chart.Viewport;
import org.gearwright.report.internal.drawing.Xy;
import org.gearwright.ui.internal.UserPreferences;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.widgets.LatestJob;

/** What the mesh editor shows: the model's pair or a drag's preview of it, its turn, and the window onto it. Only the pair is saved. */
final class MeshScene {
    private static final double CLOSE_UP_MODULES = 5;
    private static final double BORDER = 16;

    /** The two gears, in painting order: a ring lies under its pinion. */
    enum Member {
        WHEEL,
        PINION
    }

    /** A pair as it is drawn, or why there is none. The outlines are in each member's own frame. */
    private record Solution(Optional<PairDesign> design, Map<Member, List<Outline>> outlines, List<String> warnings) {
        static final Solution NONE = new Solution(Optional.empty(), Map.of(), List.of());

        Solution warning(String reason) {
            return new Solution(design, outlines, List.of(reason));
        }
    }

    private final ModelDocument document;
    private final LatestJob job;
    private final List<Runnable> designListeners = new ArrayList<>();
    private final List<Runnable> viewListeners = new ArrayList<>();
    private Solution entered = Solution.NONE;
    private Solution shown = Solution.NONE;
    private double previewed = Double.NaN;
    private double turn;
    private boolean closeUp;

    MeshScene(ModelDocument document, LatestJob job) {
        this.document = document;
        this.job = job;
    }

    void onDesign(Runnable listener) {
        designListeners.add(listener);
    }

    void onView(Runnable listener) {
        viewListeners.add(listener);
    }

    Optional<PairDesign> design() {
        return shown.design;
    }

    List<String> warnings() {
        return shown.warnings;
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
        followModel();
    }

    void followModel() {
        Consumer<Solution> enter = solution -> {
            entered = solution;
            show(solution);
        };
        solve(pair -> {}, enter, reason -> enter.accept(Solution.NONE.warning(reason)));
    }

    /** Where the pair cannot stand, the picture stays and the reason is shown. */
    void previewDistance(double distance) {
        if (distance != previewed) {
            previewed = distance;
            solve(pair -> PairDesign.moveWheel(pair, distance), this::show, reason -> show(shown.warning(reason)));
        }
    }

    /** A drop that follows takes the job over, so the wheel does not jump back first. */
    void endPreview() {
        previewed = Double.NaN;
        followModel();
    }

    Command moveWheel(double distance) {
        return new Command() {
            @Override
            public void execute() {
                solve(
                        pair -> PairDesign.moveWheel(pair, distance),
                        moved -> {
                            show(moved);
                            document.become(
                                    "Move Wheel", moved.design.orElseThrow().pair());
                        },
                        reason -> show(entered.warning(reason)));
            }
        };
    }

    /** The distance after the wheel has moved by some pixels, rounded to about a pixel. */
    double distanceAfter(int pixels, Viewport view) {
        Mesh mesh = entered.design.orElseThrow().mesh();
        double step = Scales.roundUp(0.5 / view.scale());
        return step * Math.rint((mesh.distance() + mesh.wheel().teeth().outwards() * pixels / view.scale()) / step);
    }

    /** Follows the model and not a preview, so that the picture holds still under a drag. */
    Viewport viewport(double width, double height) {
        PairDesign design = entered.design.orElseThrow();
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
                ? design().orElseThrow().pinionBody()
                : design().orElseThrow().wheelBody();
    }

    UnaryOperator<Vec3> placement(Member member) {
        return member == Member.PINION
                ? design().orElseThrow().pinionPlacement(turn)
                : design().orElseThrow().wheelPlacement(turn);
    }

    List<Outline> outlines(Member member) {
        return shown.outlines.getOrDefault(member, List.of());
    }

    private void solve(Consumer<GearPair> change, Consumer<Solution> onSolved, Consumer<String> onFailure) {
        GearPair pair = (GearPair) document.snapshot();
        boolean fine = closeUp;
        Notation notation = new Notation(UserPreferences.lengthUnit());
        job.start(
                progress -> {
                    Validation.problems(pair, notation).stream().findFirst().ifPresent(problem -> {
                        throw new InputException(problem.message());
                    });
                    change.accept(pair);
                    PairDesign design = PairDesign.of(pair);
                    double tolerance =
                            fine ? pair.getModule() / 500 : design.wheelBody().outerRadius() / 4000;
                    return new Solution(
                            Optional.of(design),
                            Map.of(
                                    Member.WHEEL,
                                    design.wheelBody().outlines(tolerance),
                                    Member.PINION,
                                    design.pinionBody().outlines(tolerance)),
                            design.warnings());
                },
                onSolved,
                onFailure);
    }

    private void show(Solution solution) {
        shown = solution;
        designListeners.forEach(Runnable::run);
        viewListeners.forEach(Runnable::run);
    }
}
