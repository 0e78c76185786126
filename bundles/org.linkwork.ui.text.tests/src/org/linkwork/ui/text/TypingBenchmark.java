package org.linkwork.ui.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Prints the time from a keystroke to its underline, in a model of 100 lines. Its name keeps it out of the tests. */
class TypingBenchmark {
    private static final int WARM_UP = 40;
    private static final int MEASURED = 60;
    private static final int DYADS = 18;

    @RegisterExtension
    final Bench bench = new Bench();

    /** Each keystroke changes the crank's length, so that the whole linkage is solved and its requirements checked. */
    @Test
    void keystrokeToDiagnostics() throws CoreException {
        Typist typist = bench.open(model());
        ResourcesPlugin.getWorkspace().build(IncrementalProjectBuilder.INCREMENTAL_BUILD, null);
        double[] millis = new double[WARM_UP + MEASURED];
        double[] work = new double[millis.length];
        for (int i = 0; i < millis.length; i++) {
            typist.editor.selectAndReveal(typist.text().indexOf("40.") + 3, 1);
            Bench.settle();
            Map<Long, Long> before = processorNanos();
            long start = System.nanoTime();
            typist.type(String.valueOf((i + 1) % 10)).checked();
            millis[i] = (System.nanoTime() - start) / 1e6;
            work[i] = processorNanos().entrySet().stream()
                            .mapToLong(now -> Math.max(0, now.getValue() - before.getOrDefault(now.getKey(), 0L)))
                            .sum()
                    / 1e6;
            assertEquals(List.of(), typist.underlined());
        }
        print("elapsed", millis);
        print("processor", work);
    }

    private static void print(String clock, double[] millis) {
        double[] warm = Arrays.stream(millis).skip(WARM_UP).sorted().toArray();
        System.out.printf(
                Locale.ROOT,
                "keystroke to diagnostics, %d lines, %s time: median %.0f ms, nine in ten %.0f ms, worst %.0f ms%n",
                model().lines().count(),
                clock,
                warm[MEASURED / 2],
                warm[MEASURED * 9 / 10],
                warm[MEASURED - 1]);
    }

    /** By thread. Unlike elapsed time, it hardly depends on what else the machine is doing. */
    private static Map<Long, Long> processorNanos() {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        return Arrays.stream(threads.getAllThreadIds())
                .boxed()
                .collect(Collectors.toMap(id -> id, threads::getThreadCpuTime));
    }

    /** One crank that drives a fan of rockers. */
    private static String model() {
        StringBuilder text = new StringBuilder("""
                mechanism Fan {
                  param r = 40.0 mm
                  ground A at (0 mm, 0 mm)
                  pin B at (20 mm, 35 mm)
                  link crank(A, B) { length = r }
                  drive crank { speed = 120 rpm }
                  output throw = B.x.range
                  expect throw = 2 * r within 0.001 mm
                  expect mobility.actual = 1
                """);
        for (int i = 1; i <= DYADS; i++) {
            text.append("""
                      ground D# at (100 mm, # mm)
                      pin C# at (130 mm, 75 mm + # mm)
                      link coupler#(B, C#) { length = 120 mm, mass = 0.4 kg }
                      link rocker#(D#, C#) { length = 80 mm }
                      require transmission.C#.min >= 20 deg
                    """.replace("#", String.valueOf(i)));
        }
        return text.append("}\n").toString();
    }
}
