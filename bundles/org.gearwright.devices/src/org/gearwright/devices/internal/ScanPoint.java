package org.gearwright.devices.internal;

import org.gearwright.geometry.internal.Vec3;

/**
 * Where the ball should rest on the surface during a scan.
 *
 * @param normal a unit vector in the machine's frame, out of the metal
 */
public record ScanPoint(Position position, Vec3 normal) {
    public Position lifted(double distance) {
        return position.moved(normal.times(distance));
    }
}
