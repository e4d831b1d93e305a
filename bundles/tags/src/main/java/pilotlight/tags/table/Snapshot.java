package pilotlight.tags.table;

import java.util.Arrays;
import java.util.Map;
import pilotlight.api.tag.Reading;
import pilotlight.api.tag.Readings;

/** One owner's readings at one moment. Immutable; in chunks, so that a change copies little. */
final class Snapshot implements Readings {
  private static final int CHUNK = 32;

  private final Map<String, Integer> indexes;
  private final Reading[][] chunks;

  private Snapshot(Map<String, Integer> indexes, Reading[][] chunks) {
    this.indexes = indexes;
    this.chunks = chunks;
  }

  /** Returns unseen readings for some names, which are numbered from 0. */
  static Snapshot unseen(Map<String, Integer> indexes) {
    Reading[] chunk = new Reading[Math.min(CHUNK, indexes.size())];
    Arrays.fill(chunk, Reading.UNSEEN);
    Reading[][] chunks = new Reading[(indexes.size() + CHUNK - 1) / CHUNK][];
    Arrays.fill(chunks, chunk);
    return new Snapshot(indexes, chunks);
  }

  @Override
  public Reading read(String name) {
    Integer index = indexes.get(name);
    return index == null ? Reading.UNSEEN : at(index);
  }

  Reading at(int index) {
    return chunks[index / CHUNK][index % CHUNK];
  }

  Snapshot with(int index, Reading reading) {
    // Not clone(), for which the quick compiler calls into the JVM.
    Reading[][] next = new Reading[chunks.length][];
    System.arraycopy(chunks, 0, next, 0, next.length);
    Reading[] chunk = chunks[index / CHUNK];
    next[index / CHUNK] = new Reading[chunk.length];
    System.arraycopy(chunk, 0, next[index / CHUNK], 0, chunk.length);
    next[index / CHUNK][index % CHUNK] = reading;
    return new Snapshot(indexes, next);
  }
}
