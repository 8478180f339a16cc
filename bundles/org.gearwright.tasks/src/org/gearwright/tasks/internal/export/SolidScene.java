package org.gearwright.tasks.internal.export;

import java.util.List;
import java.util.Optional;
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
    private static final double ROOM_TO_ROLL = 1.05;
    private static final Camera INTO_MESH = Camera.HOME.orbited(Math.toRadians(-50), Math.toRadians(8));

    /** A kind that has no solid to export, and still has a picture in space. */
    public interface Source {
        Scene scene(Model model);
    }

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

    public static Body bodyOf(ToothedPart part, Colour colour) {
        return Body.of(part.solid().apply(toleranceFor(part.outline())), colour);
    }

    /** How far the facets of a picture may lie from the gear. */
    public static double toleranceFor(GridArea outline) {
        return outline.depth() / DEPTHS_PER_TOLERANCE;
    }

    /** For a report; nothing for a model that has no solid. */
    public static List<Report.Block> figureOf(Model model) {
        try {
            return Kind.of(model)
                    .as(Source.class)
                    .map(kind -> kind.scene(model))
                    .or(() -> Shapes.exist(model) ? Optional.of(of(model).scene(0)) : Optional.empty())
                    .<Report.Block>map(scene -> new Report.Figures(List.of(scene.figure(640, 460))))
                    .stream()
                    .toList();
        } catch (InputException fault) {
            return List.of(new Report.Paragraph("There is no picture of the solid: " + fault.getMessage() + "."));
        }
    }

    /** The roll is in pitches of the pinion. */
    public Scene scene(double roll) {
        return pair.map(both -> inMesh(both.rolled(roll * both.pinion().pitchAngle()))
                        .focusedOn(inMesh(both).focus().grown(ROOM_TO_ROLL))
                        .seenFrom(INTO_MESH))
                .orElseGet(() -> Scene.of("The solid as designed", bodies));
    }

    private Scene inMesh(ToothedPair both) {
        return Scene.of(
                "The pair in mesh",
                List.of(bodies.get(0).placed(both.pinionMount()), bodies.get(1).placed(both.wheelMount())));
    }
}
