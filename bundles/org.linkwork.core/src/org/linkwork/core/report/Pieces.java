package org.linkwork.core.report;

import java.util.ArrayList;
import java.util.List;

/** Cuts a domain at its breaks into pieces on which every series is smooth. */
final class Pieces {
    /** A piece and the number of equal parts to look at it in. */
    record Piece(double low, double high, int parts) {
        double at(int part) {
            return part == parts ? high : low + (high - low) * part / parts;
        }
    }

    private Pieces() {}

    /** About {@code parts} parts in all, and at least {@code least} in each piece. */
    static List<Piece> of(Domain domain, int parts, int least) {
        List<Double> ends = new ArrayList<>(domain.breaks());
        ends.add(domain.high());
        double span = domain.high() - domain.low();
        List<Piece> pieces = new ArrayList<>();
        double low = domain.low();
        for (double high : ends) {
            int share = span == 0 ? 1 : (int) Math.ceil(parts * (high - low) / span);
            pieces.add(new Piece(low, high, Math.max(least, share)));
            low = high;
        }
        return pieces;
    }
}
