package pilotlight.web.node;

import java.util.List;
import java.util.Optional;
import pilotlight.api.broker.Broker;
import pilotlight.api.display.GlassCatalog;
import pilotlight.api.health.NodeHealth;
import pilotlight.api.panel.Assets;
import pilotlight.api.panel.Panel;
import pilotlight.api.simulation.SimulatedPanel;
import pilotlight.api.tag.Tags;
import pilotlight.api.widget.WidgetType;
import pilotlight.foundation.keypad.SimulatedLines;
import pilotlight.foundation.tag.TagTrial;
import pilotlight.foundation.topic.TopicDecoder;
import pilotlight.foundation.topic.TopicTap;

/** The other bundles' services at this moment. Ask each time: any may leave. Thread-safe. */
public interface Services {
  List<Panel> panels();

  List<SimulatedPanel> simulated();

  List<SimulatedLines> simulatedLines();

  Optional<NodeHealth> health();

  Optional<Tags> tags();

  Optional<TagTrial.Factory> trials();

  Optional<Assets> assets();

  Optional<Broker> broker();

  Optional<TopicTap.Factory> taps();

  List<TopicDecoder.Factory> decoders();

  List<GlassCatalog> catalogs();

  List<WidgetType> widgetTypes();
}
