package org.gearwright.tasks.internal.part;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import org.gearwright.base.internal.InputException;
import org.gearwright.base.internal.Texts;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.GeneratedFlank;
import org.gearwright.envelope.internal.grid.Grid;
import org.gearwright.envelope.internal.grid.GridArea;
import org.gearwright.envelope.internal.grid.GridShape;
import org.gearwright.envelope.internal.involute.GearBody;
import org.gearwright.envelope.internal.part.Blank;
import org.gearwright.envelope.internal.part.ToothFlank;
import org.gearwright.envelope.internal.part.ToothedPart;
import org.gearwright.geometry.internal.chain.Settings;
import org.gearwright.geometry.internal.mesh.TriangleMesh;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.Kind;
import org.gearwright.model.internal.gw.Model;

/** A toothed part as the engine needs it. It reads its model when asked, so give it a copy if the model may change. */
public interface Part {
    /** What the user has said of a part whose model may not know it.
     *
     * @param spaceArc the space's width at the middle of the grid
     */
    record Given(OptionalInt teeth, OptionalDouble spaceArc) {
        public static final Given NOTHING = new Given(OptionalInt.empty(), OptionalDouble.empty());
    }

    /** Whether the model has flanks, so that {@link #of} takes it. */
    static boolean exists(Model model) {
        return Kind.of(model).as(PartKind.class).isPresent();
    }

    /** Also while it is unsound: only a part with involutes can fail to make them, and the user may yet mend it. */
    static boolean mayHaveInvolutes(Model model) {
        try {
            return exists(model) && of(model).involute().isPresent();
        } catch (InputException unsound) {
            return true;
        }
    }

    static Part of(Model model) {
        return Kind.of(model)
                .as(PartKind.class)
                .orElseThrow(() -> new InputException("a " + Kind.of(model).name() + " has no flanks"))
                .part(model);
    }

    static GearBody involuteOf(Model model) {
        return (exists(model) ? of(model).involute() : Optional.<GearBody>empty())
                .orElseThrow(() -> new InputException(
                        "the model is a " + Kind.of(model).name() + "; this needs a spur or helical gear"));
    }

    Model model();

    List<String> flankNames();

    /** At table rotation zero. Its settings have the names of the model's attributes. */
    GeneratedFlank flank(String name);

    /** The model's attribute of that name; empty if the file does not say. */
    default OptionalInt teeth() {
        Attribute teeth = Attribute.named(model(), "teeth");
        return teeth.isAbsent() ? OptionalInt.empty() : OptionalInt.of((int) teeth.number());
    }

    GridArea outline();

    default Blank blank() {
        return Blank.assumedUnder(outline());
    }

    /** The body, if the flanks are involutes that ISO 1328-1 can grade. */
    default Optional<GearBody> involute() {
        return Optional.empty();
    }

    /** The part that was meant, where the settings only hold what is added to a machine's own. */
    default Part asDesigned() {
        return this;
    }

    default ToothedPart toothed() {
        return toothed(Given.NOTHING, warning -> {});
    }

    /** Both flanks in one frame, with the solid that is swept from them. A kind with an exact solid ignores what is given. */
    default ToothedPart toothed(Given given, Consumer<String> warnings) {
        int count = given.teeth()
                .orElseGet(() -> teeth().orElseThrow(
                                () -> new InputException("the number of teeth is not known; set the model's teeth")));
        if (count != teeth().orElse(count)) {
            warnings.accept("the model has " + teeth().getAsInt() + " teeth, but " + count + " are used, as given");
        }
        List<ToothFlank> flanks = toothFlanks();
        return ToothedPart.swept(
                count,
                flanks,
                blank(),
                gridArea(),
                given.spaceArc().isPresent() ? given.spaceArc() : spaceArc(count, flanks, warnings));
    }

    /** Closed, to a tolerance in millimetres. */
    default DoubleFunction<TriangleMesh> solid(Consumer<String> warnings) {
        return toothed(Given.NOTHING, warnings).solid();
    }

    /** The space's width at the middle of the grid; empty if the flanks bound one space as they stand. */
    default OptionalDouble spaceArc(int teeth, List<ToothFlank> flanks, Consumer<String> warnings) {
        return OptionalDouble.empty();
    }

    /** As the settings place them, with the one that faces counter-clockwise first. */
    default List<ToothFlank> toothFlanks() {
        return ToothFlank.ordered(flankNames().stream()
                .map(name -> ToothFlank.of(name, flank(name), gridArea()))
                .toList());
    }

    GridArea gridArea();

    /** The size of the model's own grid. */
    GridShape gridShape();

    /** Where the points of a measuring grid lie in the axial section. */
    default Grid<AxialPoint> gridPoints(GridShape shape) {
        return gridArea().divided(shape);
    }

    /** Whether a grid is by default turned until its own reference point lies on the x axis. */
    default boolean isAlignedOnEachFlank() {
        return true;
    }

    /** The flank's name as the part spells it; throws if there is none such. */
    default String flankNamed(String name) {
        return flankNames().stream()
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new InputException("there is no flank " + Texts.quoted(name) + "; a "
                        + Kind.of(model()).name() + " has " + Texts.listed(flankNames())));
    }

    /** The settings that shape one flank: its own, such as "concave.tilt", and those that name no flank. */
    default List<Attribute> settingsOf(String flank) {
        return Attribute.allOf(model()).stream()
                .filter(Attribute::isSettingInUse)
                .filter(setting -> Arrays.stream(setting.name().split("\\."))
                        .allMatch(word -> word.equals(flank) || !flankNames().contains(word)))
                .toList();
    }

    default boolean hasSettings() {
        return flankNames().stream().anyMatch(flank -> !settingsOf(flank).isEmpty());
    }

    /** The flank's settings in millimetres and radians. */
    default Settings settingValues(String flank) {
        Settings settings = Settings.NONE;
        for (Attribute attribute : settingsOf(flank)) {
            settings = settings.with(attribute.name(), attribute.unit().toEngine(attribute.number()));
        }
        return settings;
    }
}
