package org.forces.ui.properties;

/** What the Properties view shows for a selection. An object in any view's selection may adapt to one. UI thread. */
public interface Sheet {
    /** Sheets with equal keys have the same controls, so that a selection of the same thing rebuilds nothing. */
    Object key();

    /** Adds the rows. They read their values again whenever the form is refreshed. */
    void fill(Form form);

    /** Calls the listener on the UI thread after each change, until the result is run. */
    Runnable watch(Runnable listener);
}
