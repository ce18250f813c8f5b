package org.forces.model.xml;

import java.util.List;
import java.util.regex.Pattern;
import org.forces.model.source.Fault;
import org.forces.model.source.Origin;
import org.forces.model.source.TextFile;

/** Removes what comes along when XML is pasted from an RFC. Lines keep their numbers. */
final class PastedText {
    private static final Pattern LIBRARY = Pattern.compile("<(?:[\\w.-]++:)?LFBLibrary");
    private static final Pattern FOOTER = Pattern.compile("[^<>]*\\s\\[Page \\d+]\\s*");
    private static final Pattern HEADER = Pattern.compile("\\s*(RFC \\d+|Internet-Draft)\\s[^<>]*\\s\\d{4}\\s*");
    private static final Pattern CODE_MARK = Pattern.compile("\\s*<CODE (BEGINS|ENDS)>.*");

    private PastedText() {}

    static String clean(TextFile file, List<Fault> faults) {
        String text = file.text();
        if (!text.contains("LFBLibrary")
                || !LIBRARY.matcher(text).find()
                || !text.contains("[Page ") && !text.contains("<CODE ") && text.indexOf('\f') < 0) {
            return text;
        }
        String[] lines = text.split("\n", -1);
        int first = 0;
        for (int i = 0; i < lines.length; i++) {
            String line = lines[i].replace("\f", "");
            boolean furniture = line.length() < 200
                    && (FOOTER.matcher(line).matches()
                            || HEADER.matcher(line).matches()
                            || CODE_MARK.matcher(line).matches());
            first = first == 0 && furniture ? i + 1 : first;
            lines[i] = furniture ? "" : line;
        }
        if (first > 0) {
            faults.add(Fault.warning(
                    Fault.SYNTAX,
                    "the page footers and headers of an RFC stand in the XML and were skipped; saving removes them",
                    new Origin(file.name(), first)));
        }
        return String.join("\n", lines);
    }
}
