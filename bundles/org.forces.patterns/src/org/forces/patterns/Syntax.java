package org.forces.patterns;

import java.nio.charset.StandardCharsets;

/** How patterns are written, in the order of the values of Ext-Regex's component Syntax. */
public enum Syntax {
    RE2,
    SIGNATURE;

    static final int MAX_LENGTH = 4096;
    static final int MAX_SIZE = 40_000;

    /**
     * Reads one pattern. Text outside ASCII stands for its UTF-8 bytes.
     *
     * @throws BadPatternException if it is ill-formed, too large, or asks for what is not supported
     */
    public Shape read(String pattern) {
        String bytes = new String(pattern.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
        if (bytes.length() > MAX_LENGTH) {
            throw new BadPatternException("it is longer than " + MAX_LENGTH + " bytes");
        }
        Shape shape = this == RE2 ? ExpressionParser.re2(bytes) : SignatureParser.parse(bytes);
        if (shape.size() > MAX_SIZE) {
            throw new BadPatternException("its repetitions stand for more than " + MAX_SIZE + " bytes");
        }
        return shape;
    }

    public Syntax other() {
        return this == RE2 ? SIGNATURE : RE2;
    }

    /** Whether a pattern can be read in this syntax, and does not look as if it were written in the other. */
    public boolean suits(String pattern) {
        try {
            read(pattern);
            return this == SIGNATURE || !Doubt.looksLikeSignature(pattern);
        } catch (BadPatternException _) {
            return false;
        }
    }
}
