package org.gearwright.tests.contact;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.gearwright.contact.internal.Backlash;
import org.gearwright.contact.internal.Contact;
import org.gearwright.contact.internal.FlankPair;
import org.gearwright.contact.internal.MeshSide;
import org.gearwright.contact.internal.Misalignment;
import org.gearwright.envelope.internal.AxialPoint;
import org.gearwright.envelope.internal.part.ToothedPair;
import org.gearwright.model.internal.Attribute;
import org.gearwright.model.internal.Kind;
import org.gearwright.model.internal.ModelFiles;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.internal.part.PairKind;
import org.gearwright.tests.Repository;

/** Pairs for the tests of contact. */
final class Pairs {
    private Pairs() {}

    /** The words are those of {@code new}: a kind, then assignments. */
    static Model model(String words) {
        String[] split = words.split(" ");
        Model model = Kind.named(split[0]).create();
        Arrays.stream(split)
                .skip(1)
                .map(word -> word.split("="))
                .forEach(sides -> Attribute.named(model, sides[0]).enter(sides[1]));
        return model;
    }

    static ToothedPair of(String words) {
        return of(model(words));
    }

    static Path example(String name) {
        return Repository.example("bevel/" + name + ".gw");
    }

    static ToothedPair bevel(String name) {
        return of(ModelFiles.read(example(name)));
    }

    static ToothedPair of(Model model) {
        return Kind.of(model).as(PairKind.class).orElseThrow().pair(model);
    }

    static Contact contact(ToothedPair pair, MeshSide side, Misalignment errors) {
        return new FlankPair(pair, side).contact(errors);
    }

    static Backlash backlash(ToothedPair pair, Misalignment errors) {
        return Backlash.of(contact(pair, MeshSide.DRIVE, errors), contact(pair, MeshSide.COAST, errors));
    }

    /** The wheel's angle at every step, the transmission error, and the pattern's ends to a step of the sweep's grid. */
    static Sweep assertSweepAgrees(ToothedPair design, Contact contact, Misalignment errors) {
        int facing = contact.side().pinionFlank(design).facing();
        // Between its own steps the analysis only interpolates.
        double start = contact.motion().onePair().get(0).roll();
        Sweep sweep = sweep(design.rolled(facing * start), contact.side(), errors);
        double worst = IntStream.range(0, Sweep.STEPS)
                .mapToDouble(step -> Math.abs(Math.IEEEremainder(
                        sweep.leadAt(step) - contact.motion().leadAt(start + facing * sweep.turnAt(step)),
                        design.wheel().pitchAngle())))
                .max()
                .orElseThrow();
        System.out.println("The sweep differs by " + 1e6 * worst + " µrad, and has " + 1e6 * sweep.transmissionError()
                + " for " + 1e6 * contact.transmissionError());
        assertEquals(0, worst, 0.05e-6);
        assertEquals(sweep.transmissionError(), contact.transmissionError(), 0.5e-6);
        DoubleSummaryStatistics radii =
                contact.pattern().stream().mapToDouble(AxialPoint::radius).summaryStatistics();
        double step = design.wheel()
                        .outline()
                        .toeRoot()
                        .distanceTo(design.wheel().outline().heelRoot())
                / 40;
        assertEquals(sweep.patternRadii().getMin(), radii.getMin(), step);
        assertEquals(sweep.patternRadii().getMax(), radii.getMax(), step);
        return sweep;
    }

    static Sweep sweep(ToothedPair pair, MeshSide side, Misalignment errors) {
        return new Sweep(
                errors.applyTo(pair),
                side.pinionFlank(pair).name(),
                side.wheelFlank(pair).name());
    }
}
