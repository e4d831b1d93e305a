package pilotlight.sparkplug;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletionStage;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import pilotlight.api.RefusedException;
import pilotlight.api.Registration;
import pilotlight.api.TimeSource;
import pilotlight.api.broker.Broker;
import pilotlight.api.tag.TagAddress;
import pilotlight.api.tag.TagSink;
import pilotlight.api.tag.TagSource;
import pilotlight.api.tag.TagWrite;
import pilotlight.foundation.memory.MemoryBudget;
import pilotlight.foundation.retry.Routine;
import pilotlight.foundation.store.Handover;
import pilotlight.foundation.topic.TopicDecoder;
import pilotlight.sparkplug.edge.MetricDecoder;
import pilotlight.sparkplug.edge.RebirthPolicy;
import pilotlight.sparkplug.edge.SparkplugSource;

/** Offers the source while there is a broker. Births carry over a swap of either bundle. */
@Component(
    immediate = true,
    property = TagSource.KIND + "=" + SparkplugSource.NAME,
    configurationPid = SparkplugSchema.PID)
public final class SparkplugComponent implements TagSource, TopicDecoder.Factory {
  private static final String NOTE = "sparkplug";

  private final Routine routine = new Routine("sparkplug", this::tick);
  private final SparkplugSource source;
  private final Handover handover;
  private volatile RebirthPolicy rebirths;

  /** Starts from the predecessor's births, if there was one. */
  @Activate
  public SparkplugComponent(
      BundleContext context, @Reference(policyOption = ReferencePolicyOption.GREEDY) Broker broker)
      throws RefusedException {
    rebirths = new SparkplugSchema().read(Map.of());
    source =
        new SparkplugSource(
            broker, TimeSource.SYSTEM, new Random(), MemoryBudget.NODE, routine::wake);
    handover = Handover.of(context);
    handover.take(NOTE).ifPresent(source::takeOver);
  }

  @Activate
  void start(Map<String, Object> properties) {
    configure(properties);
    routine.start();
  }

  @Modified
  void configure(Map<String, Object> properties) {
    Map<String, Object> settings = new HashMap<>(properties);
    settings.remove(TagSource.KIND);
    new SparkplugSchema().readOrLog(settings).ifPresent(read -> rebirths = read);
    routine.wake();
  }

  @Deactivate
  void stop() {
    routine.close();
    handover.leave(NOTE, source.handOver());
  }

  @Override
  public Registration follow(Map<String, String> parameters, TagSink sink) throws RefusedException {
    return source.follow(parameters, sink);
  }

  @Override
  public CompletionStage<Void> write(Map<String, String> parameters, TagWrite write) {
    return source.write(parameters, write);
  }

  @Override
  public TopicDecoder newDecoder() {
    return new MetricDecoder();
  }

  @Override
  public Optional<TopicDecoder.Listening> listenTo(TagAddress address) throws RefusedException {
    return SparkplugSource.listenTo(address);
  }

  private Duration tick() {
    return source.tick(rebirths);
  }
}
