package org.gearwright.geometry.internal;

/** A point or a direction. */
public record Vec3(double x, double y, double z) {
    public static final Vec3 ZERO = new Vec3(0, 0, 0);

    public Vec3 plus(Vec3 other) {
        return new Vec3(x + other.x, y + other.y, z + other.z);
    }

    public Vec3 minus(Vec3 other) {
        return new Vec3(x - other.x, y - other.y, z - other.z);
    }

    public Vec3 times(double factor) {
        return new Vec3(x * factor, y * factor, z * factor);
    }

    public double dot(Vec3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vec3 cross(Vec3 other) {
        return new Vec3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    public double distanceTo(Vec3 other) {
        return minus(other).length();
    }

    public Vec3 unit() {
        return times(1 / length());
    }

    /** Accurate for small angles too. */
    public double angleTo(Vec3 other) {
        return Arctangent.of(cross(other).length(), dot(other));
    }

    /** Some unit vector at right angles to this one. */
    public Vec3 perpendicular() {
        return cross(Math.abs(x) < Math.abs(y) ? new Vec3(1, 0, 0) : new Vec3(0, 1, 0))
                .unit();
    }

    /** Distance from the z axis. */
    public double radius() {
        return Math.sqrt(x * x + y * y);
    }

    /** Angle about the z axis, from x towards y. */
    public double azimuth() {
        return Math.atan2(y, x);
    }

    /** The vector turned right-handedly about the z axis. */
    public Vec3 turnedAboutZ(double angle) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        return new Vec3(x * cos - y * sin, x * sin + y * cos, z);
    }

    /** The vector turned right-handedly about a unit axis, by the angle with this cosine and sine. */
    public Vec3 turned(Vec3 axis, double cos, double sin) {
        double along = dot(axis) * (1 - cos);
        return new Vec3(
                x * cos + (axis.y * z - axis.z * y) * sin + axis.x * along,
                y * cos + (axis.z * x - axis.x * z) * sin + axis.y * along,
                z * cos + (axis.x * y - axis.y * x) * sin + axis.z * along);
    }

    /** The right-handed turn about a unit axis that brings this vector's bearing onto the other's, from −π to π. */
    public double angleAbout(Vec3 axis, Vec3 other) {
        Vec3 from = axis.cross(this);
        Vec3 to = axis.cross(other);
        return Arctangent.of(axis.dot(from.cross(to)), from.dot(to));
    }

    public Vec3 towards(Vec3 other, double fraction) {
        return plus(other.minus(this).times(fraction));
    }

    /** 0 is x, 1 is y and 2 is z. */
    public double component(int index) {
        return index == 0 ? x : index == 1 ? y : z;
    }
}
