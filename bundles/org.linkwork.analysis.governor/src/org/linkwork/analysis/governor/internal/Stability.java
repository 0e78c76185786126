package org.linkwork.analysis.governor.internal;

import java.util.Arrays;

/** How a governor's speed changes as its balls move out. */
enum Stability {
    /** It rises throughout. */
    STABLE,
    /** It never rises. */
    UNSTABLE,
    /** It stays the same. */
    ISOCHRONOUS,
    /** It rises over part of the travel and falls over another. */
    MIXED;

    /** Speeds that agree to this fraction are the same: closer than anyone types them. */
    private static final double SAME = 1e-6;

    static Stability of(Governor governor, Travel travel) {
        double[] speeds = Arrays.stream(travel.samples()).map(governor::speed).toArray();
        double rise = 0;
        double fall = 0;
        for (int i = 1; i < speeds.length; i++) {
            rise += Math.max(0, speeds[i] - speeds[i - 1]);
            fall += Math.max(0, speeds[i - 1] - speeds[i]);
        }
        boolean rises = rise > SAME * speeds[0];
        if (fall > SAME * speeds[0]) {
            return rises ? MIXED : UNSTABLE;
        }
        return rises ? STABLE : ISOCHRONOUS;
    }
}
