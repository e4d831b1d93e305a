package pilotlight.screen;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pilotlight.api.RefusedException;
import pilotlight.api.graphics.ColorDepth;
import pilotlight.api.tag.FieldPath;
import pilotlight.api.tag.TagAddress;
import pilotlight.api.tag.TagDefinition;
import pilotlight.screen.model.Page;
import pilotlight.screen.model.Paging;
import pilotlight.screen.model.Resources;
import pilotlight.screen.model.Screen;

class ReadingTest {
  private static final String PAGES = "\npages: [{id: p, widgets: []}]";

  static List<String> faults(String document) {
    RefusedException refusal =
        catchThrowableOfType(
            RefusedException.class, () -> Screens.read(document.getBytes(UTF_8), "gw7"));
    assertThat(refusal).as("a refusal").isNotNull();
    return refusal.problems().stream().map(problem -> problem.describe("f")).toList();
  }

  @Test
  void allFaultsComeAtOnceInOrderWithPlaceAndGuess() {
    String document =
        """
        tags:
          pressure: {topic: plant/pump2, decimal: 1}
        pages:
          - id: overview
            widgets:
              - {type: value, tag: presure}
              - {type: gage, tag: pressure}
              - {type: text, txt: Hello, color: gren}
              - {type: button, text: Go, action: {page: overveiw}}
              - {type: icon, name: termometer}
              - {type: text, text: "{hostname}"}
        """;
    assertThat(faults(document))
        .containsExactly(
            "f:2:34: a tag has no key \"decimal\". Did you mean \"decimals\"?",
            "f:6:28: no tag \"presure\". Did you mean \"pressure\"?",
            "f:7:16: no widget type \"gage\". Did you mean \"gauge\"?",
            "f:8:22: this text has no key \"txt\". Did you mean \"text\"?",
            "f:8:41: color: expected a colour such as amber or \"#ffb000\", not \"gren\". Did you mean \"green\"?",
            "f:9:49: no page \"overveiw\". Did you mean \"overview\"?",
            "f:10:28: no icon \"termometer\". Did you mean \"thermometer\"?",
            "f:11:28: no tag \"hostname\". Did you mean \"system.hostname\"?");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {type: text, text: {a}}                            | starts with { in quotes
          {type: text, text: Level {a}}                      | Put text that has a {tag} in quotes
          {type: button, text: Go, action: {publish: x, payload: "{a}"}} | "{a}" would be sent as it stands
          {type: button, text: Go, action: {publish: "x/{pump_2}", payload: go}} | Only {node} is replaced
          {type: text, text: values[0]} | put text or a path that has [ in quotes
          {type: button, label: Go, action: {page: next}} | no key "label". Did you mean "text"?
          {type: text, text: Hi, marquee: true} | Did you mean "overflow"?
          {type: text, text: "{a"}                           | a { is not closed
          {type: text, text: Hello, world}                   | put text with a comma in quotes
          {type: text, text: !Hot surface}                   | starts with ! in quotes
          {type: text, text: *Hot}                           | starts with * in quotes
          {type: text, text: a, text: b}                     | the key "text" is already on line 5
          {type: text, text: a, box: [0, 0, 10]}             | expected four numbers
          {type: text, text: a, box: [0, 0, 0, 9]}           | a whole number from 1 to 4096
          {type: text, text: a, font: ../x.ttf}              | is no asset name
          {text: a}                                          | needs the key "type"
          {type: bar, tag: a, max: "1,5"}                    | Write a point for the comma
          {type: bar, tag: a, min: 100}                      | max must be above min
          {type: trend, tag: a, span: 300}                   | a time such as 500ms
          {type: lamp, tag: a, when: {above: 9, below: 1}}   | any: [{above: 9}, {below: 1}]
          {type: rect, visible: {above: 9}}                  | a condition needs the key "tag"
          {type: button, text: a, action: {publish: a}}      | needs the key "payload"
          {type: button, text: a, action: {}}                | needs the key "publish"
          {type: button, text: a, action: {acknowledge: x}}  | no alarm "x"
          {type: button, text: a, hold: 2s, action: {page: home}} | without confirm: hold
          {type: button, text: a, confirm: ask, hold: 2s, action: {page: home}} | without confirm: hold
          {type: toggle, tag: a, action: {publish: "a/#"}}   | wildcards
          {type: toggle, tag: a, action: {publish: "{a}/b"}} | Only {node} is replaced
          {type: toggle, tag: a, action: {publish: a, payload: x}} | needs {value}
          """)
  void aSlipGetsOneMessageAtItsLineWithItsCure(String widget, String cure) {
    assertThat(faults(Bench.document(widget)))
        .singleElement()
        .asString()
        .startsWith("f:5:")
        .contains(cure);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          version: 2                                    | reads no other version
          tags: {system.ip: {topic: a}}                 | has a meaning of its own
          tags: {a/b: }                                 | cannot name this tag
          tags: {a: {path: "a..b"}}                     | a path such as
          tags: {a: {scale: 0}}                         | a scale of 0
          tags: {a: {topic: a, source: {type: b}}}      | only one of
          tags: {a: {sparkplug: {group: g, node: n}}}   | needs the key "metric"
          paging: {home: next}                          | the id of a page
          alarms: [{id: a, when: {tag: page.number}}]   | An alarm cannot use it
          alarms: [{id: a, when: yes}, {id: a, when: no}] | is already on line 1
          """)
  void aFaultOutsideThePagesIsToldToo(String line, String cure) {
    assertThat(faults(line + PAGES)).singleElement().asString().startsWith("f:1:").contains(cure);
  }

  @Test
  void whatIsNoScreenIsNamed() {
    assertThat(faults("# nothing\n")).containsExactly("f:1:1: the screen is empty.");
    assertThat(faults("hello")).singleElement().asString().contains("this is no screen");
    assertThat(faults("a: 1\nb: \0"))
        .singleElement()
        .asString()
        .startsWith("f:2:4:")
        .contains("U+0000");
    assertThat(faults(PAGES + "\n---" + PAGES))
        .singleElement()
        .asString()
        .contains("second document");
  }

  @Test
  void aTabIsNamed() {
    assertThat(faults("pages:\n\t- id: p\n"))
        .containsExactly("f:2:1: YAML does not allow a tab here. Replace tabs with spaces.");
  }

  @Test
  void tagsKeepAllThatTheyDeclare() {
    Screen screen =
        Bench.read(
            """
            tags:
              level: {topic: "site/{node}/tank", path: "$.a[2]['x.y']", timestamp: ts, stale: 10s,
                      scale: 0.1, offset: -4, decimals: 1, unit: m, map: {0: Empty, 007: no}}
              speed: {sparkplug: {group: Plant, node: "{node}", device: Pump, metric: Motor/Speed}}
              coil: {source: {type: modbus, register: 40001}}
              note:
            pages: [{id: p, widgets: [{type: text, text: "{system.ip}"}]}]
            """);
    assertThat(screen.tags().get(0))
        .isEqualTo(
            new TagDefinition(
                "level",
                TagAddress.topic("site/gw7/tank"),
                new FieldPath(List.of("a", "2", "x.y")),
                new FieldPath(List.of("ts")),
                Duration.ofSeconds(10),
                new TagDefinition.Format(
                    new BigDecimal("0.1"),
                    new BigDecimal("-4"),
                    1,
                    "m",
                    Map.of("0", "Empty", "007", "no"))));
    assertThat(screen.tags().get(1).address())
        .isEqualTo(
            new TagAddress(
                "sparkplug",
                Map.of(
                    "group", "Plant", "node", "gw7", "device", "Pump", "metric", "Motor/Speed")));
    assertThat(screen.tags().get(2).address())
        .isEqualTo(new TagAddress("modbus", Map.of("register", "40001")));
    assertThat(screen.tags().subList(3, screen.tags().size()))
        .containsExactly(TagDefinition.plain("note"), TagDefinition.plain("system.ip"));
  }

  @Test
  void pagesKnowTheirTurn() {
    Screen screen =
        Bench.read(
            """
            paging: {rotate: 10s, idle: 2m, swipe: off}
            pages:
              - {id: service, hidden: true, widgets: [{type: row, widgets: [{type: list, source: alarms}]}]}
              - {id: a, title: First, widgets: []}
              - {id: b, duration: 3s, widgets: []}
            """);
    assertThat(screen.paging()).isEqualTo(new Paging("a", Duration.ofMinutes(2), false));
    assertThat(screen.pages())
        .containsExactly(
            new Page("service", "service", true, null, true),
            new Page("a", "First", false, Duration.ofSeconds(10), false),
            new Page("b", "b", false, Duration.ofSeconds(3), false));
  }

  @ParameterizedTest
  @ValueSource(strings = {"no", "007", "1e3", "null", "12:30", "1.50"})
  void textStaysAsItIsSpelled(String text) {
    assertThat(Bench.with("type: text\n    text: " + text).reads(text)).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "windows-1252, false"
  })
  void filesAreReadAsPeopleSaveThem(Charset charset, boolean mark) throws RefusedException {
    String document =
        (mark ? "\uFEFF" : "")
            + Bench.document("{type: text, text: Kühler 5 °C}").replace("\n", "\r\n");
    Screen screen = Screens.read(document.getBytes(charset), "gw7");
    assertThat(new Bench(ColorDepth.GREY_16).show(screen).reads("Kühler 5 °C")).isTrue();
  }

  @Test
  void aGuessedCodePageIsWarnedOf() throws RefusedException {
    String document = Bench.document("{type: text, text: Насос}");
    Screen guessed = Screens.read(document.getBytes(Charset.forName("windows-1251")), "gw7");
    assertThat(guessed.warnings(Bench.AREA, Resources.NONE))
        .singleElement()
        .asString()
        .contains("Íàñîñ", "save the file as UTF-8", "line=5");
    assertThat(
            Screens.read(document.getBytes(StandardCharsets.UTF_16), "gw7")
                .warnings(Bench.AREA, Resources.NONE))
        .isEmpty();
  }

  @Test
  void whatComesWithPastingIsNamed() {
    assertThat(faults("```yaml" + PAGES)).singleElement().asString().contains("Remove the ```");
    assertThat(faults("version:\u00A01" + PAGES))
        .singleElement()
        .asString()
        .contains("no-break space");
    assertThat(faults("{\"font\": null," + PAGES + "}"))
        .singleElement()
        .asString()
        .contains("not nothing");
  }

  @Test
  void jsonIsReadAsToolsWriteIt() {
    Screen screen =
        Bench.read(
            """
            {
            \t"tags":{"a":{"topic":"x\\/y","unit":"\\u00b0\\ud83d\\ude00"},"b":null},
            \t"pages"\t:[{"id":1,"widgets":[]}]
            }""");
    assertThat(screen.tags().get(0).address()).isEqualTo(TagAddress.topic("x/y"));
    assertThat(screen.tags().get(0).format().unit()).isEqualTo("°😀");
  }

  @Test
  void aMergeKeySharesSettings() {
    Screen screen =
        Bench.read("tags: {a: &plc {topic: t, unit: m}, b: {<<: *plc, unit: s}}" + PAGES);
    assertThat(screen.tags().get(1).address()).isEqualTo(TagAddress.topic("t"));
    assertThat(screen.tags().get(1).format().unit()).isEqualTo("s");
  }

  @Test
  void theStandardScreenShowsNodeAddressAndBroker() {
    Bench bench = new Bench(ColorDepth.GREY_16).show(Screens.standard());
    bench
        .set("system.node", "a-gateway-with-a-long-name")
        .set("system.ip", "192.168.100.200")
        .set("system.broker", "false");
    assertThat(List.of("a-gateway-", "192.168.100.200", "Broker offline")).allMatch(bench::reads);
  }
}
