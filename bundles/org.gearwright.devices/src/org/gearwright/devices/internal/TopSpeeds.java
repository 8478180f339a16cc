package org.gearwright.devices.internal;

/**
 * The speeds that a driver must not exceed, in mm/s.
 *
 * @param scanning of the ball over the part
 * @param table in radians per second
 */
public record TopSpeeds(double rapid, double probing, double scanning, double table) {}
