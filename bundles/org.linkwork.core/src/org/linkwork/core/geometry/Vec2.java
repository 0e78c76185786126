package org.linkwork.core.geometry;

/** A point or vector in the plane: x right, y up, angles in radians counter-clockwise from +x. */
public record Vec2(double x, double y) {
    public static final Vec2 ZERO = new Vec2(0, 0);

    public static Vec2 polar(double length, double angle) {
        return new Vec2(length * Math.cos(angle), length * Math.sin(angle));
    }

    public Vec2 plus(Vec2 other) {
        return new Vec2(x + other.x, y + other.y);
    }

    public Vec2 minus(Vec2 other) {
        return new Vec2(x - other.x, y - other.y);
    }

    public Vec2 times(double factor) {
        return new Vec2(x * factor, y * factor);
    }

    public double dot(Vec2 other) {
        return x * other.x + y * other.y;
    }

    /** Positive when {@code other} lies counter-clockwise of this. */
    public double cross(Vec2 other) {
        return x * other.y - y * other.x;
    }

    public double length() {
        return Math.sqrt(x * x + y * y);
    }

    public double distance(Vec2 other) {
        return minus(other).length();
    }

    /** The direction, in (-pi, pi]. */
    public double angle() {
        return Math.atan2(y, x);
    }

    /** This direction at length 1; the zero vector stays zero. */
    public Vec2 unit() {
        double length = length();
        return length == 0 ? this : times(1 / length);
    }

    /** Turned a quarter turn counter-clockwise. */
    public Vec2 normal() {
        return new Vec2(-y, x);
    }

    public Vec2 rotated(double angle) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        return new Vec2(x * cos - y * sin, x * sin + y * cos);
    }

    /** The point a fraction of the way from here to {@code other}. */
    public Vec2 towards(Vec2 other, double fraction) {
        return plus(other.minus(this).times(fraction));
    }

    public boolean isFinite() {
        return Double.isFinite(x) && Double.isFinite(y);
    }
}
