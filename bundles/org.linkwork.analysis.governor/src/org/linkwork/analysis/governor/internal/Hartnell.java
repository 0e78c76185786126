package org.linkwork.analysis.governor.internal;

/**
 * A governor controlled by a spring on its sleeve.
 *
 * @param preload the spring's force at ball radius {@code low}
 */
record Hartnell(
        BellCranks cranks, double ball, double sleeve, double gravity, double low, double preload, double stiffness)
        implements Governor.WithSleeve {
    Hartnell withSpring(double force, double rate) {
        return new Hartnell(cranks, ball, sleeve, gravity, low, force, rate);
    }

    double springForce(double radius) {
        return preload + stiffness * (sleeveHeight(radius) - sleeveHeight(low));
    }

    /** The spring force that makes it float at this radius and speed. */
    double springForceFor(double radius, double speed) {
        return springForce(radius) + (ball * speed * speed * radius - controllingForce(radius)) / cranks.leverage();
    }

    @Override
    public double radius(double position) {
        return position;
    }

    @Override
    public double controllingForce(double position) {
        return (sleeve * gravity + springForce(position)) * cranks.leverage()
                - ball * gravity * cranks.toppling(position);
    }

    @Override
    public double sleeveHeight(double position) {
        return cranks.sleeveHeight(position);
    }

    @Override
    public double leverage(double position) {
        return cranks.leverage();
    }
}
