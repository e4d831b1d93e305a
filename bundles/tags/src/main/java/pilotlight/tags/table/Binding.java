package pilotlight.tags.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import pilotlight.api.tag.Reading;
import pilotlight.api.tag.Readings;
import pilotlight.api.tag.TagDefinition;
import pilotlight.api.tag.TagSet;
import pilotlight.foundation.tag.Formula;
import pilotlight.foundation.tag.TagRules;

/** The tags of one owner. They change together under the feeds' lock, and are read without. */
final class Binding implements TagSet {
  final String owner;
  final Runnable changed;

  /** Each after those that it depends on. */
  final List<Tag> tags = new ArrayList<>();

  private final Consumer<Binding> closer;
  private final Map<String, Integer> indexes = new HashMap<>();
  private final Map<Integer, List<Integer>> dependents = new HashMap<>();
  private final BitSet outdated = new BitSet();
  private int derivedWork;
  private volatile Snapshot readings;

  /** Starts with no tags, for definitions that are in order. */
  Binding(String owner, List<TagDefinition> sorted, Runnable changed, Consumer<Binding> closer) {
    this.owner = owner;
    this.changed = changed;
    this.closer = closer;
    for (TagDefinition definition : sorted) {
      int index = indexes.size();
      TagRules rules = TagRules.of(definition);
      Formula formula = rules.formula();
      derivedWork += (formula == null ? 0 : formula.size()) + rules.inputs().size();
      for (String name : rules.inputs()) {
        Integer input = indexes.get(name);
        if (input != null) {
          dependents.computeIfAbsent(input, none -> new ArrayList<>()).add(index);
        }
      }
      indexes.put(definition.name(), index);
    }
    readings = Snapshot.unseen(indexes);
  }

  @Override
  public Reading read(String name) {
    return readings.read(name);
  }

  @Override
  public Readings snapshot() {
    return readings;
  }

  @Override
  public void close() {
    closer.accept(this);
  }

  /** Returns a measure of the time that all tags take which depend on others. */
  int derivedWork() {
    return derivedWork;
  }

  Reading at(int index) {
    return readings.at(index);
  }

  Map<String, Reading> byName() {
    Snapshot now = readings;
    Map<String, Reading> all = new TreeMap<>();
    indexes.forEach((name, index) -> all.put(name, now.at(index)));
    return all;
  }

  /** Notes that a tag has to be worked out anew. Tells whether it is the first such. */
  boolean outdate(Tag tag) {
    boolean first = outdated.isEmpty();
    outdated.set(tag.index);
    return first;
  }

  /**
   * Works out the outdated tags and all that depend on them, and shows the result at once.
   *
   * @param each gets each of them afterwards
   * @return whether any reading has changed
   */
  boolean settle(long now, Consumer<Tag> each) {
    Snapshot before = readings;
    Snapshot next = before;
    for (int i = outdated.nextSetBit(0); i >= 0; i = outdated.nextSetBit(i + 1)) {
      Reading reading = tags.get(i).compute(now, next);
      // The texts mostly differ, and are cheaper to compare than the records.
      if (!reading.text().equals(next.at(i).text()) || !reading.equals(next.at(i))) {
        next = next.with(i, reading);
        if (!dependents.isEmpty()) {
          dependents.getOrDefault(i, List.of()).forEach(outdated::set);
        }
      }
    }
    readings = next;
    for (int i = outdated.nextSetBit(0); i >= 0; i = outdated.nextSetBit(i + 1)) {
      each.accept(tags.get(i));
    }
    outdated.clear();
    return !next.equals(before);
  }
}
