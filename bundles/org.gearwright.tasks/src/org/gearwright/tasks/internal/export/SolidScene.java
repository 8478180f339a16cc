package org.gearwright.tasks.internal.export;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.gearwright.base.internal.InputException;
import org.gearwright.envelope.internal.grid.GridArea;
import org.gearwright.envelope.internal.part.ToothedPair;
import org.gearwright.envelope.internal.part.ToothedPart;
import org.gearwright.model.internal.Kind;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.report.internal.Report;
import org.gearwright.report.internal.chart.Camera;
import org.gearwright.report.internal.chart.Scene;
import org.gearwright.report.internal.drawing.Colour;
import org.gearwright.report.internal.shading.Body;
import org.gearwright.tasks.internal.part.PairKind;
import org.gearwright.tasks.internal.part.Part;

/** A model's solid as it is exported, made ready to be shown. A pair's members can be rolled. */
public record SolidScene(List<Body> bodies, Optional<ToothedPair> pair, List<String> warnings) {
    private static final double DEPTHS_PER_TOLERANCE = 500;
    private static final double WALL_TOLERANCE_MM = 0.01;
    private static final double SEEN_THROUGH = 0.45;

    public static SolidScene of(Model model) {
        Shapes shapes = Shapes.of(model);
        Optional<ToothedPair> pair = Kind.of(model).as(PairKind.class).map(kind -> kind.pair(model));
        List<Body> bodies = pair.map(
                        both -> List.of(bodyOf(both.pinion(), Colour.BRONZE), bodyOf(both.wheel(), Colour.STEEL)))
                .orElseGet(() -> List.of(Body.of(
                        shapes.solid()
                                .apply(
                                        Part.exists(model)
                                                ? toleranceFor(Part.of(model).outline())
                                                : WALL_TOLERANCE_MM),
                        Colour.STEEL)));
        return new SolidScene(bodies, pair, shapes.warnings());
    }

    private static Body bodyOf(ToothedPart part, Colour colour) {
        return Body.of(part.solid().apply(toleranceFor(part.outline())), colour);
    }

    /** How far the facets of a picture may lie from the gear. */
    public static double toleranceFor(GridArea outline) {
        return outline.depth() / DEPTHS_PER_TOLERANCE;
    }

    /** For a report; nothing for a model that has no solid. */
    public static List<Report.Block> figureOf(Model model) {
        try {
            return Shapes.exist(model)
                    ? List.of(new Report.Figures(
                            List.of(of(model).scene(0, false).draw(Camera.HOME, 640, 460, OptionalInt.empty()))))
                    : List.of();
        } catch (InputException fault) {
            return List.of(new Report.Paragraph("There is no picture of the solid: " + fault.getMessage() + "."));
        }
    }

    /** The roll is in pitches of the pinion. */
    public Scene scene(double roll, boolean transparent) {
        List<Body> placed = pair.map(both -> both.rolled(roll * both.pinion().pitchAngle()))
                .map(both -> List.of(
                        bodies.get(0).placed(both.pinionMount()), bodies.get(1).placed(both.wheelMount())))
                .orElse(bodies);
        return Scene.of(
                pair.isPresent() ? "The pair in mesh" : "The solid as designed",
                placed.stream()
                        .map(body -> body.withOpacity(transparent ? SEEN_THROUGH : 1))
                        .toList());
    }
}
