package org.linkwork.workbench.internal;

import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** Shown while the workbench starts. The platform's own splash needs a native launcher. */
final class Splash {
    private static final Color PAPER = new Color(0x17, 0x3a, 0x63);
    private static final Color INK = new Color(0xff, 0xff, 0xff);

    private Splash() {}

    static Shell open(Display display) {
        Shell shell = new Shell(display, SWT.NO_TRIM);
        ResourceManager resources = new LocalResourceManager(JFaceResources.getResources(display), shell);
        Image logo = resources.create(Branding.icon("linkwork128.png"));
        FontDescriptor plain = FontDescriptor.createFrom(display.getSystemFont());
        Font title = resources.create(plain.setHeight(30).setStyle(SWT.BOLD));
        Font small = resources.create(plain.setHeight(10));
        shell.setImage(logo);
        shell.addPaintListener(event -> {
            GC gc = event.gc;
            gc.setBackground(PAPER);
            gc.fillRectangle(shell.getClientArea());
            gc.drawImage(logo, 30, 56);
            gc.setForeground(INK);
            gc.setFont(title);
            gc.drawText("Linkwork", 180, 68, true);
            gc.setFont(small);
            gc.drawText("A workbench for the theory of machines\nVersion " + Branding.version(), 183, 128, true);
        });
        Rectangle screen = display.getPrimaryMonitor().getBounds();
        shell.setBounds(screen.x + (screen.width - 520) / 2, screen.y + (screen.height - 240) / 2, 520, 240);
        shell.open();
        while (display.readAndDispatch()) {
            Thread.onSpinWait();
        }
        return shell;
    }
}
