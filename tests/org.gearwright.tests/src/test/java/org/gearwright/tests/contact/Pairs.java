package org.gearwright.tests.contact;

import java.util.Arrays;
import org.gearwright.model.internal.Attribute;
import org.gearwright.contact.internal.Backlash;
import org.gearwright.contact.internal.FlankPair;
import org.gearwright.model.internal.Kind;
import org.gearwright.contact.internal.MeshSide;
import org.gearwright.contact.internal.Misalignment;
import org.gearwright.model.internal.gw.Model;
import org.gearwright.tasks.internal.part.PairKind;
import org.gearwright.envelope.internal.part.ToothedPair;
import org.gearwright.contact.internal.Contact;

/** Pairs for the tests of contact. */
final class Pairs {
    private Pairs() {}

    /** The words are those of {@code new}: a kind, then assignments. */
    static Model model(String words) {
        String[] split = words.split(" ");
        Model model = Kind.named(split[0]).create();
        Arrays.stream(split).skip(1).map(word -> word.split("=")).forEach(sides -> Attribute.named(model, sides[0]).enter(sides[1]));
        return model;
    }

    static ToothedPair of(String words) {
        return of(model(words));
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

    static Sweep sweep(ToothedPair pair, MeshSide side, Misalignment errors) {
        return new Sweep(errors.applyTo(pair), side.pinionFlank(pair).name(), side.wheelFlank(pair).name());
    }
}
