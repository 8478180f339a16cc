package org.gearwright.probing.internal.pretravel;

/** One measured pre-travel, in millimetres: positive if the probe tripped after contact. */
public record Sample(Conditions conditions, double preTravel) {}
