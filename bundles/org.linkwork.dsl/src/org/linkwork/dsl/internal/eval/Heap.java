package org.linkwork.dsl.internal.eval;

/** Gives up before the heap is quite full, where Java would spend long on collections that free next to nothing. */
final class Heap {
    /** The share in use, garbage included, at which it is worth finding out how much is kept. */
    private static final double CROWDED = 0.75;

    private static final double MOST_KEPT = 0.65;

    private Heap() {}

    /** Throws an OutOfMemoryError when too much of the heap is kept. */
    static void requireRoom() {
        if (shareInUse() > CROWDED) {
            System.gc();
            if (shareInUse() > MOST_KEPT) {
                throw new OutOfMemoryError("the heap is nearly full");
            }
        }
    }

    static long mebibytes() {
        return Runtime.getRuntime().maxMemory() >> 20;
    }

    private static double shareInUse() {
        Runtime runtime = Runtime.getRuntime();
        return (double) (runtime.totalMemory() - runtime.freeMemory()) / runtime.maxMemory();
    }
}
