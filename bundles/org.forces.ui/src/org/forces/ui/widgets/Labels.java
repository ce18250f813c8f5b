package org.forces.ui.widgets;

import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.PlatformUI;
import org.forces.ui.Ui;

/** Headings and notes for grid layouts, in colours that follow the light or dark theme. */
public final class Labels {
    /** Tells the CSS engine to leave a control's font and colours alone. */
    private static final String UNSTYLED = "org.eclipse.e4.ui.css.disabled";

    private static final String TINT = "org.forces.ui.tint";

    private Labels() {}

    /** Bold text, larger than the rest by the given points. */
    public static Label heading(Composite parent, String text, int larger) {
        Label label = wrapping(parent, text);
        Font font = JFaceResources.getDialogFontDescriptor()
                .setStyle(SWT.BOLD)
                .increaseHeight(larger)
                .createFont(parent.getDisplay());
        label.setFont(font);
        tint(label, () -> ink(100));
        label.addDisposeListener(_ -> font.dispose());
        return label;
    }

    /** Quieter text, wrapped to the width that there is. */
    public static Label note(Composite parent, String text) {
        Label label = wrapping(parent, text);
        tint(label, () -> ink(65));
        return label;
    }

    /** Wrapped text in the colour of errors. */
    public static Label error(Composite parent, String text) {
        Label label = wrapping(parent, text);
        tint(label, Labels::alarm);
        return label;
    }

    /** Wrapped text in the colour of warnings. */
    public static Label warning(Composite parent, String text) {
        Label label = wrapping(parent, text);
        tint(label, () -> isDark() ? new Color(240, 190, 90) : new Color(154, 98, 0));
        return label;
    }

    /** Gives a label from this class a colour, which is asked for again after a change of theme. */
    public static void tint(Label label, Supplier<Color> color) {
        Runnable apply = () -> {
            if (!label.getForeground().equals(color.get())) {
                label.setForeground(color.get());
            }
        };
        label.setData(TINT, apply);
        apply.run();
    }

    public static Color alarm() {
        return isDark() ? new Color(255, 128, 128) : new Color(200, 30, 40);
    }

    /** Hides a label in a grid while it has nothing to say. The caller lays its parent out. */
    public static void say(Label label, String text) {
        label.setText(Ui.literal(text));
        show(label, !text.isEmpty());
    }

    /** Shows a control in a grid, or hides it and closes the gap. The caller lays its parent out. */
    public static void show(Control control, boolean visible) {
        control.setVisible(visible);
        ((GridData) control.getLayoutData()).exclude = !visible;
    }

    /** A grey between the page's colour (0) and its text's (100). */
    public static Color ink(int percent) {
        int level = isDark() ? 47 + (235 - 47) * percent / 100 : 255 - (255 - 24) * percent / 100;
        return new Color(level, level, Math.min(255, level + 5));
    }

    public static boolean isDark() {
        return PlatformUI.getWorkbench().getWorkbenchWindowCount() > 0
                && Ui.shell().getBackground().getRGB().getHSB()[2] < 0.5;
    }

    private static Label wrapping(Composite parent, String text) {
        Label label = new Label(parent, SWT.WRAP);
        label.setData(UNSTYLED, Boolean.TRUE);
        label.addPaintListener(_ -> Ui.later(label, (Runnable) label.getData(TINT)));
        label.setText(Ui.literal(text));
        GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(label);
        return label;
    }
}
