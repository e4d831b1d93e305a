package pilotlight.mqtt.session;

import java.io.EOFException;
import java.net.ProtocolException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.time.Instant;
import java.util.Locale;
import javax.net.ssl.SSLHandshakeException;
import org.eclipse.paho.client.mqttv3.MqttException;
import pilotlight.api.RefusedException;
import pilotlight.foundation.text.Causes;
import pilotlight.foundation.text.Durations;
import pilotlight.foundation.text.Quote;
import pilotlight.mqtt.session.Disconnect.Kind;
import pilotlight.mqtt.settings.BrokerAccess;
import pilotlight.mqtt.settings.Endpoint;
import pilotlight.mqtt.tls.TlsFailure;

/**
 * Puts the end of a connection into words: the cause, and the cure where there is one.
 *
 * @param isLocal whether the broker is on this machine
 */
record Diagnosis(Endpoint endpoint, BrokerAccess access, boolean isLocal) {
  /** How far the connection had come. */
  enum Stage {
    DIALLING,
    /** Of TLS or a WebSocket. */
    HANDSHAKE,
    /** CONNECT is sent, and not answered. */
    CONNECT,
    UP
  }

  Disconnect of(Throwable failure, Stage stage) {
    if (failure instanceof MqttException paho) {
      return paho.getCause() == null
          ? Disconnect.because(ofCode(paho))
          : of(paho.getCause(), stage);
    }
    if (failure instanceof RefusedException || failure instanceof ProtocolException) {
      return Disconnect.because(Causes.of(failure));
    }
    return switch (stage) {
      case DIALLING ->
          failure instanceof SocketTimeoutException
              ? noAnswer(stage)
              : new Disconnect(unreachable(failure), Kind.UNREACHABLE);
      case HANDSHAKE -> Disconnect.because(turnedAway(failure));
      case CONNECT ->
          new Disconnect(turnedAway(failure), isAlert(failure) ? Kind.OTHER : Kind.TURNED_AWAY);
      case UP ->
          new Disconnect(
              failure instanceof EOFException
                  ? "the broker closed the connection."
                  : "the connection broke: " + inWords(failure) + ".",
              Kind.DROPPED);
    };
  }

  Disconnect noAnswer(Stage stage) {
    String silence = "no answer within " + Durations.format(Session.CONNECT_TIMEOUT);
    if (stage != Stage.DIALLING) {
      return Disconnect.because(
          silence
              + ", though the connection was accepted. Check that the broker is not overloaded, and that url has its port and scheme.");
    }
    String cure =
        isLocal
            ? "Check that the broker and this machine are not overloaded."
            : "Check url, the network and any firewall.";
    return new Disconnect(silence + ". " + cure, Kind.UNREACHABLE);
  }

  /** In TLS 1.3, the refusal of a client certificate comes after the handshake. */
  private static boolean isAlert(Throwable failure) {
    return failure instanceof SSLHandshakeException;
  }

  private String unreachable(Throwable failure) {
    if (failure instanceof UnknownHostException) {
      return "the host name is unknown. Check url and the name service.";
    }
    return inWords(failure) + ". Check that the broker runs, and its address in url.";
  }

  private String turnedAway(Throwable failure) {
    return endpoint.isSecure()
        ? new TlsFailure(access.tls(), endpoint.host(), endpoint.port(), Instant.now())
            .explain(failure)
        : "the server accepted the connection and closed it without an answer. Check that url has"
            + " the right scheme for this port.";
  }

  private String ofCode(MqttException failure) {
    return switch (failure.getReasonCode()) {
      case MqttException.REASON_CODE_INVALID_PROTOCOL_VERSION ->
          "the broker does not speak MQTT 3.1.1. Allow that version there.";
      case MqttException.REASON_CODE_INVALID_CLIENT_ID ->
          "the broker refused the client id " + Quote.of(access.clientId()) + ". Set client.id.";
      case MqttException.REASON_CODE_BROKER_UNAVAILABLE -> "the broker says it is unavailable.";
      case MqttException.REASON_CODE_FAILED_AUTHENTICATION,
          MqttException.REASON_CODE_NOT_AUTHORIZED ->
          access.username() == null
              ? "the broker wants a login. Set username and password."
              : "the broker refused the user name or password. Check username and password.";
      case MqttException.REASON_CODE_CLIENT_TIMEOUT, MqttException.REASON_CODE_WRITE_TIMEOUT ->
          "the broker has gone silent. Check the network.";
      default -> inWords(failure) + ".";
    };
  }

  private static String inWords(Throwable failure) {
    return Quote.printable(Causes.of(failure)).toLowerCase(Locale.ROOT);
  }
}
