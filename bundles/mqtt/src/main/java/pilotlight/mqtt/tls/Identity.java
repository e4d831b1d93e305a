package pilotlight.mqtt.tls;

import java.security.GeneralSecurityException;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pilotlight.api.RefusedException;

/**
 * A client's certificate with its key.
 *
 * @param chain the client's own certificate, then each one's issuer
 */
record Identity(List<X509Certificate> chain, PrivateKey key) {

  /** Reads the files. The certificates may be in any order. */
  static Identity read(KeyFile certificateFile, KeyFile keyFile) throws RefusedException {
    List<X509Certificate> rest = Pem.certificates(certificateFile);
    X509Certificate own =
        rest.stream().filter(it -> it.getBasicConstraints() < 0).findFirst().orElse(rest.get(0));
    List<X509Certificate> chain = new ArrayList<>();
    for (Optional<X509Certificate> next = Optional.of(own); next.isPresent(); ) {
      X509Certificate link = next.get();
      chain.add(link);
      rest.removeIf(link::equals);
      next =
          rest.stream()
              .filter(it -> it.getSubjectX500Principal().equals(link.getIssuerX500Principal()))
              .findFirst();
    }
    PrivateKey key = Pem.privateKey(keyFile, own.getPublicKey());
    if (!arePair(key, own.getPublicKey())) {
      throw keyFile.refusal("is not the key of the certificate in tls.cert.");
    }
    return new Identity(chain, key);
  }

  private static boolean arePair(PrivateKey key, PublicKey partner) {
    String algorithm =
        switch (key.getAlgorithm()) {
          case "RSA" -> "SHA256withRSA";
          case "EC" -> "SHA256withECDSA";
          default -> key.getAlgorithm();
        };
    try {
      Signature signature = Signature.getInstance(algorithm);
      signature.initSign(key);
      byte[] signed = signature.sign();
      signature.initVerify(partner);
      return signature.verify(signed);
    } catch (GeneralSecurityException e) {
      return false;
    }
  }

  /** Leaves out the key. */
  @Override
  public String toString() {
    return chain.get(0).getSubjectX500Principal().getName();
  }
}
