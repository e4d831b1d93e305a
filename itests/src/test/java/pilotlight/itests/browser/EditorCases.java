package pilotlight.itests.browser;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static pilotlight.itests.rig.Patience.eventually;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.NoAlertPresentException;
import pilotlight.itests.rig.Site;

/** The editor's tests. {@link PageIT} runs them, so that one node and one browser serve all. */
abstract class EditorCases extends OpenPage {
  private static final String MARKUP = "<script>alert(1)</script><img src=x onerror=alert(2)>";

  @Test
  void anExampleOpensAndIsPreviewedOnAnyModel() {
    browser.find("nav [href='#editor']").click();
    browser.find("#open [value='examples/gateway-status']").click();
    browser.find("#tabs [value=values]").click();
    browser.awaitText("#trials", "system.uptime");
    browser.find("#model [value='" + Site.WIDE + "']").click();
    browser.find("#rotation [value='90']").click();
    eventually(() -> assertThat(browser.canvas("#preview canvas").getHeight()).isEqualTo(256));
    browser.find("output.good + [name='system.uptime']");
  }

  @Test
  void anErrorShowsAtItsLineAndTheMendedScreenReachesThePanel() throws Exception {
    editPanel("color");
    browser.pasteCode(SCREEN.replace("tag: word", "tag: wrd"));
    browser.awaitText("#problems", "Did you mean \"word\"?", "line 7");
    browser.awaitInCode(".cm-lintRange-error", "wrd");
    browser.find("#send").click();
    browser.awaitText("#toast", "keeps its screen");

    browser.find("#problems button").click();
    browser.type(Keys.ARROW_RIGHT, "o");
    browser.awaitText("#trials", "word", "no value yet");
    assertThat(browser.all("#problems li")).isEmpty();
    assertThat(browser.allInCode(".cm-lintRange")).isEmpty();
    int[] unseen = pixels(browser.canvas("#preview canvas"));
    browser.find("#trials input").sendKeys("73,5");
    browser.awaitText("#trials", "73.5");
    eventually(() -> assertThat(pixels(browser.canvas("#preview canvas"))).isNotEqualTo(unseen));

    browser.find("#send").click();
    eventually(() -> assertThat(plant.json("state/color")).containsEntry("page", "only"));
    browser.find("#withdraw").click();
    browser.driver.switchTo().alert().accept();
    eventually(() -> assertThat(plant.json("state/color")).containsEntry("screen", "file"));
  }

  @Test
  void clicksAloneLeadFromAnEmptyEditorToALiveValueOnAPanel() throws Exception {
    String records = "{\"values\": [{\"id\": \"%s\", \"v\": %s}, {\"id\": \"%s\", \"v\": %s}]}";
    plant.publish("opc/line1", records.formatted("Heat", 80, "Press", 4.2).getBytes(UTF_8), true);
    plant.publish("odd/" + MARKUP.replace("/", ""), MARKUP.getBytes(UTF_8), true);
    browser.find("nav [href='#editor']").click();
    browser.inCode(".cm-placeholder");
    browser.find("#target [value=color]").click();

    browser.find("#browse").click();
    browser.awaitText("#tree [data-label=odd]", MARKUP);
    browser.awaitText("#tree", "Press", "pressure");
    // Rows move while others arrive.
    browser.find("#stop").click();
    browser.find("#tree [data-label=Press] [data-label=v] .add").click();
    browser.awaitInCode(
        ".cm-line", "{topic: opc/line1, records: values, where: {id: Press}, path: v}");
    browser.find("#tabs [value=values]").click();
    browser.awaitText("#trials output.good", "4.2");
    browser.find("#send").click();
    browser.awaitText("#toast", "shows this screen");

    eventually(() -> assertThat(plant.json("state/color")).containsEntry("pages", List.of("main")));
    byte[] before = plant.screenshot("color");
    plant.publish("opc/line1", records.formatted("Press", 5.7, "Heat", 81));
    browser.awaitText("#trials output.good", "5.7");
    eventually(() -> assertThat(plant.screenshot("color")).isNotEqualTo(before));
    eventually(
        () ->
            assertThat(lit(Browser.decode(plant.screenshot("color"))))
                .isEqualTo(lit(browser.canvas("#preview canvas"))));
    assertThat(browser.all("body script, main img")).isEmpty();
    plant.ask("set/screen/color", "");
  }

  @Test
  void aPickedValueFitsIntoAScreenHoweverThatIsWritten() {
    String script =
        """
        const {insertion} = await import('./page/insert.js');
        const tag = {topic: 'a b: c', records: '$', where: {id: '007'}, path: "['x.y']"};
        let screen = arguments[0];
        for (const text of ['1.5', 'true']) {
          for (const {from, to, insert} of insertion(screen, 'a', {name: 'no', tag, text}).changes) {
            screen = screen.slice(0, from) + insert + screen.slice(to ?? from);
          }
        }
        const body = JSON.stringify({screen, page: 'a', model: arguments[1]});
        const answer = await (await fetch('api/preview', {method: 'POST', body})).json();
        return answer.error ?? `${answer.tags.map(it => it.name)} in ${answer.spots.length - 1}`;
        """;
    for (String screen :
        List.of(
            "# only a comment",
            "tags: # none\npages:\n- id: a\n  widgets: [] # none\n",
            "{\"pages\": [{\"id\": \"a\", \"widgets\": []}]}",
            "---\ntags: {}\npages:\n    - {id: z, widgets: []}\n    -   id: a\n\n# end\nalarms: []")) {
      assertThat(browser.driver.executeScript(script, screen, Site.WIDE))
          .as(screen)
          .isEqualTo("no,no_2 in 2");
    }
  }

