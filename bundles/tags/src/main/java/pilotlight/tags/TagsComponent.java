package pilotlight.tags;

import static org.osgi.service.component.annotations.ReferenceCardinality.MULTIPLE;
import static org.osgi.service.component.annotations.ReferenceCardinality.OPTIONAL;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;

import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import pilotlight.api.TimeSource;
import pilotlight.api.broker.Broker;
import pilotlight.api.tag.Reading;
import pilotlight.api.tag.TagDefinition;
import pilotlight.api.tag.TagSet;
import pilotlight.api.tag.TagSource;
import pilotlight.api.tag.Tags;
import pilotlight.foundation.retry.Routine;
import pilotlight.foundation.store.Folders;
import pilotlight.foundation.store.Handover;
import pilotlight.tags.system.Host;
import pilotlight.tags.system.SystemTags;
import pilotlight.tags.table.TagTable;

/** Offers the tag table as a service, and gives it the sources that come and go. */
@Component(immediate = true)
public final class TagsComponent implements Tags {
  private static final String NOTE = "tags";

  /** A round looks at every tag, so tags that fall due close together share one. */
  private static final Duration SHORTEST_WAIT = Duration.ofMillis(20);

  private static final Duration UNTIL_WOKEN = Duration.ofDays(1);

  private final Routine ticker = new Routine("tags", this::tick);
  private final TagTable table = new TagTable(TimeSource.SYSTEM, ticker::wake);
  private final SystemTags system;
  private final Handover handover;

  @Reference(cardinality = OPTIONAL)
  private volatile @Nullable Broker broker;

  /** Starts from the predecessor's values, if there was one. */
  @Activate
  public TagsComponent(BundleContext context) {
    handover = Handover.of(context);
    handover.take(NOTE).ifPresent(table::takeOver);
    system =
        new SystemTags(
            new Host(Path.of("/"), Folders.of(context).state()),
            TimeSource.SYSTEM,
            ZoneId.systemDefault(),
            () -> Optional.ofNullable(broker).map(Broker::connection));
  }

  @Activate
  void activate() {
    table.addSource(SystemTags.SOURCE, system);
    ticker.start();
  }

  @Deactivate
  void deactivate() {
    handover.leave(NOTE, table.handOver());
    ticker.close();
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC, target = "(" + TagSource.KIND + "=*)")
  void addSource(TagSource source, Map<String, Object> properties) {
    table.addSource(String.valueOf(properties.get(TagSource.KIND)), source);
  }

  void removeSource(TagSource source, Map<String, Object> properties) {
    table.removeSource(String.valueOf(properties.get(TagSource.KIND)), source);
  }

  @Override
  public TagSet bind(String owner, List<TagDefinition> definitions, Runnable changed) {
    return table.bind(owner, definitions, changed);
  }

  @Override
  public void set(String name, byte[] payload, boolean retained) {
    table.set(name, payload, retained);
  }

  @Override
  public void cutOff(String reason) {
    table.cutOff(reason);
  }

  @Override
  public Reading tryPayload(TagDefinition definition, byte[] payload) {
    return table.tryPayload(definition, payload);
  }

  @Override
  public Map<String, Map<String, Reading>> snapshot() {
    return table.snapshot();
  }

  private Duration tick() {
    return Stream.of(system.tick(), table.tick())
        .flatMap(Optional::stream)
        .min(Comparator.naturalOrder())
        .map(wait -> wait.compareTo(SHORTEST_WAIT) < 0 ? SHORTEST_WAIT : wait)
        .orElse(UNTIL_WOKEN);
  }
}
