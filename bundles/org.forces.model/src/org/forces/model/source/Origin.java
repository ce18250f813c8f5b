package org.forces.model.source;

/**
 * A place in a file.
 *
 * @param file the file's path as it was given, or a description such as "FE 2"; empty when there is none
 * @param line counted from 1; 0 when unknown
 */
public record Origin(String file, int line) {
    /** For things that no file holds. */
    public static final Origin NONE = new Origin("", 0);

    public Origin at(int otherLine) {
        return new Origin(file, otherLine);
    }

    @Override
    public String toString() {
        return line > 0 ? file + ":" + line : file;
    }
}
