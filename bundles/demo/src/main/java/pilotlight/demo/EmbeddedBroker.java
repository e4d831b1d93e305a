package pilotlight.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.moquette.BrokerConstants;
import io.moquette.broker.Server;
import io.moquette.broker.config.IConfig;
import io.moquette.broker.config.MemoryConfig;
import io.moquette.interception.AbstractInterceptHandler;
import io.moquette.interception.messages.InterceptPublishMessage;
import io.netty.buffer.Unpooled;
import io.netty.handler.codec.mqtt.MqttMessageBuilders;
import io.netty.handler.codec.mqtt.MqttQoS;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.List;
import java.util.Properties;
import java.util.function.BiConsumer;
import org.slf4j.LoggerFactory;

/**
 * Moquette on loopback. It lets everyone in, and keeps nothing on the disk. It is no broker for a
 * plant: while more than 64 KiB are on their way to a client, it drops that client's other packets.
 */
final class EmbeddedBroker implements AutoCloseable {
  private static final int LARGEST_MESSAGE = 4 * 1024 * 1024;

  /** Longer payloads are no orders to the plant, and are not worth decoding. */
  private static final int LONGEST_ORDER = 64;

  private final Server server = new Server();

  /**
   * Starts listening.
   *
   * @param overheard is given the topic and text of each short message that a client publishes
   */
  EmbeddedBroker(int port, BiConsumer<String, String> overheard) throws IOException {
    // Moquette leaves its threads running when it cannot bind.
    try (ServerSocket trial = new ServerSocket()) {
      trial.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
    }
    server.startServer(new MemoryConfig(settings(port)), List.of(new Ear(overheard)));
  }

  private static Properties settings(int port) {
    Properties settings = new Properties();
    settings.setProperty(
        IConfig.HOST_PROPERTY_NAME, InetAddress.getLoopbackAddress().getHostAddress());
    settings.setProperty(IConfig.PORT_PROPERTY_NAME, Integer.toString(port));
    // Left on, Moquette reports each start to its makers.
    settings.setProperty(IConfig.ENABLE_TELEMETRY_NAME, "false");
    settings.setProperty(IConfig.PERSISTENCE_ENABLED_PROPERTY_NAME, "false");
    settings.setProperty(IConfig.ALLOW_ANONYMOUS_PROPERTY_NAME, "true");
    settings.setProperty(IConfig.BUFFER_FLUSH_MS_PROPERTY_NAME, "0");
    settings.setProperty(IConfig.NETTY_MAX_BYTES_PROPERTY_NAME, Integer.toString(LARGEST_MESSAGE));
    // mosquitto_pub sends an empty client id.
    settings.setProperty(BrokerConstants.ALLOW_ZERO_BYTE_CLIENT_ID_PROPERTY_NAME, "true");
    return settings;
  }

  /** Publishes at QoS 0, not retained. */
  void publish(String topic, String payload) {
    server.internalPublish(
        MqttMessageBuilders.publish()
            .topicName(topic)
            .qos(MqttQoS.AT_MOST_ONCE)
            .payload(Unpooled.wrappedBuffer(payload.getBytes(UTF_8)))
            .build(),
        "plant");
  }

  @Override
  public void close() {
    server.stopServer();
  }

  private static final class Ear extends AbstractInterceptHandler {
    private final BiConsumer<String, String> overheard;

    Ear(BiConsumer<String, String> overheard) {
      this.overheard = overheard;
    }

    @Override
    public String getID() {
      return "plant";
    }

    @Override
    public Class<?>[] getInterceptedMessageTypes() {
      return new Class<?>[] {InterceptPublishMessage.class};
    }

    @Override
    public void onPublish(InterceptPublishMessage message) {
      try {
        if (message.getPayload().readableBytes() <= LONGEST_ORDER) {
          overheard.accept(message.getTopicName(), message.getPayload().toString(UTF_8));
        }
      } finally {
        super.onPublish(message); // Releases the payload.
      }
    }

    @Override
    public void onSessionLoopError(Throwable error) {
      LoggerFactory.getLogger(EmbeddedBroker.class).error("The demo's broker failed.", error);
    }
  }
}
