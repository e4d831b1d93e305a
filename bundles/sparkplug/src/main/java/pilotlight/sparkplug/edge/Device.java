package pilotlight.sparkplug.edge;

import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import pilotlight.api.tag.TagSink;
import pilotlight.foundation.memory.MemoryBudget;
import pilotlight.foundation.store.NoteInput;
import pilotlight.foundation.store.NoteOutput;
import pilotlight.foundation.text.Quote;
import pilotlight.foundation.text.Spelling;
import pilotlight.sparkplug.edge.MetricState.Declaration;
import pilotlight.sparkplug.payload.DataType;
import pilotlight.sparkplug.payload.Metric;
import pilotlight.sparkplug.payload.Payload;
import pilotlight.sparkplug.payload.Template;

/**
 * The metrics of one device, or of the edge node itself, and what its birth says of them. A member
 * of a template is a metric like any other, named by its path. Those that no tag follows are kept
 * too, for screens to come, as long as there is memory.
 */
final class Device {
  /** The heap that a metric takes besides its name: state, alias, number and two map entries. */
  private static final int METRIC_BYTES = 300;

  private interface Visitor {
    void visit(String name, Declaration declaration);
  }

  private final MemoryBudget.Account memory;
  private final NavigableMap<String, MetricState> metrics = new TreeMap<>();
  private final NavigableSet<String> followed = new TreeSet<>();
  private Map<Alias, MetricState> aliases = new HashMap<>();

  /** The aliases that the birth gave to more than one metric. */
  private Set<Alias> shared = new HashSet<>();

  private long charged;
  private boolean born;

  /** Whether every metric of the birth was kept. */
  private boolean complete;

  /** Whether messages were missed since the birth, so that there may have been another. */
  private boolean doubted;

  Device(MemoryBudget.Account memory) {
    this.memory = memory;
  }

  boolean isBorn() {
    return born;
  }

  boolean isFollowed() {
    return !followed.isEmpty();
  }

  /** Only for a device that is followed. */
  TagSink anySink() {
    return Objects.requireNonNull(metrics.get(followed.first())).anySink();
  }

  /** Tells whether the birth was kept whole, so that what it lacks does not exist. */
  boolean isKnownWhole() {
    return born && complete;
  }

  boolean isDoubted() {
    return doubted;
  }

  void doubt() {
    doubted = true;
  }

  Collection<MetricState> metrics() {
    return metrics.values();
  }

  /** Returns the metrics whose names start with an {@linkplain Alias#scope scope}. */
  Collection<MetricState> metricsIn(String scope) {
    return metrics.subMap(scope, scope + Character.MAX_VALUE).values();
  }

  @Nullable MetricState metric(String name) {
    return metrics.get(name);
  }

  /** Returns a metric that a tag is about to follow. */
  MetricState follow(String name) {
    followed.add(name);
    return metrics.computeIfAbsent(name, MetricState::new);
  }

  void unfollow(MetricState metric, TagSink sink) {
    metric.unfollow(sink);
    if (!metric.isFollowed()) {
      followed.remove(metric.name);
      if (metric.declaration == null) {
        metrics.remove(metric.name);
      }
    }
  }

  /** Returns the birth's form of an alias in data, for which a missing number and 0 are one. */
  Alias asDeclared(String scope, @Nullable Long number) {
    Alias given = new Alias(scope, number == null ? 0 : number);
    boolean zero = number == null || number == 0;
    return zero && !aliases.containsKey(given) ? new Alias(scope, null) : given;
  }

  /** Returns the one metric that has this alias. */
  @Nullable MetricState resolve(Alias alias) {
    return shared.contains(alias) ? null : aliases.get(alias);
  }

  boolean isShared(Alias alias) {
    return shared.contains(alias);
  }

  /** Notes a birth's metrics, without their values, in place of the last birth's. */
  void declare(Payload birth) {
    forgetBirth();
    born = true;
    complete = true;
    birth.forEach(metric -> walk("", metric, this::declare));
    if (!complete) {
      birth.forEach(metric -> walk("", metric, this::noteIfShared));
    }
  }

  /** Voids the birth, and drops the metrics that no tag follows. */
  void forgetBirth() {
    born = false;
    doubted = false;
    // A cleared map would keep its table.
    aliases = new HashMap<>();
    shared = new HashSet<>();
    metrics.values().removeIf(metric -> !metric.isFollowed());
    metrics.values().forEach(metric -> metric.declaration = null);
    memory.release(charged);
    charged = 0;
  }

  void reword(String reason, String better) {
    metrics().forEach(metric -> metric.reword(reason, better));
  }

