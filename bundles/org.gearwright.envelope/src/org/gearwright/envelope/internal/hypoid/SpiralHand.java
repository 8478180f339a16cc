package org.gearwright.envelope.internal.hypoid;

import org.gearwright.geometry.internal.chain.Chain;

/** Seen from the apex, a right-hand tooth leans clockwise from toe to heel. Both hands take the same settings. */
public enum SpiralHand {
    RIGHT,
    LEFT;

    Chain apply(Chain rightHandMachine) {
        return this == RIGHT ? rightHandMachine : rightHandMachine.mirroredInY();
    }
}
