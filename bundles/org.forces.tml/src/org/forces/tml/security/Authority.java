package org.forces.tml.security;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.security.SecureRandom;
import java.security.cert.X509Certificate;
import java.security.spec.ECGenParameterSpec;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Date;
import java.util.List;
import javax.security.auth.x500.X500Principal;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.ExtendedKeyUsage;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.GeneralNames;
import org.bouncycastle.asn1.x509.KeyPurposeId;
import org.bouncycastle.asn1.x509.KeyUsage;
import org.bouncycastle.cert.X509v3CertificateBuilder;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.forces.io.FileErrors;
import org.forces.io.FileKind;
import org.forces.io.Output;
import org.forces.tml.ForcesIds;
import org.forces.tml.TmlException;

/** The certificate authority of one network element, kept in a {@link KeyFolder}. It never overwrites a key. */
public final class Authority {
    private static final Duration OWN_VALIDITY = Duration.ofDays(36_500);

    /** Certificates start in the past, for machines whose clock is behind. */
    private static final Duration BACKDATING = Duration.ofDays(1);

    private static final SecureRandom RANDOM = new SecureRandom();

    private final KeyFolder folder;
    private final X500Principal name;
    private final PrivateKey key;
    private final List<Path> made = new ArrayList<>();

    private Authority(KeyFolder folder, X500Principal name, PrivateKey key) {
        this.folder = folder;
        this.name = name;
        this.key = key;
    }

    /** The folder's authority, which is made if there is none. */
    public static Authority in(KeyFolder folder) throws TmlException {
        if (Files.exists(folder.certificateFile(KeyFolder.AUTHORITY))) {
            if (!Files.exists(folder.keyFile(KeyFolder.AUTHORITY))) {
                throw new TmlException(
                        TmlException.Kind.USAGE,
                        folder.keyFile(KeyFolder.AUTHORITY) + " is missing: make new keys where the first were made");
            }
            X509Certificate certificate = folder.certificate(KeyFolder.AUTHORITY);
            PrivateKey key = folder.key(KeyFolder.AUTHORITY);
            Identity.checkPair(folder, KeyFolder.AUTHORITY, key, certificate);
            return new Authority(folder, certificate.getSubjectX500Principal(), key);
        }
        try {
            KeyPair pair = newPair();
            var name = new X500Principal("CN=ForCES authority %08x".formatted(RANDOM.nextInt()));
            var authority = new Authority(folder, name, pair.getPrivate());
            X509v3CertificateBuilder certificate = authority
                    .draft(name, pair, OWN_VALIDITY)
                    .addExtension(Extension.basicConstraints, true, new BasicConstraints(0))
                    .addExtension(Extension.keyUsage, true, new KeyUsage(KeyUsage.keyCertSign | KeyUsage.cRLSign));
            authority.store(KeyFolder.AUTHORITY, pair, certificate);
            return authority;
        } catch (IOException | GeneralSecurityException | OperatorCreationException e) {
            throw cannotWrite(folder, e);
        }
    }

    /** Makes the key and certificate of an FE or a CE. False if it has a certificate already. */
    public boolean issue(int id, Duration validity) throws TmlException {
        String element = KeyFolder.nameOf(id);
        if (Files.exists(folder.certificateFile(element))) {
            return false;
        }
        KeyPurposeId role = ForcesIds.isFe(id) ? KeyPurposeId.id_kp_clientAuth : KeyPurposeId.id_kp_serverAuth;
        try {
            KeyPair pair = newPair();
            var alias = new GeneralNames(new GeneralName(GeneralName.dNSName, element));
            X509v3CertificateBuilder certificate = draft(new X500Principal("CN=" + element), pair, validity)
                    .addExtension(Extension.basicConstraints, true, new BasicConstraints(false))
                    .addExtension(Extension.keyUsage, true, new KeyUsage(KeyUsage.digitalSignature))
                    .addExtension(Extension.extendedKeyUsage, false, new ExtendedKeyUsage(role))
                    .addExtension(Extension.subjectAlternativeName, false, alias);
            store(element, pair, certificate);
            return true;
        } catch (IOException | GeneralSecurityException | OperatorCreationException e) {
            throw cannotWrite(folder, e);
        }
    }

    /** Removes all files that this object has made, so that the run that failed can be repeated as it was. */
    private void undo() throws IOException {
        while (!made.isEmpty()) {
            Files.deleteIfExists(made.removeLast());
        }
    }

    private static KeyPair newPair() throws GeneralSecurityException {
        KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
        generator.initialize(new ECGenParameterSpec("secp256r1"));
        return generator.generateKeyPair();
    }

    private X509v3CertificateBuilder draft(X500Principal subject, KeyPair pair, Duration validity) {
        Instant now = Instant.now();
        Date from = Date.from(now.minus(BACKDATING));
        Date until = Date.from(now.plus(validity));
        return new JcaX509v3CertificateBuilder(
                name, new BigInteger(127, RANDOM), from, until, subject, pair.getPublic());
    }

    private void store(String element, KeyPair pair, X509v3CertificateBuilder certificate)
            throws IOException, OperatorCreationException {
        byte[] signed = certificate
                .build(new JcaContentSignerBuilder("SHA256withECDSA").build(key))
                .getEncoded();
        Path keyFile = folder.keyFile(element);
        if (Files.exists(keyFile) && Files.size(keyFile) > 0) {
            throw new FileAlreadyExistsException(keyFile.toString());
        }
        try {
            if (!Files.isDirectory(folder.path())) {
                made.add(Files.createDirectories(folder.path()));
            }
            Output.save(
                    keyFile,
                    FileKind.PRIVATE_KEY,
                    pem("PRIVATE KEY", pair.getPrivate().getEncoded()));
            made.add(keyFile);
            Output.save(folder.certificateFile(element), FileKind.CERTIFICATE, pem("CERTIFICATE", signed));
            made.add(folder.certificateFile(element));
        } catch (IOException e) {
            undo();
            throw e;
        }
    }

    private static String pem(String label, byte[] der) {
        String body = Base64.getMimeEncoder(64, "\n".getBytes(StandardCharsets.US_ASCII))
                .encodeToString(der);
        return "-----BEGIN " + label + "-----\n" + body + "\n-----END " + label + "-----\n";
    }

    private static TmlException cannotWrite(KeyFolder folder, Exception cause) {
        String why = switch (cause) {
            case FileAlreadyExistsException e -> e.getFile() + " is in the way";
            case IOException e -> FileErrors.cause(e.getCause() instanceof IOException inner ? inner : e);
            default -> cause.getMessage();
        };
        return new TmlException(TmlException.Kind.OUTPUT, "cannot write keys to " + folder.path() + ": " + why, cause);
    }
}
