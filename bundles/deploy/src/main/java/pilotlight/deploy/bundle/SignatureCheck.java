package pilotlight.deploy.bundle;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.security.CodeSigner;
import java.security.cert.Certificate;
import java.security.cert.X509Certificate;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import pilotlight.api.RefusedException;
import pilotlight.foundation.text.Causes;
import pilotlight.foundation.text.Quote;

/**
 * Requires every entry of a jar, and no other, to be as a trusted key signed it. A certificate is
 * trusted itself, not as an authority, and its dates do not count: gateways' clocks are often
 * wrong.
 */
record SignatureCheck(Set<Certificate> trusted) {
  static final long MOST_UNPACKED = 64L << 20;

  /** The JDK reads the manifest and signature files whole, before anything is verified. */
  private static final long LARGEST_SIGNATURE_FILE = 1 << 20;

  private static final Pattern SIGNATURE_FILE =
      Pattern.compile("META-INF/[^/]+\\.(SF|RSA|DSA|EC)", Pattern.CASE_INSENSITIVE);

  void verify(Path file) throws RefusedException {
    try {
      requireModestSize(file);
      try (JarFile jar = new JarFile(file.toFile(), true)) {
        verify(jar);
      }
    } catch (SecurityException e) {
      throw new RefusedException("the bundle was altered after it was signed: " + e.getMessage());
    } catch (IOException | IllegalArgumentException e) {
      throw new RefusedException("the payload is not a whole jar: " + Causes.of(e));
    }
  }

  /** Measures by unpacking: the sizes that a jar declares need not be true. */
  private static void requireModestSize(Path file) throws IOException, RefusedException {
    long total = 0;
    long signatures = 0;
    byte[] buffer = new byte[8192];
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        boolean readWhole =
            isSignature(entry) || entry.getName().equalsIgnoreCase(JarFile.MANIFEST_NAME);
        try (InputStream in = zip.getInputStream(entry)) {
          for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            total += count;
            signatures += readWhole ? count : 0;
            if (total > MOST_UNPACKED || signatures > LARGEST_SIGNATURE_FILE) {
              throw new RefusedException(
                  "the bundle unpacks to more than 64 MiB, or its manifest and signatures to more than 1 MiB.");
            }
          }
        }
      }
    }
  }

  private void verify(JarFile jar) throws IOException, RefusedException {
    List<JarEntry> entries = Collections.list(jar.entries());
    if (jar.getManifest() == null || entries.stream().noneMatch(SignatureCheck::isSignature)) {
      throw new RefusedException("the bundle is not signed. Sign it with jarsigner.");
    }
    requireTrusted(jar, jar.getJarEntry(JarFile.MANIFEST_NAME));
    Set<String> names = new HashSet<>();
    for (JarEntry entry : entries) {
      if (!names.add(entry.getName())) {
        throw altered(entry.getName(), "is in it twice");
      }
      if (!isSignature(entry) && !(entry.isDirectory() && entry.getSize() == 0)) {
        requireTrusted(jar, entry);
      }
    }
    for (Map.Entry<String, Attributes> section : jar.getManifest().getEntries().entrySet()) {
      boolean digested =
          section.getValue().keySet().stream().anyMatch(key -> key.toString().endsWith("-Digest"));
      if (digested && !names.contains(section.getKey())) {
        throw altered(section.getKey(), "was removed");
      }
    }
  }

  private void requireTrusted(JarFile jar, JarEntry entry) throws IOException, RefusedException {
    // An entry's signers are known only once it has been read to its end.
    try (InputStream in = jar.getInputStream(entry)) {
      in.transferTo(OutputStream.nullOutputStream());
    }
    CodeSigner[] signers = entry.getCodeSigners();
    boolean manifest = entry.getName().equals(JarFile.MANIFEST_NAME);
    if (signers == null && manifest) {
      throw new RefusedException(
          "the bundle's signature is damaged, or made with an algorithm that this Java rejects.");
    }
    List<Certificate> keys =
        signers == null
            ? List.of()
            : Arrays.stream(signers)
                .<Certificate>map(s -> s.getSignerCertPath().getCertificates().get(0))
                .toList();
    if (Collections.disjoint(keys, trusted)) {
      throw new RefusedException(
          manifest
              ? "the bundle is signed by "
                  + subject(keys.get(0))
                  + ", whose certificate is not in trust/."
              : "the bundle is only partly signed: no trusted key covers "
                  + Quote.of(entry.getName())
                  + ".");
    }
  }

  private static boolean isSignature(ZipEntry entry) {
    return SIGNATURE_FILE.matcher(entry.getName()).matches();
  }

  private static String subject(Certificate certificate) {
    return Quote.of(
        certificate instanceof X509Certificate x509
            ? x509.getSubjectX500Principal().getName()
            : certificate.getType());
  }

  private static RefusedException altered(String entry, String how) {
    return new RefusedException(
        "the bundle was altered after it was signed: " + Quote.of(entry) + " " + how + ".");
  }
}
