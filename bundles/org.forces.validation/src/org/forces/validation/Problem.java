package org.forces.validation;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.forces.model.graph.Connection;
import org.forces.model.graph.Instance;
import org.forces.model.source.Fault;
import org.forces.model.source.Origin;

/**
 * One mistake.
 *
 * @param code one of those in docs/problems.md, such as {@code parallel.limit}
 * @param message one line: what is wrong, where the limit comes from, and what would mend it
 * @param lfb the name of the LFB to mark; empty for a problem of a whole file
 * @param link the link to mark, if the fault lies in one
 * @param fixes alternatives, best first
 */
public record Problem(
        Severity severity,
        String code,
        String message,
        Origin origin,
        Optional<String> lfb,
        Optional<Connection> link,
        List<Fix> fixes) {
    /** Names come from users' files, and must not break a report's lines or drive a terminal. */
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u2028\\u2029]");

    public Problem {
        message = CONTROL.matcher(message).replaceAll(" ");
        fixes = List.copyOf(fixes);
    }

    public static Problem of(Fault fault) {
        return new Problem(
                fault.error() ? Severity.ERROR : Severity.WARNING,
                fault.code(),
                fault.message(),
                fault.origin(),
                Optional.empty(),
                Optional.empty(),
                List.of());
    }

    public static Problem error(String code, Instance lfb, String message) {
        return new Problem(
                Severity.ERROR, code, message, lfb.origin(), Optional.of(lfb.name()), Optional.empty(), List.of());
    }

    public Problem asWarning() {
        return new Problem(Severity.WARNING, code, message, origin, lfb, link, fixes);
    }

    public Problem at(Origin place) {
        return new Problem(severity, code, message, place, lfb, link, fixes);
    }

    /** The same problem, marked on a link and at its line. */
    public Problem on(Connection faulty) {
        return new Problem(severity, code, message, faulty.origin(), lfb, Optional.of(faulty), fixes);
    }

    public Problem withFix(String label, Change... changes) {
        return withFix(new Fix(label, List.of(changes)));
    }

    public Problem withFix(Fix fix) {
        return new Problem(
                severity,
                code,
                message,
                origin,
                lfb,
                link,
                Stream.concat(fixes.stream(), Stream.of(fix)).toList());
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    public String file() {
        return origin.file();
    }

    /** Counted from 1; 0 when unknown. */
    public int line() {
        return origin.line();
    }

    /** {@code file:line: severity: message [code]}, without the place if there is none. */
    @Override
    public String toString() {
        return (file().isEmpty() ? "" : origin + ": ") + severity.text() + ": " + message + " [" + code + "]";
    }
}
