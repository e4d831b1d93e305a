package pilotlight.api.widget;

import org.osgi.annotation.versioning.ConsumerType;
import pilotlight.api.RefusedException;

/**
 * Register one to add a kind of widget. It may come and go while screens use it: their boxes show a
 * placeholder meanwhile. Several panels may call it at once, each on its own thread.
 */
@ConsumerType
public interface WidgetType {
  /** Returns what screens write as {@code type}: your prefix, a dot and a name. */
  String name();

  /**
   * Makes one widget for one panel, without blocking.
   *
   * @throws RefusedException if the options make no sense; the reason is reported at the widget
   */
  Widget create(Options options) throws RefusedException;
}
