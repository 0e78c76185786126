package org.linkwork.ui.results.internal.design;

/** Hears how far long work has come, on the thread that does it. */
@FunctionalInterface
interface Progress {
    /** {@code what} follows the numbers, as in "40 of 101 variants". */
    void report(int done, int most, String what);
}
