package org.gearwright.envelope.internal.hypoid;

import org.gearwright.geometry.internal.chain.Chain;

/** Seen from the apex, a right-hand tooth leans clockwise from toe to heel. Both hands take the same settings. */
public enum SpiralHand {
    RIGHT,
    LEFT;

    public SpiralHand mate() {
        return this == RIGHT ? LEFT : RIGHT;
    }

    /** 1 for the right hand, and −1 for its mirror image. */
    public int sign() {
        return this == RIGHT ? 1 : -1;
    }

    Chain apply(Chain rightHandMachine) {
        return this == RIGHT ? rightHandMachine : rightHandMachine.mirroredInY();
    }
}
