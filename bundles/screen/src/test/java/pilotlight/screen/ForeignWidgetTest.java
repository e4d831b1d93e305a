package pilotlight.screen;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import pilotlight.api.Problem;
import pilotlight.api.RefusedException;
import pilotlight.api.graphics.Box;
import pilotlight.api.widget.Options;
import pilotlight.api.widget.Widget;
import pilotlight.api.widget.WidgetType;

class ForeignWidgetTest {
  private static final Box BOX = new Box(20, 20, 30, 30);
  private static final Box EVERYWHERE =
      new Box(-99_999, -99_999, Integer.MAX_VALUE, Integer.MAX_VALUE);

  private interface Maker {
    Widget create(Options options) throws RefusedException;
  }

  private record Dial(String name, Maker maker) implements WidgetType {
    @Override
    public Widget create(Options options) throws RefusedException {
      return maker.create(options);
    }
  }

  private static Bench bench(String keys) {
    return Bench.with(
        "{type: acme.dial, box: [20, 20, 30, 30]" + keys + "}", "{type: text, text: Fine}");
  }

  private static Bench install(Bench bench, Maker maker) {
    bench.reports.clear();
    bench.types.put("acme.dial", new Dial("acme.dial", maker));
    return bench.refresh();
  }

  @Test
  void aTypeComesAndGoesAndStaysInItsBox() {
    Bench bench = bench("");
    Sight absent = bench.sight();
    install(bench, options -> (canvas, tags) -> canvas.fill(EVERYWHERE, canvas.color()));
    assertThat(bench.sight().within(BOX).colors()).containsExactly(0xFFFFFF);
    assertThat(bench.sight().within(new Box(0, 12, 126, 50)).ink())
        .isEqualTo(new Box(20, 8, 30, 30));
    bench.types.clear();
    assertThat(bench.refresh().sight()).isEqualTo(absent);
  }

  @Test
  void oneThatThrowsSpoilsOnlyItsBoxAndIsReportedOnce() {
    Sight absent = bench("").sight();
    Bench bench =
        install(
            bench(""),
            options ->
                (canvas, tags) -> {
                  canvas.fill(EVERYWHERE, 0xFFFFFF);
                  tags.read("a").number().orElseThrow(() -> new NoClassDefFoundError("gone"));
                });
    assertThat(bench.draw().draw().sight()).isEqualTo(absent);
    assertThat(bench.reports).singleElement().asString().contains("gone", "line=5");
    assertThat(bench.set("a", "1").sight().within(BOX).colors()).containsExactly(0xFFFFFF);
  }

  @Test
  void oneThatThrowsANewMessageEachTimeDoesNotFloodTheLog() {
    AtomicInteger turn = new AtomicInteger();
    Bench bench =
        install(
            bench(""),
            options -> {
              throw new IllegalStateException("try " + turn.incrementAndGet());
            });
    assertThat(bench.draw().draw().reports).hasSize(1);
  }

  @Test
  void itsOptionsAreCheckedLikeAnyOthers() {
    Bench bench =
        install(
            bench(", sourse: a, limit: high"),
            options -> {
              options.tag("source");
              options.number("limit");
              return (canvas, tags) -> {};
            });
    assertThat(bench.reports)
        .extracting(Problem::message)
        .containsExactly(
            "this acme.dial has no key \"sourse\". Did you mean \"source\"?",
            "limit: expected a number, not \"high\".");
  }

  @Test
  void theQualityOfWhatItReadsIsMarkedForIt() {
    Bench bench =
        install(
            bench(", tag: system.load"),
            options -> {
              String tag = options.tag("tag").orElseThrow();
              return (canvas, tags) ->
                  canvas.text(tags.read(tag).text(), new Box(0, 0, 30, 7), 0xFFFFFF);
            });
    assertThat(bench.set("system.load", "1.5").reads("1.5")).isTrue();
    assertThat(bench.stale("system.load").reads("1.5")).isFalse();
  }

  @Test
  void itCannotMakeThePanelSpin() {
    Bench bench = install(bench(""), options -> (canvas, tags) -> canvas.redrawIn(Duration.ZERO));
    assertThat(bench.due).contains(Duration.ofMillis(40));
  }
}
