package org.forces.tml.security;

import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.util.OptionalInt;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.forces.tml.ForcesIds;
import org.forces.tml.TmlException;

/** One element's key and certificate, and the one authority whose certificates it trusts. */
public record Identity(SSLContext context) {
    private static final char[] NO_PASSWORD = {};

    /** Reads and checks the files now, so that a fault is one clear error and not a handshake that always fails. */
    public static Identity load(Path path, int id) throws TmlException {
        var folder = new KeyFolder(path);
        String name = KeyFolder.nameOf(id);
        X509Certificate authority = folder.certificate(KeyFolder.AUTHORITY);
        X509Certificate own = folder.certificate(name);
        PrivateKey key = folder.key(name);
        Path file = folder.certificateFile(name);
        if (!KeyFolder.idOf(own).equals(OptionalInt.of(id))) {
            throw usage(file + " is not the certificate of " + ForcesIds.name(id));
        }
        checkPair(folder, name, key, own);
        try {
            own.checkValidity();
        } catch (CertificateException e) {
            throw usage(file + " is valid only from " + own.getNotBefore().toInstant() + " to "
                    + own.getNotAfter().toInstant());
        }
        try {
            own.verify(authority.getPublicKey());
        } catch (GeneralSecurityException e) {
            throw usage(file + " was not issued by " + folder.certificateFile(KeyFolder.AUTHORITY));
        }
        try {
            return new Identity(context(authority, own, key));
        } catch (GeneralSecurityException | IOException e) {
            throw new TmlException(
                    TmlException.Kind.USAGE, "cannot use the keys in " + path + ": " + e.getMessage(), e);
        }
    }

    static void checkPair(KeyFolder folder, String name, PrivateKey key, X509Certificate certificate)
            throws TmlException {
        if (!isPair(key, certificate)) {
            throw usage(folder.keyFile(name) + " is not the key of " + folder.certificateFile(name));
        }
    }

    private static boolean isPair(PrivateKey key, X509Certificate certificate) {
        try {
            Signature signature = Signature.getInstance("SHA256withECDSA");
            signature.initSign(key);
            byte[] signed = signature.sign();
            signature.initVerify(certificate.getPublicKey());
            return signature.verify(signed);
        } catch (GeneralSecurityException e) {
            return false;
        }
    }

    static SSLContext context(X509Certificate authority, X509Certificate own, PrivateKey key)
            throws GeneralSecurityException, IOException {
        KeyStore ours = emptyStore();
        ours.setKeyEntry("own", key, NO_PASSWORD, new Certificate[] {own});
        var keys = KeyManagerFactory.getInstance("SunX509");
        keys.init(ours, NO_PASSWORD);
        KeyStore trusted = emptyStore();
        trusted.setCertificateEntry(KeyFolder.AUTHORITY, authority);
        var trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(trusted);
        SSLContext context = SSLContext.getInstance("DTLSv1.2");
        context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
        context.getServerSessionContext().setSessionCacheSize(1);
        return context;
    }

    /** The store lives in memory only, where PKCS #12's password hashing would just cost time. */
    private static KeyStore emptyStore() throws GeneralSecurityException, IOException {
        KeyStore store = KeyStore.getInstance("JKS");
        store.load(null, null);
        return store;
    }

    private static TmlException usage(String message) {
        return new TmlException(TmlException.Kind.USAGE, message);
    }
}
