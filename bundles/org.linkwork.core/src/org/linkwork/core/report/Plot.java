package org.linkwork.core.report;

import java.util.List;

/**
 * A suggested chart of series that share a domain.
 *
 * @param x the name of the series along the horizontal axis
 * @param y the names of the series drawn against it, all of one measure
 */
public record Plot(String title, String x, List<String> y) {
    public static Plot of(String title, String x, String... y) {
        return new Plot(title, x, List.of(y));
    }
}
