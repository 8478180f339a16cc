package org.gearwright.report.internal.chart;

import org.gearwright.geometry.internal.Vec3;
import org.gearwright.report.internal.drawing.Xy;

/**
 * A parallel view of a scene, with z upwards.
 *
 * @param azimuth where the eye stands, about z from x, in radians
 * @param elevation above the xy plane
 * @param zoom 1 shows the whole scene
 * @param pan in pixels
 */
public record Camera(double azimuth, double elevation, double zoom, Xy pan) {
    public static final Camera HOME = new Camera(Math.toRadians(-55), Math.toRadians(28), 1, new Xy(0, 0));

    /** Looking along the opposite of this direction. */
    public static Camera from(Vec3 towardsEye) {
        return new Camera(
                towardsEye.radius() == 0 ? -Math.PI / 2 : towardsEye.azimuth(),
                Math.atan2(towardsEye.z(), towardsEye.radius()),
                1,
                new Xy(0, 0));
    }

    public Camera orbited(double aboutZ, double upwards) {
        return new Camera(
                azimuth + aboutZ, Math.max(-Math.PI / 2, Math.min(Math.PI / 2, elevation + upwards)), zoom, pan);
    }

    /** What lies at the given offset from the picture's middle stays there. */
    public Camera zoomed(double factor, Xy about) {
        double next = Math.max(0.2, Math.min(2000, zoom * factor));
        return new Camera(
                azimuth,
                elevation,
                next,
                about.moved((pan.x() - about.x()) * next / zoom, (pan.y() - about.y()) * next / zoom));
    }

    public Camera panned(double right, double down) {
        return new Camera(azimuth, elevation, zoom, pan.moved(right, down));
    }

    Vec3 right() {
        return new Vec3(-Math.sin(azimuth), Math.cos(azimuth), 0);
    }

    Vec3 up() {
        return new Vec3(
                -Math.cos(azimuth) * Math.sin(elevation),
                -Math.sin(azimuth) * Math.sin(elevation),
                Math.cos(elevation));
    }
}
