package org.linkwork.core.geometry;

/** An upright rectangle. {@link #EMPTY} holds nothing and grows to hold whatever it is given. */
public record Bounds(double minX, double minY, double maxX, double maxY) {
    public static final Bounds EMPTY = new Bounds(
            Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY);

    public static Bounds around(Iterable<Vec2> points) {
        Bounds bounds = EMPTY;
        for (Vec2 point : points) {
            bounds = bounds.with(point);
        }
        return bounds;
    }

    /** Grown to hold a point; one that is not finite is passed over. */
    public Bounds with(Vec2 point) {
        return point.isFinite() ? with(new Bounds(point.x(), point.y(), point.x(), point.y())) : this;
    }

    public Bounds with(Bounds other) {
        return new Bounds(
                Math.min(minX, other.minX),
                Math.min(minY, other.minY),
                Math.max(maxX, other.maxX),
                Math.max(maxY, other.maxY));
    }

    public Bounds grown(double margin) {
        return new Bounds(minX - margin, minY - margin, maxX + margin, maxY + margin);
    }

    public boolean isEmpty() {
        return minX > maxX;
    }

    public boolean contains(Vec2 point) {
        return point.x() >= minX && point.x() <= maxX && point.y() >= minY && point.y() <= maxY;
    }

    public double width() {
        return isEmpty() ? 0 : maxX - minX;
    }

    public double height() {
        return isEmpty() ? 0 : maxY - minY;
    }

    public Vec2 centre() {
        return isEmpty() ? Vec2.ZERO : new Vec2((minX + maxX) / 2, (minY + maxY) / 2);
    }
}
