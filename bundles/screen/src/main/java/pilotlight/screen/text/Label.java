package pilotlight.screen.text;

import pilotlight.api.graphics.Size;

/** Keeps the block of the text that a widget showed last, since most text stays as it is. */
public final class Label {
  private record Inputs(Family family, String text, Size room) {
    /** Written out, since a record's own is slow under the quick compiler. */
    @Override
    public boolean equals(Object other) {
      return other instanceof Inputs it
          && family.equals(it.family)
          && text.equals(it.text)
          && room.width() == it.room.width()
          && room.height() == it.room.height();
    }

    @Override
    public int hashCode() {
      return text.hashCode();
    }
  }

  private final int largest;
  private final boolean wrap;
  private final Memo<Inputs, Block> block = new Memo<>();

  /** Makes a label whose text is as large as fits, up to a size. */
  public Label(int largest, boolean wrap) {
    this.largest = largest;
    this.wrap = wrap;
  }

  /** Returns a text's block. */
  public Block set(Family family, String text, Size room) {
    return block.get(
        new Inputs(family, text, room), () -> Block.fit(family, text, room, largest, wrap));
  }
}
