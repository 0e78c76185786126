package org.linkwork.ui.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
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
        for (int i = 0; i < millis.length; i++) {
            typist.editor.selectAndReveal(typist.text().indexOf("40.") + 3, 1);
            Bench.settle();
            long start = System.nanoTime();
            typist.type(String.valueOf((i + 1) % 10)).checked();
            millis[i] = (System.nanoTime() - start) / 1e6;
            assertEquals(List.of(), typist.underlined());
        }
        double[] warm = Arrays.stream(millis).skip(WARM_UP).sorted().toArray();
        System.out.printf(
                Locale.ROOT,
                "keystroke to diagnostics, %d lines: median %.0f ms, nine in ten %.0f ms, worst %.0f ms%n",
                typist.text().lines().count(),
                warm[MEASURED / 2],
                warm[MEASURED * 9 / 10],
                warm[MEASURED - 1]);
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
