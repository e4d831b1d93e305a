package pilotlight.itests.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static pilotlight.itests.rig.Patience.eventually;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInfo;
import pilotlight.itests.rig.Installation;
import pilotlight.itests.rig.Plant;
import pilotlight.itests.rig.Product;
import pilotlight.itests.rig.Site;
import pilotlight.testkit.Machine;

/** The packaged demo in Chromium. Each test leaves a screenshot under {@code target/work}. */
abstract class OpenPage {
  static final int HTTP = Machine.freePort();
  static final String SCREEN =
      """
      version: 1
      tags:
        word: {}
      pages:
        - id: only
          widgets:
            - {type: value, tag: word}
      """;

  static Path folder;
  static Browser browser;
  static Product demo;
  static Site site;
  static Plant plant;

  @BeforeAll
  static void start() throws Exception {
    browser = new Browser();
    int mqtt = Machine.freePort();
    folder = Installation.scratch("browser");
    demo = new Product(folder.resolve("log"), "demo", "--mqtt-port", mqtt, "--http-port", HTTP);
    demo.start();
    eventually(() -> assertThat(demo.log()).contains("Ctrl-C"));
    var printed = Pattern.compile("are in (.*);").matcher(demo.log()).results().findFirst();
    site = new Site(Path.of(printed.orElseThrow().group(1)).getParent());
    plant = new Plant("tcp://127.0.0.1:" + mqtt, "demo");
    plant.awaitOnline("main", "wide", "color");
  }

  @AfterAll
  static void stop() throws Exception {
    try (Browser window = browser;
        Product process = demo) {
      if (window != null && plant != null) {
        plant.close();
        process.stop();
      }
    }
  }

  @BeforeEach
  void open() {
    browser.driver.get("about:blank");
    browser.driver.get("http://127.0.0.1:" + HTTP + "/");
    browser.awaitText("#link", "Live");
  }

  @AfterEach
  void nothingWentWrongInThePage(TestInfo test) throws IOException {
    browser.saveScreenshot(folder.resolve(test.getTestMethod().orElseThrow().getName() + ".png"));
    browser.driver.executeScript("localStorage.clear()");
    assertThat(browser.scriptErrors()).isEmpty();
  }

  static int[] pixels(BufferedImage image) {
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }
}
