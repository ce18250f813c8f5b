package org.forces.tml.security;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Base64;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.forces.tml.ForcesIds;
import org.forces.tml.TmlException;

/**
 * The folder that {@code forces keygen} writes: {@code NAME.pem} (a certificate) and {@code NAME.key} (a PKCS #8 EC
 * key) for each name. The names are {@code authority}, {@code fe-7} and {@code ce-0x40000001}; an element's name is
 * also its certificate's common name.
 */
public record KeyFolder(Path path) {
    public static final String AUTHORITY = "authority";

    private static final int MAX_FILE_SIZE = 1 << 20;
    private static final Pattern SUBJECT = Pattern.compile("CN=((?:fe|ce)-(\\w+))");

    public static String nameOf(int id) {
        return ForcesIds.isFe(id) ? "fe-" + id : "ce-0x%08x".formatted(id);
    }

    /** The ForCES ID that a certificate is for. */
    static OptionalInt idOf(X509Certificate certificate) {
        Matcher subject = SUBJECT.matcher(certificate.getSubjectX500Principal().getName());
        try {
            if (subject.matches() && nameOf(ForcesIds.parse(subject.group(2))).equals(subject.group(1))) {
                return OptionalInt.of(ForcesIds.parse(subject.group(2)));
            }
            return OptionalInt.empty();
        } catch (IllegalArgumentException e) {
            return OptionalInt.empty();
        }
    }

    public Path certificateFile(String name) {
        return path.resolve(name + ".pem");
    }

    public Path keyFile(String name) {
        return path.resolve(name + ".key");
    }

    X509Certificate certificate(String name) throws TmlException {
        Path file = certificateFile(name);
        try {
            var der = new ByteArrayInputStream(read(file, "CERTIFICATE"));
            return (X509Certificate) CertificateFactory.getInstance("X.509").generateCertificate(der);
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            throw new TmlException(TmlException.Kind.USAGE, file + " is not a PEM certificate", e);
        }
    }

    PrivateKey key(String name) throws TmlException {
        Path file = keyFile(name);
        try {
            return KeyFactory.getInstance("EC").generatePrivate(new PKCS8EncodedKeySpec(read(file, "PRIVATE KEY")));
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            throw new TmlException(TmlException.Kind.USAGE, file + " is not an unencrypted PKCS #8 EC key", e);
        }
    }

    private static byte[] read(Path file, String label) throws TmlException {
        try (var in = Files.newInputStream(file)) {
            // PEM is ASCII, so dropping zero bytes also reads a file that an editor saved as UTF-16.
            String text = new String(in.readNBytes(MAX_FILE_SIZE), StandardCharsets.ISO_8859_1).replace("\0", "");
            String begin = "-----BEGIN " + label + "-----";
            int start = text.indexOf(begin);
            int end = text.indexOf("-----END " + label, start + begin.length());
            if (start < 0 || end < 0) {
                throw new IllegalArgumentException("no " + label);
            }
            return Base64.getMimeDecoder().decode(text.substring(start + begin.length(), end));
        } catch (NoSuchFileException e) {
            throw new TmlException(TmlException.Kind.USAGE, file + " is missing: 'forces keygen' makes it", e);
        } catch (IOException e) {
            String why = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
            throw new TmlException(TmlException.Kind.USAGE, "cannot read " + file + ": " + why, e);
        }
    }
}