  @Test
  void theTextIndentsAndCompletesAndAClickOnThePreviewFindsItsLine() {
    editPanel("wide");
    browser.pasteCode(SCREEN + "      - type: gaug");
    browser.type("e");
    browser.awaitInCode(".cm-completionLabel", "gauge");
    browser.type(Keys.ENTER, "tag: wo");
    browser.awaitInCode(".cm-completionLabel", "word");
    browser.type("rd", Keys.ENTER, "mar");
    browser.awaitInCode(".cm-completionLabel", "marks");
    browser.type("ks: [5]", Keys.ENTER, Keys.BACK_SPACE, "- ico");
    browser.awaitInCode(".cm-completionInfo", "{type: icon, name: water-pump}");
    browser.inCode(".cm-completionLabel").click();
    browser.type("therm");
    browser.awaitInCode(".cm-completionLabel", "thermometer");
    browser.type("ometer", Keys.ESCAPE);
    browser.awaitInCode(
        ".cm-line",
        """
              - type: gauge
                tag: word
                marks: [5]
              - {type: icon, name: thermometer}\
        """);

    eventually(
        () -> {
          browser.pointAt("#preview canvas", 0.5, 0.5).click().perform();
          assertThat(browser.textInCode(".cm-activeLine")).endsWith("- type: gauge");
        });
  }

  @Test
  void filesComeFromTheDiskAndAPhoneKeepsThePreviewInSight() throws Exception {
    String screen = "pages: [{id: größe, widgets: [{type: image, file: my-logo.png}]}]";
    Path file = Files.writeString(folder.resolve("mine.yaml"), screen, UTF_16);
    Path logo = Files.write(folder.resolve("my logo.png"), plant.screenshot("wide"));
    editPanel("color");
    browser.find("#screen-file").sendKeys(file.toString());
    browser.awaitText("#problems", "no asset \"my-logo.png\"");
    browser.awaitText("#pages", "größe");

    browser.find("#tabs [value=assets]").click();
    browser.awaitText("#assets", "drop.png", "config folder");
    browser.find("#asset-files").sendKeys(logo.toString());
    browser.awaitText("#assets", "my-logo.png");
    eventually(() -> assertThat(browser.all("#problems li")).isEmpty());

    browser.driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 360, "height", 640, "deviceScaleFactor", 1, "mobile", false));
    try {
      browser.driver.executeScript("scrollTo(0, 9999)");
      browser.find("#assets li button").click();
      browser.driver.switchTo().alert().accept();
      browser.awaitText("#problems", "no asset");
      String fits =
          "return [scrollY > 100, document.querySelector('#preview').getBoundingClientRect().top,"
              + " document.documentElement.scrollWidth <= innerWidth].join()";
      assertThat(browser.driver.executeScript(fits)).isEqualTo("true,0,true");
    } finally {
      browser.driver.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    }
    browser.driver.get(browser.find("nav [target]").getDomProperty("href"));
    browser.awaitText("main h1", "Screens");
  }

  @Test
  void unsentWorkSurvivesAReloadAndIsNotDiscardedUnasked() {
    editPanel("wide");
    browser.pasteCode(SCREEN);
    browser.driver.navigate().refresh();
    browser.find("#open [value='examples/tank']").click();
    eventually(() -> assertThat(dismissQuestion()).contains("Discard"));
    assertThat(browser.textInCode(".cm-line")).isEqualTo(SCREEN);
  }

  @Test
  void markupInAPageNameOrATagValueStaysText() throws Exception {
    editPanel("color");
    browser.pasteCode(SCREEN.replace("id: only", "id: '" + MARKUP + "'"));
    browser.awaitText("#problems", MARKUP);

    String alarm = "alarms: [{id: odd, when: {tag: word, quality: good}, text: '{word}'}]\n";
    browser.pasteCode(SCREEN.replace("only", "only\n    title: " + MARKUP) + alarm);
    browser.paste("#trials [name=word]", MARKUP);
    browser.awaitText("#trials output", MARKUP);
    browser.find("#send").click();
    browser.awaitText("#toast", "shows this screen");
    browser.find("nav [href='#live']").click();
    plant.publish("pilotlight/demo/set/tag/word", MARKUP);
    browser.awaitText("[data-panel=color] .notes", MARKUP, "unacknowledged");
    assertThat(browser.all("body script, main img")).isEmpty();

    browser.find("[data-panel=color] .notes button").click();
    browser.awaitText("[data-panel=color] .notes", ", acknowledged");
    plant.ask("set/screen/color", "");
  }

  private static void editPanel(String panel) {
    browser.find("[data-panel=" + panel + "] .edit").click();
    eventually(() -> assertThat(browser.inCode(".cm-content").isDisplayed()).isTrue());
    browser.find("#tabs [value=values]").click();
  }

  private static String dismissQuestion() {
    try {
      var question = browser.driver.switchTo().alert();
      String text = question.getText();
      question.dismiss();
      return text;
    } catch (NoAlertPresentException notYet) {
      return "";
    }
  }

  /** Counts the lit pixels, which the pixel shift does not change. */
  private static long lit(BufferedImage image) {
    return Arrays.stream(pixels(image)).filter(pixel -> (pixel & 0xFFFFFF) != 0).count();
  }
}
