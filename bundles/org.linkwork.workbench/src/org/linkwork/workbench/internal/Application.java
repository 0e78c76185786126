package org.linkwork.workbench.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Runs the workbench and opens the files named on the command line. */
public final class Application implements IApplication {
    private static final Integer EXIT_CANNOT_START = 2;

    @Override
    public Object start(IApplicationContext context) {
        Display display;
        try {
            display = PlatformUI.createDisplay();
        } catch (SWTError e) {
            return cannotStart("the workbench cannot open the display.");
        } catch (LinkageError e) {
            return cannotStart("the workbench cannot load its window toolkit. On Linux it needs GTK 3 (libgtk-3-0).");
        }
        try {
            PlatformUI.createAndRunWorkbench(display, new LinkworkAdvisor(filesToOpen()));
            return EXIT_OK;
        } finally {
            display.dispose();
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
        }
    }

    /** The launcher passes absolute paths; other arguments are the platform's or a test harness's. */
    private static List<Path> filesToOpen() {
        List<String> arguments = Arrays.asList(Platform.getApplicationArgs());
        int firstOption =
                (int) arguments.stream().takeWhile(a -> !a.startsWith("-")).count();
        return arguments.subList(0, firstOption).stream()
                .map(Path::of)
                .filter(Files::isRegularFile)
                .toList();
    }

    private static Integer cannotStart(String cause) {
        System.err.println("linkwork: " + cause);
        System.err.println("'linkwork analyze FILE' gives the results without a window.");
        // Keeps the Equinox launcher from adding a report of its own.
        System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        return EXIT_CANNOT_START;
    }
}
