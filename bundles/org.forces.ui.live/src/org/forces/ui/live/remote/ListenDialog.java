package org.forces.ui.live.remote;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.dialogs.DialogSettings;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.forces.io.TypedPaths;
import org.forces.tml.ForcesIds;
import org.forces.tml.Stack;
import org.forces.tml.security.Authority;
import org.forces.tml.security.KeyFolder;
import org.forces.ui.Background;
import org.forces.ui.live.fleet.Fleet;
import org.forces.ui.widgets.Grid;
import org.forces.ui.widgets.StudioDialog;
import org.osgi.framework.FrameworkUtil;

/** Sets up the listener for remote FEs, and makes their keys. It stays open until listening has begun. */
public final class ListenDialog extends StudioDialog {
    private static final List<Stack> STACKS = List.of(Stack.AUTO, Stack.UDP, Stack.KERNEL);
    private static final List<ListenSettings.Security> SECURITIES = List.of(ListenSettings.Security.values());
    private static final Duration KEY_VALIDITY = Duration.ofDays(3650);
    private static final String TITLE = "Listen for FEs";

    private final IDialogSettings stored = DialogSettings.getOrCreateSection(
            PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(ListenDialog.class))
                    .getDialogSettings(),
            "listen");
    private ListenSettings settings = ListenSettings.read(stored);

    public ListenDialog() {
        super(TITLE, "Listen");
    }

    @Override
    protected void fill(Composite area) {
        setTitle(TITLE);
        setMessage("FEs appear in the FEs view as they connect.");

        Grid grid = new Grid(area);
        Text address = grid.text("&Address:", settings.address(), "HOST or HOST:UDPPORT, on this machine");
        Combo stack = grid.choice(
                "&Transport:", STACKS.stream().map(Stack::description).toList(), STACKS.indexOf(settings.stack()));
        Combo security = grid.choice(
                "Authenti&cation:",
                SECURITIES.stream().map(ListenSettings.Security::label).toList(),
                settings.security().ordinal());
        Text keys = grid.text(
                "&Key folder:",
                settings.keys(),
                "",
                "Browse...",
                field -> new DirectoryDialog(getShell()).openDialog().ifPresent(field::setText));
        Text ids = grid.text("&FE IDs:", "1", "1, 2, 3", "Make Keys", field -> makeKeys(field.getText()));
        Text command = grid.text("On the FE, run:", "", "");
        command.setEditable(false);
        Runnable update = () -> {
            settings = new ListenSettings(
                    address.getText().strip(),
                    STACKS.get(stack.getSelectionIndex()),
                    SECURITIES.get(security.getSelectionIndex()),
                    keys.getText().strip());
            List.of(keys, ids)
                    .forEach(field -> Grid.enable(field, settings.security() == ListenSettings.Security.KEYS));
            command.setText(settings.feCommand(ids.getText().strip().replaceFirst("[,;\\s].*", "")));
            setErrorMessage(null);
        };
        List.of(address, stack, security, keys, ids).forEach(field -> field.addListener(SWT.Modify, _ -> update.run()));
        update.run();
    }

    private void makeKeys(String feIds) {
        String folder = settings.keys();
        Background.run(
                "Make Keys",
                _ -> {
                    List<Integer> fes = Arrays.stream(feIds.strip().split("[,;\\s]+"))
                            .map(ForcesIds::parse)
                            .toList();
                    if (!fes.stream().allMatch(ForcesIds::isFe)) {
                        throw new IllegalArgumentException("An FE's ID is at most 0x3fffffff.");
                    }
                    Authority authority = Authority.in(new KeyFolder(TypedPaths.parse(folder)));
                    authority.issue(Fleet.CE_ID, KEY_VALIDITY);
                    for (int id : fes) {
                        authority.issue(id, KEY_VALIDITY);
                    }
                    return KeyFolder.nameOf(fes.getFirst());
                },
                name -> whileOpen(() -> {
                    say("The keys are made. Copy authority.pem to each FE, with its own two files, such as " + name
                            + ".pem and " + name + ".key.");
                }),
                this::fail);
    }

    @Override
    protected void okPressed() {
        ListenSettings chosen = settings;
        closeAfter(
                _ -> {
                    Fleet.get().listen(chosen.endpoint(), chosen.options());
                    return stored;
                },
                chosen::write);
    }
}
