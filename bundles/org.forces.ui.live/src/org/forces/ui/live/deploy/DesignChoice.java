package org.forces.ui.live.deploy;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.forces.ui.live.fleet.Fe;
import org.forces.ui.properties.PropertiesView;

/** The list that gives the FE which is selected in the table a design of its own. */
final class DesignChoice {
    private final Combo designs;

    /** The table has an item for each of {@code all}. */
    DesignChoice(Composite parent, Proposal proposal, Table fes, List<Fe> all, Runnable changed) {
        Composite row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).margins(12, 4).applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        Label label = new Label(row, SWT.NONE);
        designs = new Combo(row, SWT.READ_ONLY);
        designs.setItems(proposal.designs().toArray(String[]::new));
        designs.setData(PropertiesView.FIELD, "Design");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(designs);
        Runnable follow = () -> {
            Fe fe = all.get(Math.max(0, fes.getSelectionIndex()));
            label.setText("&Design for " + fe + ":");
            designs.select(designs.indexOf(proposal.designOf(fe)));
            row.layout();
        };
        fes.select(IntStream.range(0, all.size())
                .filter(i -> fes.getItem(i).getChecked())
                .findFirst()
                .orElse(0));
        follow.run();
        fes.addListener(SWT.Selection, _ -> follow.run());
        designs.addListener(SWT.Selection, _ -> {
            proposal.choose(all.get(Math.max(0, fes.getSelectionIndex())), designs.getSelectionIndex());
            changed.run();
        });
    }

    void lock(boolean locked) {
        designs.setEnabled(!locked);
    }
}
