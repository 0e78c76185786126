package org.linkwork.analysis.linkage.internal.algebra;

import java.util.Arrays;

/** A few indices, rising. Unlike a BitSet's, its cost does not grow with the indices themselves. */
final class Indices {
    private int[] indices = new int[16];
    private int size;

    int size() {
        return size;
    }

    int get(int place) {
        return indices[place];
    }

    void add(int index) {
        int found = Arrays.binarySearch(indices, 0, size, index);
        if (found < 0) {
            int place = -found - 1;
            indices = size < indices.length ? indices : Arrays.copyOf(indices, 2 * size);
            System.arraycopy(indices, place, indices, place + 1, size++ - place);
            indices[place] = index;
        }
    }

    void removeAt(int place) {
        System.arraycopy(indices, place + 1, indices, place, --size - place);
    }

    /** These entries of a vector. The indices are then forgotten. */
    Sparse drain(double[] dense) {
        double[] values = new double[size];
        for (int i = 0; i < size; i++) {
            values[i] = dense[indices[i]];
        }
        size = 0;
        return new Sparse(Arrays.copyOf(indices, values.length), values);
    }
}
