package pilotlight.deploy.bundle;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;
import pilotlight.api.RefusedException;
import pilotlight.foundation.text.Causes;
import pilotlight.foundation.text.TextDecoder;

/** The certificates whose holders may deploy code. They are read anew for each request. */
record TrustFolder(Path path) {
  Set<Certificate> certificates() throws IOException, RefusedException {
    Set<Certificate> trusted = new HashSet<>();
    for (Path file : files()) {
      try {
        trusted.addAll(
            CertificateFactory.getInstance("X.509")
                .generateCertificates(new ByteArrayInputStream(plain(Files.readAllBytes(file)))));
      } catch (CertificateException | IOException e) {
        LoggerFactory.getLogger(TrustFolder.class)
            .warn("{} holds no certificate in PEM or DER: {}", file, Causes.of(e));
      }
    }
    if (trusted.isEmpty()) {
      throw new RefusedException(
          "nobody is trusted: the config folder's trust/ holds no certificate.");
    }
    return trusted;
  }

  /** PEM is text, which a shell's redirection may have saved as UTF-16. */
  private static byte[] plain(byte[] content) {
    String text = TextDecoder.decode(content);
    return text.contains("-----BEGIN") ? text.getBytes(StandardCharsets.US_ASCII) : content;
  }

  private List<Path> files() throws IOException {
    if (!Files.isDirectory(path)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(path)) {
      return entries.filter(Files::isRegularFile).toList();
    }
  }
}
