package pilotlight.screen.model;

/** The most that a screen and its assets may hold. */
public final class Limits {
  public static final int DOCUMENT_BYTES = 256 * 1024;

  /** Maps and lists inside each other. */
  public static final int NESTING = 32;

  public static final int ALIASES = 200;

  /** Keys and values in a document, with each alias counted as all that it stands for. */
  public static final int NODES = 30_000;

  public static final int PAGES = 64;
  public static final int WIDGETS = 1000;
  public static final int TAGS = 1000;

  /** Numbers, tags, words and signs: in one formula, and in all of a screen's. */
  public static final int FORMULA_PARTS = 200;

  public static final int PARTS_OF_FORMULAS = 10_000;

  public static final int ALARMS = 200;
  public static final int OUTPUTS = 32;
  public static final int TRIGGERS = 32;
  public static final int TRENDS = 64;

  /** Image widgets, and also QR codes. */
  public static final int IMAGES = 64;

  /** Characters in one key or value. */
  public static final int TEXT = 2000;

  /** Characters that tags put into one text: as many as one tag can hold. */
  public static final int FILLED = 1024;

  /** Different images and fonts that one screen names. */
  public static final int ASSETS = 32;

  public static final int ASSET_BYTES = 4 * 1024 * 1024;

  /** A photo or a BDF font in the config folder. */
  public static final int LARGE_ASSET_BYTES = 32 * 1024 * 1024;

  /** Fonts in a collection that is no larger than an asset. */
  public static final int COLLECTED_FONTS = 64;

  public static final int ASSET_NAME = 64;
  public static final int IMAGE_PIXELS = 2048 * 2048;

  /** Of a photo in the config folder: a camera's 50 megapixels. */
  public static final int PHOTO_PIXELS = 8192 * 6400;

  /** Changes in a panel's history of alarms, and characters in the text of each. */
  public static final int HISTORY = 200;

  public static final int HISTORY_TEXT = 120;

  /** Problems told for one document. */
  public static final int PROBLEMS = 100;

  private Limits() {}
}