  void reportAbsent(MetricState metric) {
    List<String> names =
        metrics().stream().filter(it -> it.declaration != null).map(it -> it.name).toList();
    metric.bad(
        "the birth message has no metric "
            + Quote.of(metric.name)
            + "."
            + Spelling.didYouMean(metric.name, names));
  }

  /** Writes the birth, without values: the tags keep those. */
  void write(NoteOutput out) throws IOException {
    out.writeBoolean(complete);
    out.writeBoolean(doubted);
    List<MetricState> declared = metrics().stream().filter(it -> it.declaration != null).toList();
    out.writeInt(declared.size());
    for (MetricState metric : declared) {
      Declaration declaration = Objects.requireNonNull(metric.declaration);
      Alias alias = declaration.alias();
      out.writeText(metric.name);
      out.writeInt(declaration.type().code());
      out.writeBoolean(metric.isFollowed() || hasFollowedMembers(metric.name));
      out.writeBoolean(alias != null);
      if (alias != null) {
        out.writeText(alias.scope());
        out.writeText(alias.number() == null ? null : alias.number().toString());
        out.writeBoolean(shared.contains(alias));
      }
      out.writeBoolean(declaration.inLongField());
      out.writeText(declaration.templateRef());
    }
  }

  /** Reads a birth. What tags followed is kept whatever the memory, as they will ask for it. */
  void read(NoteInput in) throws IOException {
    born = true;
    complete = in.readBoolean();
    doubted = in.readBoolean();
    for (int count = in.readInt(); count > 0; count--) {
      String name = in.readText();
      DataType type = DataType.of(in.readInt());
      if (in.readBoolean()) {
        metrics.put(name, new MetricState(name));
      }
      Alias alias = null;
      if (in.readBoolean()) {
        alias = new Alias(in.readText(), in.readOptionalText().map(Long::valueOf).orElse(null));
        if (in.readBoolean()) {
          shared.add(alias);
        }
      }
      declare(
          name, new Declaration(type, alias, in.readBoolean(), in.readOptionalText().orElse(null)));
    }
  }

  private void declare(String name, Declaration declaration) {
    MetricState metric = metrics.get(name);
    if (metric == null) {
      if (!admit(name, declaration)) {
        complete = false;
        return;
      }
      metric = new MetricState(name);
      metrics.put(name, metric);
    }
    if (metric.declaration == null) {
      metric.declaration = declaration;
      Alias alias = declaration.alias();
      if (alias != null && aliases.putIfAbsent(alias, metric) != null) {
        shared.add(alias);
      }
    }
  }

  /** A template whose member a tag follows is always kept, for the sake of its alias. */
  private boolean admit(String name, Declaration declaration) {
    if (name.length() > MetricAddress.LONGEST_NAME) {
      return false;
    }
    boolean isText = declaration.type().code() > DataType.BOOLEAN.code();
    String ref = Objects.requireNonNullElse(declaration.templateRef(), "");
    int text = isText ? MetricState.LONGEST_TEXT_KEPT_FOR_NOBODY : 0;
    int bytes = METRIC_BYTES + 2 * (name.length() + ref.length() + text);
    if (memory.tryAdd(bytes)) {
      charged += bytes;
      return true;
    }
    return hasFollowedMembers(name);
  }

  private boolean hasFollowedMembers(String template) {
    String next = followed.ceiling(template + "/");
    return next != null && next.startsWith(template + "/");
  }

  /** Data for a metric that was not kept must not pass for that of one with the same alias. */
  private void noteIfShared(String name, Declaration declaration) {
    Alias alias = declaration.alias();
    if (alias != null && !metrics.containsKey(name) && aliases.containsKey(alias)) {
      shared.add(alias);
    }
  }

  private static void walk(String scope, Metric metric, Visitor visitor) {
    if (metric.name() == null || (metric.raw() instanceof Template it && it.isDefinition())) {
      return;
    }
    String name = scope + metric.name();
    boolean mayHaveAlias = metric.alias() != null || !isProtocols(name);
    Alias alias = mayHaveAlias ? new Alias(scope, metric.alias()) : null;
    visitor.visit(name, new Declaration(metric.type(), alias, metric.inLongField(), refOf(metric)));
    if (name.length() <= MetricAddress.LONGEST_NAME) {
      String inner = name + "/";
      Template.forEachMember(metric, member -> walk(inner, member, visitor));
    }
  }

  private static @Nullable String refOf(Metric metric) {
    String ref = metric.raw() instanceof Template template ? template.ref() : null;
    return ref == null || ref.length() > MetricAddress.LONGEST_NAME ? null : ref;
  }

  /** These go without aliases as a rule, and do not come in data. */
  private static boolean isProtocols(String name) {
    return name.equals(Sessions.METRIC)
        || name.startsWith("Node Control/")
        || name.startsWith("Device Control/");
  }
}
