package org.linkwork.analysis.design.internal.synthesis;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.linkwork.core.diagnostic.Cancellation;

/** Every product of some number of tooth counts, each with the counts of least total that make it. */
final class ToothProducts {
    /** The most counts that are tried against shorter products in one step. */
    private static final long MOST_WORK = 30_000_000;

    private final long[] products;
    private final int[][] counts;

    ToothProducts(int gears, int fewest, int most) {
        Map<Long, int[]> known = Map.of(1L, new int[0]);
        for (int gear = 0; gear < gears; gear++) {
            if ((long) known.size() * (most - fewest + 1) > MOST_WORK) {
                throw new Unsolvable(
                        "there are too many trains of " + gears + " stages to search; narrow the range of teeth");
            }
            known = extended(known, fewest, most);
        }
        products = known.keySet().stream().mapToLong(Long::longValue).sorted().toArray();
        counts = Arrays.stream(products).mapToObj(known::get).toArray(int[][]::new);
    }

    int size() {
        return products.length;
    }

    long product(int index) {
        return products[index];
    }

    /** Rising. */
    int[] counts(int index) {
        return IntStream.of(counts[index]).sorted().toArray();
    }

    int total(int index) {
        return sum(counts[index]);
    }

    /** The index of the greatest product that is no more than a value; 0 when there is none. */
    int floor(double value) {
        int found = Arrays.binarySearch(products, (long) value);
        return Math.max(0, found >= 0 ? found : -found - 2);
    }

    private static Map<Long, int[]> extended(Map<Long, int[]> shorter, int fewest, int most) {
        Map<Long, int[]> longer = new HashMap<>();
        shorter.forEach((product, some) -> {
            Cancellation.check();
            int total = sum(some);
            for (int teeth = fewest; teeth <= most; teeth++) {
                int[] known = longer.get(product * teeth);
                if (known == null || total + teeth < sum(known)) {
                    int[] more = Arrays.copyOf(some, some.length + 1);
                    more[some.length] = teeth;
                    longer.put(product * teeth, more);
                }
            }
        });
        return longer;
    }

    private static int sum(int[] teeth) {
        int sum = 0;
        for (int each : teeth) {
            sum += each;
        }
        return sum;
    }
}
