package pilotlight.mqtt.tls;

import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import pilotlight.api.RefusedException;
import pilotlight.foundation.text.TextDecoder;

/** Reads certificates and private keys as OpenSSL and cloud consoles write them. */
final class Pem {
  private static final Pattern BLOCK =
      Pattern.compile("-----BEGIN ([A-Z0-9 ]+)-----(.*?)-----END \\1-----", Pattern.DOTALL);
  private static final byte SEQUENCE = 0x30;
  private static final byte OCTET_STRING = 0x04;
  private static final byte[] VERSION_0 = {0x02, 0x01, 0x00};

  private Pem() {}

  /** Returns the file's certificates, in order. A file with one in binary form is read too. */
  static List<X509Certificate> certificates(KeyFile file) throws RefusedException {
    byte[] content = file.read();
    List<X509Certificate> certificates = new ArrayList<>();
    try {
      for (MatchResult block : blocks(content, "CERTIFICATE")) {
        certificates.add(certificate(decode(block)));
      }
      if (certificates.isEmpty() && content.length > 0 && content[0] == SEQUENCE) {
        certificates.add(certificate(content));
      }
    } catch (CertificateException | IllegalArgumentException e) {
      throw file.refusal("holds a damaged certificate. Copy it again.");
    }
    if (certificates.isEmpty()) {
      throw file.refusal("holds no certificate. One starts with -----BEGIN CERTIFICATE-----.");
    }
    return certificates;
  }

  /** Returns the file's key, in PKCS#8, PKCS#1 or SEC 1 form, as a key of its partner's kind. */
  static PrivateKey privateKey(KeyFile file, PublicKey partner) throws RefusedException {
    List<MatchResult> keys = blocks(file.read(), "PRIVATE KEY");
    if (keys.isEmpty()) {
      throw file.refusal("holds no private key in PEM form. Name the key's file in tls.key.");
    }
    MatchResult block = keys.get(0);
    if (block.group(1).startsWith("ENCRYPTED") || block.group(2).contains("Proc-Type:")) {
      throw file.refusal("is locked by a passphrase. Unlock it: openssl pkey -in OLD -out NEW");
    }
    try {
      byte[] der = decode(block);
      byte[] pkcs8 = block.group(1).equals("PRIVATE KEY") ? der : wrap(der, partner);
      return KeyFactory.getInstance(partner.getAlgorithm())
          .generatePrivate(new PKCS8EncodedKeySpec(pkcs8));
    } catch (GeneralSecurityException | IllegalArgumentException e) {
      throw file.refusal(
          "is damaged, or is not the " + partner.getAlgorithm() + " key of tls.cert.");
    }
  }

  /** PKCS#8 is the bare key after the algorithm identifier, which the public key has too. */
  private static byte[] wrap(byte[] bareKey, PublicKey partner) {
    byte[] info = partner.getEncoded();
    int start = 2 + (info[1] < 0 ? info[1] & 0x7F : 0);
    byte[] algorithm = Arrays.copyOfRange(info, start, start + 2 + info[start + 1]);
    return element(SEQUENCE, VERSION_0, algorithm, element(OCTET_STRING, bareKey));
  }

  private static byte[] element(byte tag, byte[]... parts) {
    int length = Arrays.stream(parts).mapToInt(part -> part.length).sum();
    int lengthBytes = length < 0x80 ? 0 : length < 0x100 ? 1 : 2;
    ByteBuffer der = ByteBuffer.allocate(2 + lengthBytes + length).put(tag);
    der.put((byte) (lengthBytes == 0 ? length : 0x80 | lengthBytes));
    for (int i = lengthBytes - 1; i >= 0; i--) {
      der.put((byte) (length >> (8 * i)));
    }
    Arrays.stream(parts).forEach(der::put);
    return der.array();
  }

  private static List<MatchResult> blocks(byte[] content, String kind) {
    // A key that was copied out of a console's JSON has its line ends spelt out.
    String text = TextDecoder.decode(content).replace("\\n", "\n").replace("\\r", "");
    return BLOCK.matcher(text).results().filter(block -> block.group(1).endsWith(kind)).toList();
  }

  private static byte[] decode(MatchResult block) {
    return Base64.getMimeDecoder().decode(block.group(2));
  }

  private static X509Certificate certificate(byte[] der) throws CertificateException {
    return (X509Certificate)
        CertificateFactory.getInstance("X.509").generateCertificate(new ByteArrayInputStream(der));
  }
}
