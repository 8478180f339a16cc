package org.gearwright.envelope.internal;

/**
 * A generating motion, which brings one equation of meshing.
 *
 * @param scale a change over which the motion is still nearly linear
 */
public record Motion(String name, double scale) {}
