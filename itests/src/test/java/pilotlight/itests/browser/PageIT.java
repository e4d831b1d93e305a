package pilotlight.itests.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static pilotlight.itests.rig.Patience.eventually;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import pilotlight.itests.rig.Installation;
import pilotlight.testkit.Machine;

/** The live view, and what concerns the page as a whole. */
class PageIT extends EditorCases {
  private static final String MAIN = "[data-panel=main] .picture canvas";
  private static final String WIDE = "[data-panel=wide] .picture canvas";

  @Test
  void eachPanelIsLiveSharpAndInItsOwnColour() throws Exception {
    assertThat(browser.all(".panel")).hasSize(3);
    for (String panel : List.of("main", "wide")) {
      plant.ask("cmd/text/" + panel, "Hello");
      browser.awaitText("[data-panel=" + panel + "] .state", "Covered by");
    }
    eventually(
        () -> {
          int yellow = brightest(browser.canvas(MAIN));
          int blue = brightest(browser.canvas(WIDE));
          assertThat(yellow >> 16).isGreaterThan(2 * (yellow & 0xFF));
          assertThat(blue & 0xFF).isGreaterThan(2 * (blue >> 16));
          assertEnlargedFourTimes(browser.canvas(WIDE), browser.photograph(WIDE));
        });

    browser.find("[data-panel=wide] .pages button").click();
    eventually(() -> assertThat(plant.json("state/wide")).containsEntry("showing", "page"));
  }

  @Test
  void theArrowKeysTurnTheEncoderAndAKeySwitchesTheHorn() throws Exception {
    String screen =
        """
        version: 1
        tags: {door: {gpio: door}, horn: {gpio: horn, write: true}}
        pages:
          - {id: door, widgets: [{type: value, tag: door}]}
          - {id: horn, widgets: [{type: toggle, tag: horn, text: Horn}]}
        """;
    String card = "[data-panel=color] ";
    plant.ask("set/screen/color", screen);
    browser.awaitText(card + ".pages [aria-pressed=true]", "door");
    browser.awaitText(card + ".lines", "Turn", "Enter", "horn off");

    browser.find(card + ".lines .input").click();
    browser.awaitText(card + ".lines .input[aria-pressed=true]", "door");
    browser.find(card + ".picture").sendKeys(Keys.ARROW_RIGHT);
    browser.awaitText(card + ".pages [aria-pressed=true]", "horn");
    browser.find(card + ".lines [value=enter]").click();
    browser.find(card + ".picture").sendKeys(Keys.ENTER);
    browser.awaitText(card + ".lines", "horn on");
  }

  @Test
  void theMouseIsAFingerThatSwipesPinchesAndStopsThePump() throws Exception {
    plant.ask("cmd/page/main", "trend");
    browser.awaitText("[data-panel=main] .kind", "click or swipe");
    // A loaded machine can stretch a swipe until it is none.
    eventually(
        () -> {
          plant.ask("cmd/page/main", "trend");
          browser
              .pointAt(MAIN, 0.9, 0.5)
              .clickAndHold()
              .moveByOffset(-350, 0)
              .release()
              .pause(Duration.ofMillis(500))
              .perform();
          assertThat(events()).contains("swipe-left");
        });
    browser.awaitText("[data-panel=main] .pages [aria-pressed=true]", "control");

    // Longer than the node holds a finger that the page does not repeat.
    Duration hold = Duration.ofSeconds(4);
    browser.pointAt(MAIN, 0.75, 0.75).clickAndHold().pause(hold).release().perform();
    eventually(() -> assertThat(events()).contains("\"stop\""));

    browser
        .pointAt(MAIN, 0.4, 0.3)
        .keyDown(Keys.SHIFT)
        .clickAndHold()
        .pause(Duration.ofMillis(200))
        .moveByOffset(-160, 0)
        .pause(Duration.ofMillis(200))
        .release()
        .keyUp(Keys.SHIFT)
        .perform();
    eventually(() -> assertThat(events()).contains("zoom-in"));
  }

  @Test
  void wearIsShownAsAHeatMapAndCalledAnEstimate() {
    browser.find("[data-panel=color] .show-wear").click();
    browser.awaitText("[data-panel=color] .wear", "Estimated");
    String map = "[data-panel=color] .wear canvas";
    eventually(() -> assertThat(brightest(browser.canvas(map))).isEqualTo(0xFFFFFF));
    eventually(() -> assertThat(browser.canvas(map).getHeight()).isEqualTo(96));
  }

  @Test
  void thePageSaysWhenItIsNotLiveAndComesBackAfterASwap() throws Exception {
    Files.delete(site.config().resolve("pilotlight.web.cfg"));
    browser.awaitText("#link", "Reconnecting");
    assertThat(browser.find(".picture .glass").getCssValue("opacity")).isEqualTo("0.25");
    site.settings("web", "port = " + HTTP);
    browser.awaitText("#link", "Live");

    // Only the successor can serve this file.
    Installation.rebuilt("web", "9.0.0")
        .with("page/successor.js", new byte[1])
        .writeTo(site.state().resolve("deploy/web.jar"));
    String fetch = "return fetch('page/successor.js').then(answer => answer.ok, () => false)";
    eventually(() -> assertThat(browser.driver.executeScript(fetch)).isEqualTo(true));
    plant.ask("cmd/testcard/wide", "");
    browser.awaitText("[data-panel=wide] .state", "testcard");
    plant.ask("cmd/page/wide", "next");
  }

  @Test
  void aTokenIsAPasswordAndAReadOnlyPageOffersNoChanges() throws Exception {
    int port = Machine.freePort();
    site.settings("web", "port = " + port, "token = 0123456789abcdef", "readonly = true");
    try {
      eventually(() -> assertThat(demo.log()).contains("at http://127.0.0.1:" + port));
      browser.driver.get("http://anyone:0123456789abcdef@127.0.0.1:" + port + "/#editor");
      browser.awaitText("#link", "Live");
      browser.pasteCode(SCREEN);
      browser.awaitText("#trials", "word", "read-only");
      assertThat(browser.find("#browse").isDisplayed()).isFalse();
      assertThat(browser.find("#send").isDisplayed()).isFalse();
    } finally {
      int before = demo.log().split("at http://127.0.0.1:" + HTTP).length;
      site.settings("web", "port = " + HTTP);
      eventually(
          () ->
              assertThat(demo.log().split("at http://127.0.0.1:" + HTTP))
                  .hasSizeGreaterThan(before));
    }
  }

  private static String events() {
    return plant.texts("pilotlight/demo/event/main").toString();
  }

  /** Looks inside each pixel, clear of the gap at its right and its bottom. */
  private static void assertEnlargedFourTimes(BufferedImage picture, BufferedImage seen) {
    assertThat(seen.getWidth()).isEqualTo(4 * picture.getWidth());
    BufferedImage sampled =
        new BufferedImage(picture.getWidth(), picture.getHeight(), BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < picture.getHeight(); y++) {
      for (int x = 0; x < picture.getWidth(); x++) {
        sampled.setRGB(x, y, seen.getRGB(4 * x + 1, 4 * y + 1));
      }
    }
    assertThat(Arrays.mismatch(pixels(sampled), pixels(picture))).isEqualTo(-1);
  }

  private static int brightest(BufferedImage image) {
    return Arrays.stream(pixels(image)).max().orElseThrow() & 0xFFFFFF;
  }
}
