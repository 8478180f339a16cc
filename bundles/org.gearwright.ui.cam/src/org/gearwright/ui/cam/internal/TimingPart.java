package org.gearwright.ui.cam.internal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Display;
import org.gearwright.base.internal.Decimals;
import org.gearwright.cam.internal.motion.CamMotion;
import org.gearwright.cam.internal.motion.Segments;
import org.gearwright.kind.cam.internal.CamDesign;
import org.gearwright.model.internal.Attribute;
import org.gearwright.report.internal.chart.Plot;
import org.gearwright.report.internal.chart.Scales;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.ui.internal.editor.Diagrams;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.widgets.ScreenPen;

/** The timing diagram: the lift over one turn, with a handle at each knot of the motion and a band on the selected segment. */
final class TimingPart extends AbstractGraphicalEditPart {
    private static final int MOST_HANDLES = 72;
    private static final double LIFT_STEPS_PER_RANGE = 200;

    private final ModelDocument document;
    private final Consumer<String> onMessage;
    private Optional<CamDesign> design = Optional.empty();
    private Optional<Plot> plot = Optional.empty();
    private List<CamMotion.Knot> knots = List.of();
    private List<Double> selectedEnds = List.of();
    private OptionalDouble cursorDegrees = OptionalDouble.empty();

    TimingPart(ModelDocument document, Consumer<String> onMessage) {
        this.document = document;
        this.onMessage = onMessage;
        setModel(document);
    }

    void show(MotionPlots next) {
        design = next.design();
        plot = next.lift();
        knots = design.map(shown -> shown.motion().knots()).orElse(List.of());
        refresh();
        placeHandles();
        getFigure().repaint();
    }

    void highlight(Optional<Segments> segments, int index) {
        List<Double> ends = segments.map(all -> List.of(all.degreesBefore(index), all.degreesBefore(index + 1)))
                .orElse(List.of());
        if (!ends.equals(selectedEnds)) {
            selectedEnds = ends;
            getFigure().repaint();
        }
    }

    /** A handle stands for the segment that it ends. */
    int segmentAt(int x, int y, Segments segments) {
        return getViewer().findObjectAt(new Point(x, y)).getModel() instanceof Integer handle
                ? handle
                : segments.indexAt(plot.map(lift -> lift.valueAt(x, width())).orElse(0.0));
    }

    void moveCursor(double degrees) {
        cursorDegrees = OptionalDouble.of(degrees);
        getFigure().repaint();
    }

    Point placeOf(CamMotion.Knot knot) {
        Plot lift = plot.orElseThrow();
        return new Point(
                Math.round(lift.placeOf(knot.degrees(), width())), Math.round(lift.heightOf(knot.lift(), height())));
    }

    CamMotion.Knot knot(int index) {
        return knots.get(index);
    }

    /** Whole degrees and round lifts. A direction in which the pointer has hardly moved keeps its exact value. */
    CamMotion.Knot knotAfter(int index, Point moved) {
        Plot lift = plot.orElseThrow();
        CamMotion.Knot knot = knot(index);
        Point place = placeOf(knot).getTranslated(moved);
        double step = Scales.roundUp(
                (lift.valueAtHeight(0, height()) - lift.valueAtHeight(height(), height())) / LIFT_STEPS_PER_RANGE);
        return new CamMotion.Knot(
                Math.abs(moved.x) < 4 ? knot.degrees() : Math.rint(lift.valueAt(place.x, width())),
                Math.abs(moved.y) < 4 ? knot.lift() : step * Math.rint(lift.valueAtHeight(place.y, height()) / step));
    }

    void announce(CamMotion.Knot knot) {
        onMessage.accept("To " + Decimals.upTo(knot.degrees(), 3) + "°, lift " + Decimals.upTo(knot.lift(), 6) + " "
                + design.orElseThrow().liftUnit());
    }

    Command move(int index, CamMotion.Knot place) {
        String motion = design.orElseThrow().motion().textWithKnot(index, place);
        return Diagrams.edit(
                document,
                "Change the motion",
                model -> {
                    CamMotion.parse(motion);
                    Attribute.named(model, "motion").enter(motion);
                },
                onMessage);
    }

    @Override
    protected IFigure createFigure() {
        Figure diagram = new Figure() {
            @Override
            protected void paintFigure(@Nullable Graphics graphics) {
                plot.ifPresent(lift -> paint(Objects.requireNonNull(graphics), lift));
            }

            private void paint(Graphics graphics, Plot lift) {
                Image image = new Image(Display.getCurrent(), width(), height());
                GC gc = new GC(image);
                try (ScreenPen pen = new ScreenPen(gc)) {
                    gc.setBackground(ScreenPen.color(Colour.WHITE));
                    gc.fillRectangle(image.getBounds());
                    if (!selectedEnds.isEmpty()) {
                        int from = (int) lift.placeOf(selectedEnds.get(0), width());
                        gc.setBackground(ScreenPen.color(Colour.WHITE.towards(Colour.MISSING_METAL, 0.16)));
                        gc.fillRectangle(
                                from,
                                0,
                                Math.max(1, (int) lift.placeOf(selectedEnds.get(1), width()) - from),
                                height());
                    }
                    lift.draw(width(), height(), cursorDegrees).paint(pen);
                } finally {
                    gc.dispose();
                }
                graphics.drawImage(image, 0, 0);
                image.dispose();
            }
        };
        diagram.addFigureListener(moved -> placeHandles());
        return diagram;
    }

    /** A long table has too many points to take hold of. */
    @Override
    protected List<Integer> getModelChildren() {
        return IntStream.range(0, knots.size() <= MOST_HANDLES ? knots.size() : 0)
                .boxed()
                .toList();
    }

    @Override
    protected void createEditPolicies() {
        // Only the handles can be edited.
    }

    private void placeHandles() {
        for (Object child : getChildren()) {
            ((KnotPart) child).refresh();
        }
    }

    private int width() {
        return Math.max(100, getFigure().getSize().width);
    }

    private int height() {
        return Math.max(100, getFigure().getSize().height);
    }
}
