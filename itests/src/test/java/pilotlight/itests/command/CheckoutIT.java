package pilotlight.itests.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pilotlight.itests.rig.Installation;
import pilotlight.launcher.files.FileTrees;
import pilotlight.testkit.Machine;

/** A checkout's {@code bin/pilotlight}, with a Maven that hands over this build's archive. */
class CheckoutIT {
  @TempDir Path top;

  @Test
  void itBuildsOnlyAfterAChangeAndKeepsTheStateFolder() throws Exception {
    layOut();
    Files.writeString(top.resolve("var/deploy/mine.jar"), "half a jar");

    assertThat(run("bin/pilotlight validate share/examples/tank.yaml"))
        .contains("Building", "tank.yaml: ok", top + "/var/deploy/mine.jar is left out");

    change("share/examples/tank.yaml");
    assertThat(run("./run --help")).startsWith("Usage: pilotlight demo");

    change("pom.xml");
    assertThat(run("bin/pilotlight version 2> log"))
        .isEqualTo("Pilotlight " + Installation.VERSION + "\n");
    assertThat(top.resolve("log")).content().startsWith("Building");
    assertThat(top.resolve("var/deploy/mine.jar")).exists();
    assertThat(top.resolve("config/examples/tank.yaml")).exists();
  }

  private void layOut() throws Exception {
    for (String folder :
        List.of("bin", "bundles", "features", "distribution/target", "tools", "var/deploy")) {
      Files.createDirectories(top.resolve(folder));
    }
    Path real = Machine.checkout();
    FileTrees.copy(real.resolve("config"), top.resolve("config"));
    for (String file : List.of("bin/pilotlight", "run", "pom.xml", "share")) {
      Files.copy(
          real.resolve(file),
          top.resolve(file),
          LinkOption.NOFOLLOW_LINKS,
          StandardCopyOption.COPY_ATTRIBUTES);
    }
    Path archive =
        real.resolve("distribution/target/pilotlight-" + Installation.VERSION + ".tar.gz");
    Path maven = top.resolve("tools/mvn");
    Files.writeString(maven, "#!/bin/sh\ncp '" + archive + "' distribution/target\n");
    assertThat(maven.toFile().setExecutable(true)).isTrue();
  }

  private void change(String file) throws Exception {
    Files.setLastModifiedTime(top.resolve(file), FileTime.from(Instant.now().plusSeconds(60)));
  }

  private String run(String line) throws Exception {
    String setting = "cd \"$0\"; PATH=$0/tools:$PATH; unset PILOTLIGHT_STATE; ";
    return Machine.run(List.of("sh", "-c", setting + line, top));
  }
}
