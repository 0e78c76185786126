package org.linkwork.workbench.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;

/** Runs the workbench and opens the files named on the command line. */
public final class Application implements IApplication {
    private static final Integer EXIT_CANNOT_START = 2;
    private static final String WITHOUT_WINDOW = "'linkwork analyze FILE' gives the results without a window.";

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
        Optional<String> refusal = WorkspaceLock.take(Platform.getInstanceLocation());
        if (refusal.isPresent()) {
            Integer status = cannotStart(refusal.get(), WorkspaceLock.ADVICE);
            MessageDialog.openError(
                    null, "Linkwork cannot start", "Sorry, " + refusal.get() + "\n\n" + WorkspaceLock.ADVICE);
            return status;
        }
        Shell splash = Splash.open(display);
        int outcome = PlatformUI.createAndRunWorkbench(display, new LinkworkAdvisor(filesToOpen(), splash::dispose));
        if (outcome == PlatformUI.RETURN_RESTART) {
            Restart.atExit();
        }
        return EXIT_OK;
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
