package org.linkwork.workbench.internal;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;

/** Finds and works the controls that a user would see. */
final class Screen {
    private static final long PATIENCE_MILLIS = 60_000;

    private Screen() {}

    static void settle() {
        while (Display.getCurrent().readAndDispatch()) {
            Thread.onSpinWait();
        }
    }

    /** Runs the event loop until something is so. */
    static void await(String what, BooleanSupplier isSo) {
        long end = System.currentTimeMillis() + PATIENCE_MILLIS;
        Runnable wake = () -> {};
        while (!isSo.getAsBoolean()) {
            assertTrue(System.currentTimeMillis() < end, "waited in vain for " + what);
            Display.getCurrent().timerExec(20, wake);
            Display.getCurrent().sleep();
            settle();
        }
    }

    static <T extends Control> Stream<T> all(Control root, Class<T> type) {
        if (!root.getVisible()) {
            return Stream.empty();
        }
        Stream<T> below = root instanceof Composite parent
                ? Stream.of(parent.getChildren()).flatMap(child -> all(child, type))
                : Stream.empty();
        return type.isInstance(root) ? Stream.concat(Stream.of(type.cast(root)), below) : below;
    }

    /** Waits for such a control to show. */
    static <T extends Control> T find(String what, Control root, Class<T> type, Predicate<T> test) {
        await(what, () -> all(root, type).anyMatch(test));
        return all(root, type).filter(test).findFirst().orElseThrow();
    }

    /** Waits for a label with these words to show in the window. */
    static Label read(String words) {
        return find(words, Desk.shell(), Label.class, label -> label.getText().contains(words));
    }

    static void press(Control root, String label) {
        Button button =
                find(label, root, Button.class, each -> plain(each.getText()).equals(label));
        assertTrue(button.isEnabled(), label + " is disabled");
        button.notifyListeners(SWT.Selection, new Event());
    }

    /** Enters a value in the field that follows a label, or picks it from that field's list. */
    static void enter(Control root, String label, String value) {
        Label found =
                find(label, root, Label.class, each -> plain(each.getText()).equals(label));
        List<Control> row = List.of(found.getParent().getChildren());
        if (row.get(row.indexOf(found) + 1) instanceof Combo combo) {
            combo.setText(value);
            assertEquals(value, combo.getText());
            combo.notifyListeners(SWT.Selection, new Event());
        } else {
            ((Text) row.get(row.indexOf(found) + 1)).setText(value);
        }
    }

    /** The first {@code count} cells of the row that starts with {@code name}; empty when there is none. */
    static List<String> row(Table table, String name, int count) {
        return Stream.of(table.getItems())
                .filter(item -> item.getText(0).equals(name))
                .flatMap(item -> IntStream.range(0, count).mapToObj(item::getText))
                .toList();
    }

    /** The control's pixels, as 0xRRGGBB. */
    static List<Integer> pixels(Control control) {
        Image image = new Image(control.getDisplay(), control.getSize().x, control.getSize().y);
        Event paint = new Event();
        paint.gc = new GC(image);
        control.notifyListeners(SWT.Paint, paint);
        paint.gc.dispose();
        ImageData data = image.getImageData();
        image.dispose();
        return IntStream.range(0, data.width * data.height)
                .mapToObj(i -> data.palette.getRGB(data.getPixel(i % data.width, i / data.width)))
                .map(rgb -> rgb.red << 16 | rgb.green << 8 | rgb.blue)
                .toList();
    }

    /** Runs something that opens a modal dialog, and works that dialog. */
    static void inDialog(Runnable opening, Consumer<Shell> use) {
        FutureTask<Boolean> driver = new FutureTask<>(() -> {
            Shell dialog = dialog().orElseThrow();
            try {
                use.accept(dialog);
                return dialog.isDisposed();
            } finally {
                dialog.dispose();
            }
        });
        Runnable watch = new Runnable() {
            @Override
            public void run() {
                if (dialog().isPresent()) {
                    driver.run();
                } else {
                    Display.getCurrent().timerExec(20, this);
                }
            }
        };
        watch.run();
        try {
            opening.run();
        } finally {
            Display.getCurrent().timerExec(-1, watch);
        }
        assertTrue(assertDoesNotThrow(() -> driver.get(0, TimeUnit.SECONDS)), "the dialog stayed open");
    }

    private static Optional<Shell> dialog() {
        return Stream.of(Desk.shell().getShells())
                .filter(each -> each.getData() instanceof Dialog && each.isVisible())
                .findFirst();
    }

    static String plain(String label) {
        return label.replace("&", "").replaceFirst("\t.*", "");
    }
}
