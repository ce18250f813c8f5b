package org.forces.ce.deploy;

/** Which design an FE holds after a deploy that failed. */
public enum Holding {
    OLD("the old design"),

    /** It was told to commit, and did not confirm that it rolled back. */
    UNKNOWN("the old design or the new ('forces diff' tells which, once it is back)");

    private final String words;

    Holding(String words) {
        this.words = words;
    }

    /** Such as "the old design". */
    public String words() {
        return words;
    }
}
