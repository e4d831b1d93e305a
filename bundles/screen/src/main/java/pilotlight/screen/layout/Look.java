package pilotlight.screen.layout;

import java.util.Objects;
import pilotlight.api.tag.Quality;
import pilotlight.api.tag.Readings;
import pilotlight.screen.model.Truth;
import pilotlight.screen.paint.Painter;
import pilotlight.screen.part.QualityTracker;
import pilotlight.screen.part.ShownCondition;
import pilotlight.screen.part.ViewContext;

/**
 * What a widget's style comes to at one moment.
 *
 * @param quality how far the conditions behind that can be trusted
 * @param blinkedOff whether it is in the dark half of a blink
 */
record Look(boolean visible, Quality quality, int color, boolean enabled, boolean blinkedOff) {
  private static final int BLINK_OFF_PERCENT = 20;
  private static final int DISABLED_PERCENT = 35;

  /** Works a style out, with the colour of the widget's container. */
  static Look of(Style style, Readings tags, int inherited, ViewContext context) {
    ShownCondition visible = ShownCondition.of(style.visible(), tags);
    if (!visible.holds()) {
      return new Look(false, visible.quality(), inherited, false, false);
    }
    ShownCondition blink = ShownCondition.of(style.blink(), tags);
    Quality worst = QualityTracker.worse(visible.quality(), blink.quality());
    int color = Objects.requireNonNullElse(style.color(), inherited);
    for (Style.Rule rule : style.colors()) {
      ShownCondition applies = ShownCondition.of(rule.when(), tags);
      worst = QualityTracker.worse(worst, applies.quality());
      if (applies.holds()) {
        color = rule.color();
        break;
      }
    }
    boolean enabled = style.enabled().test(tags) == Truth.TRUE;
    return new Look(true, worst, color, enabled, blink.holds() && !context.blink());
  }

  /** Weakens a widget that has been drawn, if it is disabled or blinks. */
  void fade(Painter painter) {
    if (!enabled) {
      painter.fade(DISABLED_PERCENT);
    }
    if (blinkedOff) {
      painter.fade(BLINK_OFF_PERCENT);
    }
  }
}
