package org.forces.canvas.source;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.swt.custom.LineStyleEvent;
import org.eclipse.swt.custom.LineStyleListener;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.forces.canvas.view.SwtSurface;
import org.forces.edit.paint.Ink;
import org.forces.edit.paint.Theme;

/** Colours the lines of a design's text as they are painted. */
record XmlColours(StyledText text, Supplier<Theme> theme) implements LineStyleListener {
    /** The groups are a comment, a tag's name, an attribute's name and its value. */
    private static final Pattern TOKEN =
            Pattern.compile("(<!--.*?(?:-->|$))|(</?[\\w?]+|[/?]?>)|(?<![\\w:-])([\\w:-]++)=(\"[^\"]*\"|'[^']*')");

    private static final int LONGEST_LINE = 2000;
    private static final int LONGEST_COMMENT = 4000;

    @Override
    public void lineGetStyle(LineStyleEvent line) {
        Theme colours = theme.get();
        List<Ink> inks = List.of(colours.mutedText(), colours.accent(0), colours.accent(2), colours.good());
        List<StyleRange> ranges = new ArrayList<>();
        String shown = line.lineText.substring(0, Math.min(line.lineText.length(), LONGEST_LINE));
        int start = 0;
        if (beginsInComment(line.lineOffset)) {
            start = shown.contains("-->") ? shown.indexOf("-->") + 3 : shown.length();
            ranges.add(new StyleRange(line.lineOffset, start, SwtSurface.colour(inks.getFirst()), null));
        }
        Matcher token = TOKEN.matcher(shown).region(start, shown.length());
        while (token.find()) {
            for (int group = 1; group <= inks.size(); group++) {
                if (token.start(group) >= 0) {
                    int length = token.end(group) - token.start(group);
                    ranges.add(new StyleRange(
                            line.lineOffset + token.start(group),
                            length,
                            SwtSurface.colour(inks.get(group - 1)),
                            null));
                }
            }
        }
        line.styles = ranges.toArray(StyleRange[]::new);
    }

    private boolean beginsInComment(int offset) {
        int from = Math.max(0, offset - LONGEST_COMMENT);
        String before = text.getTextRange(from, offset - from);
        return before.lastIndexOf("<!--") > before.lastIndexOf("-->");
    }
}
