package pilotlight.itests.sdk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static pilotlight.itests.rig.Installation.VERSION;
import static pilotlight.itests.rig.Patience.eventually;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipFile;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import pilotlight.itests.rig.Installation;
import pilotlight.itests.rig.Plant;
import pilotlight.itests.rig.Product;
import pilotlight.itests.rig.Site;
import pilotlight.launcher.files.FileTrees;
import pilotlight.testkit.Machine;
import pilotlight.testkit.Mosquitto;

/** The archive's {@code sdk/}, used as someone would who has no checkout. */
class SdkIT {
  private static final Path SDK = Installation.HOME.resolve("sdk");

  @Test
  void aCopyBuildsByItselfAndANodeTakesItsWidgetAndItsSource(@TempDir Path folder)
      throws Exception {
    Site site = new Site(folder).simulate("ssd1351", "main", Site.COLOR);
    Path project = site.root().resolve("my bundle");
    FileTrees.copy(SDK, project);
    build(project, site.root());
    Path deploy = Files.createDirectories(site.state().resolve("deploy"));
    Files.copy(project.resolve("target/com.example.compass.jar"), deploy.resolve("mine.jar"));

    try (Mosquitto broker = new Mosquitto(site.root()).start();
        Plant plant = new Plant(broker.url(), "gw");
        Product node = Product.at(site.broker(broker.url())).start()) {
      plant.awaitOnline("main");
      plant.publish("weather/wind/direction", "90".getBytes(UTF_8), true);
      show(plant, Files.readString(project.resolve("screen.yaml")));
      eventually(() -> assertThat(showsRed(plant)).as("the needle").isTrue());

      String load = Files.readString(project.resolve("load.yaml"));
      show(plant, load.replace("minutes: 5", "minutes: 6"));
      eventually(() -> assertThat(plant.json("state/main")).asString().contains("1, 5 or 15"));
      show(plant, load);
      eventually(() -> assertThat(plant.json("state/main")).containsEntry("tags", Map.of()));
      assertThat(node.log()).doesNotContain("Exception");
    }
  }

  @Test
  @DisabledIfSystemProperty(named = "references.skip", matches = "true")
  void theApiHasItsSourcesAndJavadocWhereAnIdeLooks() throws Exception {
    String api =
        "repository/pilotlight/pilotlight.api/%1$s/pilotlight.api-%1$s-".formatted(VERSION);
    try (ZipFile sources = new ZipFile(SDK.resolve(api + "sources.jar").toFile());
        ZipFile javadoc = new ZipFile(SDK.resolve(api + "javadoc.jar").toFile())) {
      assertThat(sources.getEntry("pilotlight/api/widget/WidgetType.java")).isNotNull();
      assertThat(javadoc.getInputStream(javadoc.getEntry("pilotlight/api/tag/TagSource.html")))
          .asString(UTF_8)
          .contains("Feeds tags from a protocol.");
    }
  }

  /** Maven starts with nothing. This build's own repository stands in for the public one. */
  private static void build(Path project, Path scratch) throws Exception {
    Path settings =
        Files.writeString(
            scratch.resolve("settings.xml"),
            """
            <settings><localRepository>%s</localRepository><mirrors>
            <mirror><id>near</id><mirrorOf>external:*</mirrorOf><url>%s</url></mirror>
            </mirrors></settings>"""
                .formatted(
                    scratch.resolve("repository"),
                    Path.of(System.getProperty("pilotlight.repository")).toUri()));
    String frugal = "-XX:+UseSerialGC -XX:TieredStopAtLevel=1";
    Machine.run(
        List.of(
            "env",
            "--unset=MAVEN_ARGS",
            "--unset=MAVEN_BASEDIR",
            "MAVEN_OPTS=" + frugal,
            Path.of(System.getProperty("maven.home"), "bin", "mvn"),
            "--quiet",
            "--settings=" + settings,
            "--global-settings=" + settings,
            "--file",
            project.resolve("pom.xml"),
            "-DargLine=" + frugal,
            "package"));
  }

  private static void show(Plant plant, String screen) throws Exception {
    assertThat(plant.ask("set/screen/main", screen)).isEqualTo("ok");
  }

  private static boolean showsRed(Plant plant) throws Exception {
    BufferedImage picture = ImageIO.read(new ByteArrayInputStream(plant.screenshot("main")));
    return Arrays.stream(picture.getRGB(0, 0, 128, 96, null, 0, 128))
        .mapToObj(Color::new)
        .anyMatch(color -> color.getRed() > 240 && color.getGreen() < 80);
  }
}
