package pilotlight.sparkplug;

import org.osgi.service.component.annotations.Component;
import pilotlight.foundation.topic.TopicDecoder;
import pilotlight.sparkplug.edge.MetricDecoder;

/** Lets the editor's topic browser read Sparkplug. */
@Component
public final class DecoderComponent implements TopicDecoder.Factory {
  @Override
  public TopicDecoder start() {
    return new MetricDecoder();
  }
}
