package pilotlight.fonts;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kordamp.ikonli.Ikon;

/** The names of the Material Design icons in {@link Typeface#ICONS}, such as {@code water-pump}. */
public final class Icons {
  private static final String CATALOG = "org.kordamp.ikonli.materialdesign2.MaterialDesign";
  private static final int PREFIX = "mdi2a-".length();

  private Icons() {}

  /** Returns an icon's character. */
  public static Optional<Integer> codePoint(String name) {
    return withInitialOf(name)
        .filter(icon -> icon.getDescription().length() == PREFIX + name.length())
        .filter(icon -> icon.getDescription().endsWith(name))
        .findFirst()
        .map(Ikon::getCode);
  }

  /** Returns the names that start with the same letter as this one. */
  public static List<String> namesLike(String name) {
    return withInitialOf(name).map(icon -> icon.getDescription().substring(PREFIX)).toList();
  }

  /** Ikonli has one enum for each initial, so a screen pays only for the letters that it uses. */
  private static Stream<Ikon> withInitialOf(String name) {
    char initial = name.isEmpty() ? ' ' : Character.toUpperCase(name.charAt(0));
    if (initial < 'A' || initial > 'Z') {
      return Stream.empty();
    }
    try {
      return Arrays.stream(Class.forName(CATALOG + initial).getEnumConstants())
          .map(Ikon.class::cast);
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException("the fonts bundle lacks a part of its icon catalog", e);
    }
  }
}
