package org.gearwright.tasks.probing.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.envelope.internal.part.ToothFlank;
import org.gearwright.envelope.internal.part.ToothedPart;
import org.gearwright.io.internal.InputFile;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.Kind;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.probing.internal.Targets;
import org.gearwright.tasks.internal.part.Members;
import org.gearwright.tasks.internal.part.PairKind;
import org.gearwright.tasks.internal.part.Part;

/**
 * A model of any toothed kind, as probing needs it.
 *
 * @param design what deviations are stated from
 * @param warnings what had to be assumed about its shape
 */
public record ProbedGear(Part part, Part design, ToothedPart toothed, List<String> warnings) {
    public static ProbedGear read(InputFile file, Optional<PairKind.Member> member) {
        Model model = ModelFiles.read(file);
        try {
            return of(Members.single(model, member));
        } catch (InputException fault) {
            throw fault.at(file.path().toString());
        }
    }

    public static ProbedGear of(Model model) {
        Part part = Part.of(model);
        Part design = part.asDesigned();
        List<String> warnings = new ArrayList<>();
        return new ProbedGear(part, design, design.toothed(Part.Given.NOTHING, warnings::add), warnings);
    }

    /** Its kind in a few words, with a capital. */
    public String title() {
        return Kind.of(part.model()).label().split(",")[0];
    }

    String subject() {
        return "the " + title().toLowerCase(Locale.ROOT);
    }

    /** The tilt is in radians. */
    Targets targets(GridShape shape, double tilt) {
        Grid<AxialPoint> places = design.gridPoints(shape);
        if (places.values().stream().anyMatch(place -> toothed.blank().tips().heightOf(place.point()) >= 0)) {
            throw new InputException(
                    "the grid reaches above the teeth, where there is nothing to touch; lower it with one of "
                            + Texts.listed(Attribute.allOf(part.model()).stream()
                                    .filter(attribute ->
                                            attribute.name().startsWith("grid") && attribute.value() instanceof Double)
                                    .map(Attribute::name)
                                    .toList()));
        }
        return new Targets(toothed, places, tilt);
    }

    /** The turn that carries a flank from the space's frame into that of the model's nominal grid. */
    double turnToGrid(ToothFlank flank) {
        AxialPoint middle = design.gridArea().meanPoint();
        return design.isAlignedOnEachFlank() ? -flank.at(middle).position().azimuth() : 0;
    }
}
