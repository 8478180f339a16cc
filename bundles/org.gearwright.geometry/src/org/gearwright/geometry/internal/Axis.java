package org.gearwright.geometry.internal;

/** A coordinate axis. */
public enum Axis {
    X,
    Y,
    Z
}
