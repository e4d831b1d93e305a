package pilotlight.screen.bitmapfont;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pilotlight.api.RefusedException;
import pilotlight.foundation.text.Quote;

/**
 * What the codes of a bitmap font stand for.
 *
 * @param charset none if the codes are Unicode's
 * @param highBits what is added to a code to make it the bytes of that charset
 */
record CharacterSet(@Nullable Charset charset, int highBits) {
  private static final CharacterSet UNICODE = new CharacterSet(null, 0);

  /** The sets of 94 by 94 characters, and the EUC that holds each. */
  private static final Map<String, String> EAST_ASIAN =
      Map.of("jisx0208", "EUC-JP", "gb2312", "GB2312", "ksc5601", "EUC-KR");

  /** Finds the set by a font's properties. Hand-made fonts often name none, and mean Unicode. */
  static CharacterSet of(Map<String, String> properties) throws RefusedException {
    String registry = properties.getOrDefault("CHARSET_REGISTRY", "").toLowerCase(Locale.ROOT);
    String encoding = properties.getOrDefault("CHARSET_ENCODING", "").toLowerCase(Locale.ROOT);
    String name = registry + "-" + encoding;
    String euc = EAST_ASIAN.get(registry.split("\\.", 2)[0]);
    if (euc != null) {
      return new CharacterSet(supported(euc, name), 0x8080);
    }
    return switch (registry) {
      case "iso8859" -> new CharacterSet(supported("ISO-8859-" + encoding, name), 0);
      case "koi8" -> new CharacterSet(supported(name, name), 0);
      case "microsoft", "ibm" -> new CharacterSet(supported(encoding, name), 0);
      case "big5", "big5.eten" -> new CharacterSet(supported("Big5", name), 0);
      case "jisx0201.1976" -> new CharacterSet(supported("JIS_X0201", name), 0);
      default -> UNICODE;
    };
  }

  /** Returns the character of a code, or -1 if it has none. */
  int toUnicode(int code) {
    if (charset == null || code < 0) {
      return Character.isValidCodePoint(code) ? code : -1;
    }
    int full = code | highBits;
    byte[] bytes =
        full > 0xFF ? new byte[] {(byte) (full >> 8), (byte) full} : new byte[] {(byte) full};
    String text = new String(bytes, charset);
    return text.length() == 1 && text.charAt(0) != '\uFFFD' ? text.charAt(0) : -1;
  }

  private static Charset supported(String charset, String name) throws RefusedException {
    try {
      return Charset.forName(charset);
    } catch (IllegalArgumentException e) {
      throw new RefusedException(
          "the font's character set %s is not known. Use its ISO10646 version."
              .formatted(Quote.of(name)));
    }
  }
}
