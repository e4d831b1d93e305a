package pilotlight.screen;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import pilotlight.api.graphics.ColorDepth;
import pilotlight.api.tag.TagDefinition;
import pilotlight.screen.model.AlarmRow;
import pilotlight.screen.model.Priority;
import pilotlight.screen.model.Screen;

/** Drawing only what has changed gives the same pixels as drawing everything. */
class PartialDrawingTest {
  private static final int STEPS = 60;
  private static final String TAGS =
      """
      tags:
        a: {unit: bar, decimals: 1}
        b: {topic: b, write: {topic: b/set}}
        c: {flags: {0: Hot, 1: Cold, 2: Wet, 3: Dry, 4: Loud}}
        d:
      """;
  private static final List<String> WIDGETS =
      List.of(
          "type: value, tag: a",
          "type: value, tag: d, label: 'Of {b}'",
          "type: text, text: 'Page {page.title}, {alarms.active} alarms'",
          "type: text, text: 'At {d} and {a}', overflow: marquee",
          "type: bar, tag: a, max: d, marks: [b]",
          "type: gauge, tag: d",
          "type: lamp, tag: b, text: Run",
          "type: list, items: [a, b, d, a, b, d]",
          "type: list, tag: c",
          "type: trend, tag: a, span: 10s",
          "type: toggle, tag: b",
          "type: stepper, tag: b, min: 0, max: 9",
          "type: qr, text: '{b}'",
          "type: icon, name: pump",
          "type: line, slope: up",
          "type: rect",
          "type: rect, fill: true");
  private static final List<String> STYLES =
      List.of(
          "visible: {tag: b}",
          "blink: {tag: d, above: 5}",
          "enabled: {tag: c}",
          "color: cyan",
          "colors: [{when: {tag: a, above: 5}, color: white}, {when: {tag: b}, color: red}]",
          "background: white",
          "background: '#203040'");
  private static final List<String> PAYLOADS =
      List.of("0", "1", "3", "7", "31", "88.5", "-1200", "words", "NaN", "9".repeat(30));

  @Property(tries = 100)
  void onWidgetsThatOverlapAndNest(@ForAll long seed) {
    Random random = new Random(seed);
    String header = random.nextBoolean() ? "header: [" + widget(random, 0) + "]\n" : "";
    String pages =
        "pages:\n- {id: one, widgets: %s}\n- {id: two, widgets: %s}\n"
            .formatted(widgets(random, 2), widgets(random, 1));
    compare(Bench.read(TAGS + header + pages), random);
  }

  @Test
  void onTheShippedScreens() {
    Random random = new Random(1);
    ShippedScreens.examples()
        .forEach(
            file -> compare(Bench.read(new String(ShippedScreens.bytes(file), UTF_8)), random));
  }

  @Test
  void aTagThatIsNotShownDrawsNothing() {
    Bench bench = Bench.with("{type: value, tag: a}", "{type: text, text: Pump}").set("a", "1");

    assertThat(bench.set("b", "2").view.drawnBoxes()).isEmpty();
    assertThat(bench.set("a", "1").view.drawnBoxes()).isEmpty();
    assertThat(bench.set("a", "2").view.drawnBoxes()).hasSize(1);
  }

  @Test
  void aChangeLeavesTheOtherWidgetsAlone() {
    Bench bench =
        Bench.with(
            "{type: value, tag: a, box: [0, 0, 60, 30]}",
            "{type: value, tag: b, box: [60, 0, 60, 30]}");
    bench.frame().set(0, 0, 0x123456);
    bench.frame().set(60, 0, 0x123456);

    bench.set("a", "1");

    assertThat(bench.frame().get(0, 0)).isZero();
    assertThat(bench.frame().get(60, 0)).isEqualTo(0x123456);
  }

  private static void compare(Screen screen, Random random) {
    ColorDepth depth = random.nextBoolean() ? ColorDepth.GREY_16 : ColorDepth.RGB_262K;
    Bench partly = new Bench(depth).show(screen);
    Bench wholly = new Bench(depth).onFreshFrames().show(screen);
    for (int step = 0; step < STEPS; step++) {
      Consumer<Bench> event = event(screen, random);
      event.accept(partly);
      event.accept(wholly);
      assertThat(Arrays.mismatch(partly.frame().pixels(), wholly.frame().pixels()))
          .as("the first wrong pixel at step %d of\n%s", step, screen.text())
          .isEqualTo(-1);
      assertThat(partly.due).as("the next turn of\n%s", screen.text()).isEqualTo(wholly.due);
    }
  }

  private static Consumer<Bench> event(Screen screen, Random random) {
    TagDefinition tag = pick(screen.tags(), random);
    String payload = pick(PAYLOADS, random);
    String page = pick(screen.pages(), random).id();
    int x = random.nextInt(Bench.AREA.width());
    int y = random.nextInt(Bench.AREA.height());
    long millis = pick(List.of(30L, 30L, 500L, 500L, 4100L), random);
    AlarmRow alarm = new AlarmRow("hot", "Hot", Priority.HIGH, true, false);
    return switch (random.nextInt(24)) {
      case 0 -> bench -> bench.turnTo(page);
      case 1 -> bench -> bench.leaveClear(x % 2 * 14, Bench.AREA.height() - y % 2 * 14);
      case 2 -> bench -> bench.tap(x, y);
      case 3 -> bench -> bench.enter().turn(x % 3).back().back();
      case 4 -> Bench::refresh;
      case 5 ->
          bench -> {
            bench.alarms.add(alarm);
            bench.draw();
          };
      case 6, 7 -> bench -> bench.set(tag.name(), "4").stale(tag.name());
      case 8, 9, 10 -> bench -> bench.pass(millis);
      default -> bench -> bench.set(tag.name(), payload);
    };
  }

  private static String widgets(Random random, int depth) {
    List<String> widgets = new ArrayList<>();
    for (int left = 1 + random.nextInt(5); left > 0; left--) {
      widgets.add(widget(random, depth));
    }
    return widgets.toString();
  }

  private static String widget(Random random, int depth) {
    List<String> keys = new ArrayList<>();
    keys.add(
        depth > 0 && random.nextInt(3) == 0
            ? "type: %s, widgets: %s"
                .formatted(random.nextBoolean() ? "row" : "column", widgets(random, depth - 1))
            : pick(WIDGETS, random));
    if (random.nextBoolean()) {
      keys.add(
          "box: [%d, %d, %d, %d]"
              .formatted(
                  random.nextInt(80),
                  random.nextInt(40),
                  8 + random.nextInt(70),
                  8 + random.nextInt(40)));
    }
    int first = random.nextInt(2 * STYLES.size());
    for (int at = first; at < STYLES.size(); at += 2 + random.nextInt(4)) {
      keys.add(STYLES.get(at));
    }
    return "{" + String.join(", ", keys) + "}";
  }

  private static <T> T pick(List<T> list, Random random) {
    return list.get(random.nextInt(list.size()));
  }
}
