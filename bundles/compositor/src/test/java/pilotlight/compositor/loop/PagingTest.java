package pilotlight.compositor.loop;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static pilotlight.api.touch.Touch.Phase.DOWN;
import static pilotlight.api.touch.Touch.Phase.UP;

import org.junit.jupiter.api.Test;

class PagingTest extends RigTest {
  private void showPages(String paging) throws Exception {
    panel.show(
        """
        version: 1
        paging: {%s}
        pages:
          - {id: a, widgets: [{type: text, text: A}]}
          - {id: secret, hidden: true, widgets: [{type: text, text: S}]}
          - {id: b, widgets: [{type: text, text: B}]}
          - {id: c, widgets: [{type: text, text: C}]}
        """
            .formatted(paging));
    panel.events.clear();
  }

  @Test
  void nextAndPreviousGoRoundAndPassHiddenPagesBy() throws Exception {
    showPages("");
    for (String target : new String[] {"previous", "NEXT", "next", "\"secret\"", "next", "home"}) {
      panel.command("page", target);
    }

    assertThat(panel.told("page", "page")).containsExactly("c", "a", "b", "secret", "b", "a");
  }

  @Test
  void theTimerTurnsPagesButNotUnderAFinger() throws Exception {
    showPages("rotate: 10s");
    assertThat(panel.run(ofSeconds(31)).told("page", "page")).containsExactly("b", "c", "a");

    panel.touch(DOWN, 5, 5).run(ofSeconds(25)).touch(UP, 5, 5).run(ofSeconds(9));
    assertThat(panel.state("page")).isEqualTo("a");
    assertThat(panel.run(ofSeconds(2)).state("page")).isEqualTo("b");
  }

  @Test
  void theTimerRestsWhileThePageCannotBeSeen() throws Exception {
    showPages("rotate: 10s");
    panel.command("text", "hello").run(ofSeconds(30)).command("text", "");
    panel.command("power", "off").run(ofSeconds(30));

    assertThat(panel.told("page", "page")).isEmpty();
  }

  @Test
  void anIdlePanelGoesHome() throws Exception {
    showPages("home: b, idle: 20s");
    panel.command("page", "c").run(ofSeconds(15)).tap(5, 5).run(ofSeconds(15));
    assertThat(panel.state("page")).isEqualTo("c");

    assertThat(panel.run(ofSeconds(6)).state("page")).isEqualTo("b");
    assertThat(panel.told("page", "cause")).endsWith("idle");
  }
}
