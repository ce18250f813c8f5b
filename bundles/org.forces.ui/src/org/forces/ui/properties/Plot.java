package org.forces.ui.properties;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Gatherers;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.forces.ui.overlay.Output;
import org.forces.ui.overlay.Overlay;
import org.forces.ui.overlay.Traffic;
import org.forces.ui.widgets.Labels;

/** A small chart of packets and drops per second, with the newest reading at the right. */
final class Plot {
    /** One reading. */
    record Sample(double packets, double drops) {}

    private static final int SPAN = Overlay.READINGS;
    private static final int HEIGHT = 64;

    private static final Color PACKETS = new Color(47, 125, 225);
    private static final Color DROPS = new Color(229, 72, 77);
    private static final int FILL_ALPHA = 40;

    private final Canvas canvas;
    private List<Sample> samples = List.of();

    /** Adds to a form the rate of some links together, and of an LFB's drops. It is there only while an FE counts them. */
    Plot(Form form, Overlay overlay, Supplier<List<Output>> links, Supplier<String> lfb) {
        canvas = form.wide(new Canvas(form.body(), SWT.DOUBLE_BUFFERED));
        ((GridData) canvas.getLayoutData()).heightHint = HEIGHT;
        canvas.setData(PropertiesView.FIELD, "Rate");
        canvas.addPaintListener(event -> paint(event.gc));
        Labels.show(canvas, false);
        form.onRefresh(() -> {
            List<Output> outputs = links.get().stream()
                    .filter(link -> !overlay.drift().links().contains(link))
                    .toList();
            // A link that a deploy has just made has no rate until its second reading.
            samples = overlay.readings().stream()
                    .gather(Gatherers.windowSliding(2))
                    .filter(pair -> pair.stream()
                            .allMatch(reading -> outputs.stream()
                                    .filter(overlay.traffic()::containsKey)
                                    .allMatch(reading.links()::containsKey)))
                    .map(List::getLast)
                    .map(reading -> new Sample(
                            outputs.stream()
                                    .mapToDouble(output -> rate(reading.links().get(output)))
                                    .sum(),
                            rate(reading.drops().get(lfb.get()))))
                    .toList();
            boolean counted = outputs.stream().anyMatch(overlay.traffic()::containsKey);
            if (counted != canvas.getVisible()) {
                Labels.show(canvas, counted);
                form.reflow();
            }
            canvas.redraw();
        });
    }

    private static double rate(@Nullable Traffic traffic) {
        return traffic == null ? 0 : traffic.packetsPerSecond();
    }

    private void paint(GC gc) {
        int line = gc.getFontMetrics().getHeight();
        Point size = canvas.getSize();
        Rectangle chart = new Rectangle(0, line + 4, size.x - 1, size.y - line - 6);
        double peak = samples.stream()
                .mapToDouble(each -> Math.max(each.packets(), each.drops()))
                .max()
                .orElse(0);
        Sample now = samples.isEmpty() ? new Sample(0, 0) : samples.getLast();
        gc.setAntialias(SWT.ON);
        gc.setForeground(Labels.ink(15));
        gc.drawLine(0, chart.y, chart.width, chart.y);
        gc.drawLine(0, chart.y + chart.height, chart.width, chart.y + chart.height);
        gc.setForeground(Labels.ink(65));
        String scale = "peak " + Traffic.brief(peak) + "/s";
        gc.drawString(scale, size.x - gc.stringExtent(scale).x, 0, true);

        String packets = Traffic.brief(now.packets()) + " packets/s";
        series(gc, chart, peak, Sample::drops, DROPS);
        gc.drawString(Traffic.brief(now.drops()) + " drops/s", gc.stringExtent(packets).x + 16, 0, true);
        series(gc, chart, peak, Sample::packets, PACKETS);
        gc.drawString(packets, 0, 0, true);
    }

    private void series(GC gc, Rectangle chart, double peak, ToDoubleFunction<Sample> value, Color color) {
        gc.setForeground(color);
        gc.setBackground(color);
        int count = samples.size();
        if (count < 2) {
            return;
        }
        int base = chart.y + chart.height;
        int[] area = new int[2 * count + 4];
        for (int i = 0; i < count; i++) {
            area[2 * i] = chart.width * (SPAN - count + i) / (SPAN - 1);
            area[2 * i + 1] = base - (int) (chart.height * value.applyAsDouble(samples.get(i)) / Math.max(peak, 1));
        }
        System.arraycopy(new int[] {chart.width, base, area[0], base}, 0, area, 2 * count, 4);
        gc.setAlpha(FILL_ALPHA);
        gc.fillPolygon(area);
        gc.setAlpha(255);
        gc.setLineWidth(2);
        gc.drawPolyline(Arrays.copyOf(area, 2 * count));
    }
}
