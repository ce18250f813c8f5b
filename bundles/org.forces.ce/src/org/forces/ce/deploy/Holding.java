package org.forces.ce.deploy;

/** Which design an FE holds after a deploy that failed. */
public enum Holding {
    OLD("the old design"),
    NEW("the new design"),
    /** It was told to commit, and neither confirmed the transaction's end nor that it rolled back. */
    UNKNOWN("either design (compare with 'forces diff' when it is back)");

    private final String words;

    Holding(String words) {
        this.words = words;
    }

    /** Such as "the old design". */
    public String words() {
        return words;
    }
}
