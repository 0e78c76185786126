package org.linkwork.ui.diagram.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * Times frames of the Jansen leg, each from the input event to the end of its painting. It is not named as a test, so
 * the build does not run it.
 */
class FrameBenchmark {
    private static final int WARM_UP = 300;
    private static final int FRAMES = 300;

    @RegisterExtension
    final Desk desk = new Desk();

    @Test
    void jansen() throws IOException, CoreException {
        Hand hand = desk.open(Files.readString(
                Path.of(System.getProperty("linkwork.root"), "dsl-examples", "linkages", "jansen.mech")));
        time("play", hand, frame -> hand.diagram().player().advance(1 / 60.0));
        hand.diagram().player().rewind();
        hand.press(15, 0);
        time("move drag", hand, frame -> hand.pull(15 * Math.cos(frame / 15.0), 15 * Math.sin(frame / 15.0)));
        hand.release(15, 0).diagram().player().rewind();
        hand.diagram().toggleSnapping();
        hand.choose("Edit").press(-43, -92);
        time("edit drag", hand, frame -> hand.pull(-43 + 8 * Math.cos(frame / 5.0), -92 + 8 * Math.sin(frame / 5.0)));
        assertTrue(hand.session().state().isPreview());
    }

    private static void time(String what, Hand hand, IntConsumer input) {
        Control canvas = hand.pane().viewer().getControl();
        AtomicInteger paints = new AtomicInteger();
        canvas.addListener(SWT.Paint, event -> paints.incrementAndGet());
        double[] millis = IntStream.range(0, WARM_UP + FRAMES)
                .mapToDouble(frame -> {
                    long began = System.nanoTime();
                    input.accept(frame);
                    while (!hand.session().isUpToDate()) {
                        if (!canvas.getDisplay().readAndDispatch()) {
                            canvas.getDisplay().sleep();
                        }
                    }
                    hand.pane().viewer().flush();
                    double taken = (System.nanoTime() - began) / 1e6;
                    hand.settle();
                    return taken;
                })
                .boxed()
                .toList()
                .stream()
                .skip(WARM_UP)
                .mapToDouble(Double::doubleValue)
                .sorted()
                .toArray();
        System.out.printf(
                Locale.ROOT,
                "%s: median %.1f ms, 95th percentile %.1f ms; %d paints of %s%n",
                what,
                millis[FRAMES / 2],
                millis[FRAMES * 95 / 100],
                paints.get(),
                canvas.getSize());
    }
}
