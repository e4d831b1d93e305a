package pilotlight.api.widget;

import java.math.BigDecimal;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The keys that a screen gives a widget. A wrong value reads as absent and is reported with its
 * line, as is a key that the widget type never asks for.
 */
@ProviderType
public interface Options {
  /** Returns a value as it is spelled. */
  Optional<String> text(String key);

  /** Returns a number. */
  Optional<BigDecimal> number(String key);

  /** Returns a truth value. */
  Optional<Boolean> flag(String key);

  /** Returns a colour as {@code 0xRRGGBB}. */
  Optional<Integer> color(String key);

  /** Returns the name of a tag that the screen declares or that is built in. */
  Optional<String> tag(String key);
}
