package pilotlight.mqtt.bridge;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pilotlight.api.panel.Origin;

/**
 * Who has set what, so that the strongest wins: the node's own name, then its groups in their
 * order. Panels and assets keep the node's and the groups' content apart themselves, so for them
 * only groups compete here. Thread-safe.
 */
final class Claims {
  private static final int MOST_SUBJECTS = 4096;

  /** A thing that can be set. */
  record Subject(String verb, String name, Origin origin) {
    static Subject of(Request request) {
      Origin origin = request.verb().equals("tag") ? Origin.NODE : request.origin();
      return new Subject(request.verb(), request.argument(), origin);
    }
  }

  /** In order of use, so that the one to forget is first. */
  private final Map<Subject, Set<String>> claimants = new LinkedHashMap<>(16, 0.75f, true);

  private List<String> ranking = List.of();

  /** Takes the names, strongest first. Returns what only names that are gone had set. */
  synchronized List<Subject> rank(List<String> names) {
    ranking = names;
    claimants.values().forEach(each -> each.retainAll(names));
    List<Subject> orphans =
        claimants.entrySet().stream()
            .filter(entry -> entry.getValue().isEmpty())
            .map(Map.Entry::getKey)
            .toList();
    orphans.forEach(claimants::remove);
    return orphans;
  }

  /** Notes a claim, and tells whether it is new. */
  synchronized boolean add(Subject subject, String name) {
    if (claimants.size() >= MOST_SUBJECTS && !claimants.containsKey(subject)) {
      claimants.remove(claimants.keySet().iterator().next());
    }
    return claimants.computeIfAbsent(subject, none -> new HashSet<>()).add(name);
  }

  /** Drops a claim. Returns the weaker names that have set the same thing. */
  synchronized List<String> remove(Subject subject, String name) {
    Set<String> others = claimants.getOrDefault(subject, new HashSet<>());
    others.remove(name);
    if (others.isEmpty()) {
      claimants.remove(subject);
    }
    return ranking.stream().skip(ranking.indexOf(name) + 1L).filter(others::contains).toList();
  }

  /** Tells whether others have set the thing and this name has not. */
  synchronized boolean belongsToOthers(Subject subject, String name) {
    return !claimants.getOrDefault(subject, Set.of(name)).contains(name);
  }

  synchronized boolean isOutranked(Subject subject, String name) {
    Set<String> all = claimants.getOrDefault(subject, Set.of());
    for (String stronger : ranking) {
      if (stronger.equals(name)) {
        break;
      }
      if (all.contains(stronger)) {
        return true;
      }
    }
    return false;
  }
}
