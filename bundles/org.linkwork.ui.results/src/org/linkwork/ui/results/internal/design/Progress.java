package org.linkwork.ui.results.internal.design;

/** Hears how far long work has come, on the thread that does it. */
@FunctionalInterface
interface Progress {
    /** {@code what} words the whole, as in "101 variants". */
    void report(int done, int most, String what);
}
