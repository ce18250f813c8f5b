package org.forces.ui.live.fleet;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.ce.Association;
import org.forces.ce.CeException;
import org.forces.model.schema.Catalog;
import org.forces.tml.Connection;
import org.forces.tml.ForcesIds;
import org.forces.ui.Background;
import org.forces.ui.Ui;
import org.forces.ui.design.DesignDocument;

/** A launched or remote FE, through all of its associations. UI thread unless a method says otherwise. */
public final class Fe {
    private final int id;
    private final Optional<Launched> launched;
    private final Poller poller = new Poller(this);
    private volatile @Nullable Association association;
    private volatile Catalog catalog = Catalog.builtIn();
    private volatile Optional<IFile> design = Optional.empty();
    private String absence = "starting";
    private List<LiveLfb> lfbs = List.of();
    private boolean disposed;

    public Fe(int id, Optional<Launched> launched) {
        this.id = id;
        this.launched = launched;
    }

    public int id() {
        return id;
    }

    /** Empty for a remote FE. Any thread. */
    public Optional<Launched> launched() {
        return launched;
    }

    /** Any thread. */
    public boolean isAssociated() {
        return connection().isPresent();
    }

    /** Any thread. */
    public Optional<Connection> connection() {
        return current().filter(Association::isOpen).map(Association::connection);
    }

    private Optional<Association> current() {
        return Optional.ofNullable(association);
    }

    /** For a worker thread, which makes its requests through the result. */
    public Association association() throws CeException {
        Association current = association;
        if (current == null || !current.isOpen()) {
            throw CeException.unreachable(this + " is not associated");
        }
        return current;
    }

    /** A few words: "associated", or why it is not. */
    public String state() {
        return isAssociated() ? "associated" : absence;
    }

    /** Its instances, as last read. */
    public List<LiveLfb> lfbs() {
        return lfbs;
    }

    /** The libraries of its design, else the built-in ones. Any thread. */
    public Catalog catalog() {
        return catalog;
    }

    /** The design that it is meant to run. Any thread. */
    public Optional<IFile> design() {
        return design;
    }

    /** Makes this the FE whose traffic and drift the design's diagram shows. */
    public void showOn(DesignDocument document) {
        design = Optional.of(document.file());
        catalog = document.catalog();
        Mirror.open(this, document);
        refresh();
    }

    /** Reads the FE again at once, after something has changed it. */
    public void refresh() {
        poller.soon();
        Mirror.of(this).ifPresent(Mirror::compare);
    }

    /** Makes the counts on the diagram start from zero. Not on the UI thread. */
    public void zeroCounts() throws CeException {
        poller.zero();
    }

    /** Any thread. */
    public void associate(Association now) {
        association = now;
        Ui.later(() -> {
            refresh();
            Fleet.get().changed();
        });
    }

    /** The process of a launched FE has ended by itself, or was ended from outside. */
    public void ended(String how) {
        Association last = association;
        association = null;
        if (last != null) {
            Background.quiet("Closing an association", last::close).schedule();
        }
        absent(how);
    }

    void lose(Association lost, String reason) {
        if (lost == association) {
            association = null;
            absent("lost: " + reason);
        }
    }

    private void absent(String why) {
        absence = why;
        lfbs = List.of();
        Mirror.of(this).ifPresent(Mirror::showAbsent);
        Fleet.get().changed();
    }

    void read(Poller.Reading reading) {
        if (disposed || !isAssociated()) {
            return;
        }
        if (!lfbs.equals(reading.lfbs())) {
            lfbs = reading.lfbs();
            Fleet.get().changed();
        }
        // Its design may have been closed and opened again.
        DesignDocument.all().stream()
                .filter(document -> design.equals(Optional.of(document.file()))
                        && Mirror.of(document).isEmpty())
                .forEach(this::showOn);
        Mirror.of(this).ifPresent(mirror -> mirror.show(reading));
    }

    void dispose() {
        disposed = true;
        Mirror.of(this).ifPresent(Mirror::close);
        Optional<Association> last = current();
        association = null;
        Background.quiet("Stopping " + this, () -> {
                    launched.ifPresent(own -> own.process().close());
                    last.ifPresent(Association::close);
                    launched.ifPresent(own -> Ui.later(own.cleanUp()));
                })
                .schedule();
    }

    @Override
    public String toString() {
        return ForcesIds.name(id);
    }
}
