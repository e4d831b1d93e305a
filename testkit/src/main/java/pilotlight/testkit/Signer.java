package pilotlight.testkit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Somebody with a key, made and used with the JDK's own {@code keytool} and {@code jarsigner}. */
public final class Signer {
  private final Path folder;
  private final String name;

  /** Makes a key with a self-signed certificate for {@code CN=name}. */
  public Signer(Path folder, String name) throws IOException, InterruptedException {
    this.folder = folder;
    this.name = name;
    run("keytool", "-genkeypair", "-keyalg", "EC", "-alias", name, "-dname", "CN=" + name);
    run("keytool", "-exportcert", "-rfc", "-alias", name, "-file", certificate());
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
  public Jar sign(Jar jar) throws IOException, InterruptedException {
    Path file = jar.writeTo(Files.createTempFile(folder, name, ".jar"));
    run("jarsigner", file, name);
    return Jar.of(file);
  }

  private void run(String tool, Object... arguments) throws IOException, InterruptedException {
    List<Object> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", tool));
    command.addAll(List.of("-J-XX:TieredStopAtLevel=1", "-J-XX:+UseSerialGC"));
    command.addAll(List.of("-keystore", folder.resolve(name + ".p12"), "-storepass", "for-tests"));
    command.addAll(List.of(arguments));
    Machine.run(command);
  }
}
