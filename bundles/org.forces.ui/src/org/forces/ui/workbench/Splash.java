package org.forces.ui.workbench;

import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.forces.ui.Icons;

/** The splash window. The platform's own needs Equinox's native launcher, which the product does not use. */
final class Splash {
    private static final int WIDTH = 480;
    private static final int HEIGHT = 200;

    private Splash() {}

    static Shell open(Display display) {
        Shell shell = new Shell(display, SWT.NO_TRIM);
        shell.setText("Starting ForCES Studio");
        Image logo = Icons.LOGO.descriptor().createImage(display);
        Font title = FontDescriptor.createFrom(display.getSystemFont())
                .setHeight(24)
                .setStyle(SWT.BOLD)
                .createFont(display);
        shell.addPaintListener(event -> paint(event.gc, logo, title));
        shell.addDisposeListener(_ -> {
            logo.dispose();
            title.dispose();
        });
        Rectangle screen = display.getPrimaryMonitor().getBounds();
        shell.setBounds(screen.x + (screen.width - WIDTH) / 2, screen.y + (screen.height - HEIGHT) / 2, WIDTH, HEIGHT);
        shell.open();
        while (display.readAndDispatch()) {
            shell.update();
        }
        return shell;
    }

    private static void paint(GC gc, Image logo, Font title) {
        gc.setBackground(new Color(11, 29, 58));
        gc.fillRectangle(0, 0, WIDTH, HEIGHT);
        gc.drawImage(logo, 44, 68);
        gc.setForeground(new Color(160, 196, 245));
        gc.drawString("Draw a datapath. Check it. Run it.", 130, 112, true);
        gc.setFont(title);
        gc.setForeground(new Color(255, 255, 255));
        gc.drawString("ForCES Studio", 128, 68, true);
    }
}
