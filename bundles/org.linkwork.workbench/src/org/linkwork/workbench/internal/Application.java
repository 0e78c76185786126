package org.linkwork.workbench.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.linkwork.core.io.FileErrors;

/** Runs the workbench and opens the files named on the command line. */
public final class Application implements IApplication {
    private static final Integer EXIT_CANNOT_START = 2;
    private static final String WITHOUT_WINDOW = "'linkwork analyze FILE' gives the results without a window.";
    private static final String ELSEWHERE = "To work in another, start with 'linkwork workbench --workspace DIR'.";
    /** Long enough for a Linkwork that is itself still starting. */
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    @Override
    public Object start(IApplicationContext context) {
        // Charts are painted off-screen by AWT, which must not open a window system of its own beside SWT's.
        System.setProperty("java.awt.headless", "true");
        // The About text reads it through about.mappings.
        System.setProperty("linkwork.version", Branding.version());
        Display display;
        try {
            display = PlatformUI.createDisplay();
        } catch (SWTError e) {
            return cannotStart("the workbench cannot open the display.", WITHOUT_WINDOW);
        } catch (LinkageError e) {
            return cannotStart(
                    "the workbench cannot load its window toolkit. On Linux it needs GTK 3 (libgtk-3-0).",
                    WITHOUT_WINDOW);
        }
        try {
            return run(display);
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

    private static Integer run(Display display) {
        Location location = Platform.getInstanceLocation();
        Path workspace = new File(location.getURL().getFile()).toPath();
        try {
            if (!location.lock()) {
                return handOver(workspace);
            }
        } catch (IOException failure) {
            return refuse(workspace, "cannot be written: " + FileErrors.cause(failure) + ".");
        }
        Shell splash = Splash.open(display);
        int outcome = PlatformUI.createAndRunWorkbench(display, new LinkworkAdvisor(filesToOpen(), splash::dispose));
        if (outcome == PlatformUI.RETURN_RESTART) {
            Restart.atExit();
        }
        return EXIT_OK;
    }

    private static Integer handOver(Path workspace) {
        if (!Handover.in(workspace).send(filesToOpen(), PATIENCE)) {
            return refuse(
                    workspace,
                    "is in use by another Linkwork, which does not answer. Use that window, or close it first.");
        }
        System.out.println("Opened in the Linkwork that is already running on " + workspace + ".");
        return EXIT_OK;
    }

    private static Integer refuse(Path workspace, String state) {
        String cause = "the workspace " + workspace + " " + state;
        Integer status = cannotStart(cause, ELSEWHERE);
        MessageDialog.openError(null, "Linkwork cannot start", "Sorry, " + cause + "\n\n" + ELSEWHERE);
        return status;
    }

    /** The launcher passes absolute paths; other arguments are the platform's or a test harness's. */
    private static List<Path> filesToOpen() {
        return Stream.of(Platform.getApplicationArgs())
                .takeWhile(argument -> !argument.startsWith("-"))
                .map(Path::of)
                .filter(Files::isRegularFile)
                .toList();
    }

    private static Integer cannotStart(String cause, String advice) {
        System.err.println("linkwork: " + cause);
        System.err.println(advice);
        // Keeps the Equinox launcher from adding a report of its own.
        System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        return EXIT_CANNOT_START;
    }
}
