package org.forces.ui.live.view;

import java.util.Comparator;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.forces.tml.Stack;
import org.forces.ui.Icons;
import org.forces.ui.live.fleet.Fe;
import org.forces.ui.live.fleet.Fleet;
import org.forces.ui.live.fleet.LiveLfb;

/** The contents and labels of the FEs view: each FE's datapath first, then the LFBs that describe the FE itself. */
final class FeTree extends LabelProvider
        implements ITreeContentProvider, DelegatingStyledCellLabelProvider.IStyledLabelProvider {
    @Override
    public Object[] getElements(Object input) {
        return Fleet.get().all().stream()
                .sorted(Comparator.comparingInt(Fe::id))
                .toArray();
    }

    @Override
    public Object[] getChildren(Object parent) {
        return parent instanceof Fe fe
                ? fe.lfbs().stream()
                        .sorted(Comparator.comparing(lfb -> lfb.id().isCore()))
                        .toArray()
                : new Object[0];
    }

    @Override
    public @Nullable Object getParent(Object element) {
        return element instanceof LiveLfb lfb ? lfb.fe() : null;
    }

    @Override
    public boolean hasChildren(Object element) {
        return element instanceof Fe fe && !fe.lfbs().isEmpty();
    }

    @Override
    public Image getImage(Object element) {
        return switch (element) {
            case Fe fe -> (fe.isAssociated() ? Icons.FE : Icons.FE_LOST).image();
            case LiveLfb lfb when lfb.id().isCore() -> Icons.PROPERTIES.image();
            default -> Icons.LFB.image();
        };
    }

    @Override
    public StyledString getStyledText(Object element) {
        if (element instanceof LiveLfb lfb) {
            return label(
                    lfb.name(), lfb.id().isCore() ? "" : lfb.id().name(lfb.fe().catalog()));
        }
        Fe fe = (Fe) element;
        boolean tcp = fe.connection()
                .filter(connection -> connection.stack() == Stack.TCP)
                .isPresent();
        String kind = (fe.launched().isPresent() ? "launched" : "remote") + (tcp ? ", by TCP" : "");
        return label(fe.toString(), fe.isAssociated() ? kind : fe.state());
    }

    private static StyledString label(String name, String note) {
        return new StyledString(name).append("  " + note, StyledString.QUALIFIER_STYLER);
    }
}
