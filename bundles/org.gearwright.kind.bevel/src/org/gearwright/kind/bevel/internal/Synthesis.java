package org.gearwright.kind.bevel.internal;

import org.gearwright.base.internal.InputException;
import org.gearwright.model.internal.Kind;
import org.gearwright.model.internal.gw.Model;
import org.eclipse.jdt.annotation.NonNull;
import org.gearwright.base.internal.Progress;
import org.gearwright.envelope.internal.hypoid.Side;
import org.gearwright.kind.bevel.internal.model.BevelPair;
import org.gearwright.kind.bevel.internal.model.BevelGear;
import org.gearwright.kind.bevel.internal.model.BevelTeeth;
import org.gearwright.kind.bevel.internal.model.BevelPinion;
import org.gearwright.kind.bevel.internal.model.BevelWheel;
import org.gearwright.kind.bevel.internal.model.CradleCut;
import org.gearwright.kind.bevel.internal.model.BevelGrid;
import org.gearwright.kind.bevel.internal.model.BlankMethod;
import org.gearwright.kind.bevel.internal.model.SettingsState;
import org.gearwright.kind.bevel.internal.model.WheelMethod;
import org.gearwright.kind.bevel.internal.model.FlankMethod;
import org.gearwright.kind.bevel.internal.model.HypoidPackage;
import org.gearwright.kind.bevel.internal.model.HypoidFactory;
import org.gearwright.kind.bevel.internal.model.Hand;
import org.gearwright.contact.internal.Contact;
import org.gearwright.contact.internal.Edge;
import org.gearwright.contact.internal.Backlash;

/** A pair with settings that give the wanted contact, and the analyses that prove it. */
public record Synthesis(@NonNull BevelPair model, Contact drive, Contact coast, Backlash backlash) {
    /** Starts anew from the blank. Throws {@link UnfitException} with the cause if it finds no settings. */
    public static Synthesis of(Model model, SynthesisTargets targets, Progress progress) {
        if (!(model instanceof BevelPair pair)) {
            throw new InputException("the model is a " + Kind.of(model).name() + "; this needs a bevel-pair");
        }
        return new SynthesisSearch(pair, targets).run(progress);
    }

    Contact on(Side pinionFlank) { return pinionFlank == Side.CONCAVE ? drive : coast; }
}
