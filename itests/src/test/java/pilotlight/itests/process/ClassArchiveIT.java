package pilotlight.itests.process;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static pilotlight.itests.rig.Patience.eventually;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import pilotlight.itests.rig.Installation;
import pilotlight.itests.rig.Product;
import pilotlight.itests.rig.Site;

/** The class archives, with a real JVM. Making them takes too long for every build. */
@EnabledIfEnvironmentVariable(named = "CI", matches = "true")
class ClassArchiveIT {
  private static final String CHANGED = "pilotlight.settings.FileChanges";
  private static final String ARCHIVED = " source: shared objects file (top)";

  @Test
  void aSwappedBundleRunsItsOwnCodeBesideArchivedClasses() throws Exception {
    Site site = new Site(Installation.scratch("archive")).simulate("ssd1322", "main", Site.WIDE);
    Path classes = site.root().resolve("classes");
    Map<String, String> variables =
        Map.of(
            "PILOTLIGHT_CLASS_ARCHIVE",
            site.root().resolve("archive").toString(),
            "PILOTLIGHT_JAVA_OPTS",
            "-Xlog:class+load:file=" + classes);
    Product.Outcome made = Product.commandWith(variables, "archive-classes");
    assertThat(made.exit()).as(made.output()).isZero();

    try (Product node = Product.at(site)) {
      node.environment.putAll(variables);
      node.start();
      eventually(() -> assertThat(site.state().resolve("tmp/blank/plan")).exists());
      assertThat(classes).content().contains(CHANGED + ARCHIVED);
      assertThat(node.log()).as("only our own lines").matches("(\\d{4}-.*\\n)+");

      Path draft = site.root().resolve("draft.jar");
      Files.write(draft, settingsThatSay("stay in force", "STAY IN FORCE"));
      Files.move(draft, site.state().resolve("deploy/settings.jar"));
      site.settings("ssd1322-main", "an error");

      eventually(() -> assertThat(node.log()).contains("STAY IN FORCE"));
    }
  }

  /** Returns the shipped bundle with one text replaced, in a class of the same name and length. */
  private static byte[] settingsThatSay(String shipped, String other) throws IOException {
    String entry = CHANGED.replace('.', '/') + ".class";
    try (ZipFile jar = new ZipFile(Installation.jar("settings").toFile())) {
      String code = new String(jar.getInputStream(jar.getEntry(entry)).readAllBytes(), ISO_8859_1);
      return Installation.rebuilt("settings", "9.0.0")
          .with(entry, code.replace(shipped, other).getBytes(ISO_8859_1))
          .bytes();
    }
  }
}
