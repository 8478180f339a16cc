package org.gearwright.tasks.internal.export;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.gearwright.base.internal.Choice;
import org.gearwright.base.internal.InputException;
import org.gearwright.geometry.internal.mesh.Outline;
import org.gearwright.geometry.internal.mesh.TriangleMesh;
import org.gearwright.model.internal.Kind;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.internal.part.PairKind;
import org.gearwright.tasks.internal.part.Part;

/** What a model gives to an export. Each function takes the tolerance in millimetres. */
public record Shapes(
        DoubleFunction<List<Outline>> outlines, DoubleFunction<TriangleMesh> solid, List<String> warnings) {
    /** A kind that has flat outlines. Any other part or pair has just the solid of its teeth. */
    public interface Source {
        Shapes shapes(Model model);
    }

    public static boolean exist(Model model) {
        return haveOutlines(model)
                || Part.exists(model)
                || Kind.of(model).as(PairKind.class).isPresent();
    }

    public static boolean haveOutlines(Model model) {
        return Kind.of(model).as(Source.class).isPresent();
    }

    static Shapes of(Model model) {
        if (!exist(model)) {
            throw new InputException("a " + Kind.of(model).name() + " has no outline or solid to export");
        }
        return Kind.of(model)
                .as(Source.class)
                .map(kind -> kind.shapes(model))
                .or(() -> Kind.of(model)
                        .as(PairKind.class)
                        .map(kind ->
                                solidOnly(model, tolerance -> kind.pair(model).solid(tolerance), List.of())))
                .orElseGet(() -> of(Part.of(model)));
    }

    private static Shapes of(Part part) {
        List<String> warnings = new ArrayList<>();
        Part design = part.asDesigned();
        DoubleFunction<TriangleMesh> solid = design.solid(warnings::add);
        if (!design.equals(part)) {
            warnings.add("this is the gear as designed; " + Choice.SAVE_GRID.named()
                    + " gives the flanks that the machine settings make");
        }
        return solidOnly(part.model(), solid, warnings);
    }

    private static Shapes solidOnly(Model model, DoubleFunction<TriangleMesh> solid, List<String> warnings) {
        return new Shapes(
                tolerance -> {
                    throw new InputException("a " + Kind.of(model).name()
                            + " has no one outline; export it as .stl, or write a flank with "
                            + Choice.SAVE_GRID.named());
                },
                solid,
                warnings);
    }
}
