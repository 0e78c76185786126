package org.linkwork.analysis.rotor.internal.gyroscope;

import java.util.ArrayList;
import java.util.List;
import org.linkwork.core.diagnostic.Phrases;
import org.linkwork.core.geometry.Vec3;

/** What tells a ship from an aircraft: its words and its outline. */
enum Craft {
    SHIP("bow", "port", "starboard", "heels", new double[] {2.2, 0, 1.7, 0.4, 1, 0.65, -1.6, 0.65, -2, 0.4, -2, 0}),
    AIRCRAFT("nose", "the left", "the right", "rolls", new double[] {
        2.2, 0, 1.7, 0.2, 0.5, 0.25, -0.2, 2, -0.6, 2, -0.4, 0.25, -1.5, 0.15, -1.9, 0.8, -2.1, 0.8, -2, 0
    });

    private final String front;
    private final String left;
    private final String right;
    private final String leans;
    private final double[] portSide;

    Craft(String front, String left, String right, String leans, double[] portSide) {
        this.front = front;
        this.left = left;
        this.right = right;
        this.leans = leans;
        this.portSide = portSide;
    }

    String front() {
        return front;
    }

    /** What a couple tends to do to the craft. */
    String effect(Vec3 couple) {
        List<String> parts = new ArrayList<>();
        if (couple.y() != 0) {
            parts.add(front + (couple.y() < 0 ? " rises" : " dips"));
        }
        if (couple.z() != 0) {
            parts.add(front + " swings to " + (couple.z() > 0 ? left : right));
        }
        if (couple.x() != 0) {
            parts.add(leans + " to " + (couple.x() < 0 ? left : right));
        }
        return parts.isEmpty() ? "none" : Phrases.all(parts);
    }

    /** Its plan, a closed line. */
    List<Vec3> outline() {
        List<Vec3> points = new ArrayList<>();
        for (int i = 0; i < portSide.length; i += 2) {
            points.add(new Vec3(portSide[i], portSide[i + 1], 0));
            points.add(0, new Vec3(portSide[i], -portSide[i + 1], 0));
        }
        return points;
    }
}
