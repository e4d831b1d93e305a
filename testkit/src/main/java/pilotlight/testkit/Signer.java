package pilotlight.testkit;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.zip.ZipFile;
import jdk.security.jarsigner.JarSigner;

/** Somebody with a key from the JDK's {@code keytool}, who signs as its {@code jarsigner} does. */
public final class Signer {
  private static final String PASSWORD = "for-tests";

  private final Path folder;
  private final String name;
  private final JarSigner signer;

  /** Makes a key with a self-signed certificate for {@code CN=name}. */
  public Signer(Path folder, String name) throws IOException, InterruptedException {
    this.folder = folder;
    this.name = name;
    try {
      KeyStore.PrivateKeyEntry key = makeKey(folder.resolve(name + ".p12"), name);
      signer = new JarSigner.Builder(key).signerName(name).build();
      Files.writeString(
          certificate(),
          "-----BEGIN CERTIFICATE-----\n%s\n-----END CERTIFICATE-----\n"
              .formatted(
                  Base64.getMimeEncoder().encodeToString(key.getCertificate().getEncoded())));
    } catch (GeneralSecurityException e) {
      throw new IOException(e);
    }
  }

  /** Returns the certificate's file, in PEM. */
  public Path certificate() {
    return folder.resolve(name + ".pem");
  }

  /** Puts the certificate in a config folder's {@code trust/}. */
  public void trustIn(Path config) throws IOException {
    Files.copy(
        certificate(), Files.createDirectories(config.resolve("trust")).resolve(name + ".pem"));
  }

  /** Returns the jar with this key's signature added. */
  public Jar sign(Jar jar) throws IOException {
    ByteArrayOutputStream signed = new ByteArrayOutputStream();
    try (ZipFile plain =
        new ZipFile(jar.writeTo(Files.createTempFile(folder, name, ".jar")).toFile())) {
      signer.sign(plain, signed);
    }
    return Jar.of(signed.toByteArray());
  }

  private static KeyStore.PrivateKeyEntry makeKey(Path store, String name)
      throws IOException, InterruptedException, GeneralSecurityException {
    List<Object> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "keytool"));
    command.addAll(List.of("-J-XX:TieredStopAtLevel=1", "-J-XX:+UseSerialGC"));
    command.addAll(List.of("-keystore", store, "-storepass", PASSWORD));
    command.addAll(List.of("-genkeypair", "-keyalg", "EC", "-alias", name, "-dname", "CN=" + name));
    Machine.run(command);
    char[] password = PASSWORD.toCharArray();
    return (KeyStore.PrivateKeyEntry)
        KeyStore.getInstance(store.toFile(), password)
            .getEntry(name, new KeyStore.PasswordProtection(password));
  }
}
