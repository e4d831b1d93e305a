package pilotlight.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pilotlight.api.Problem;
import pilotlight.foundation.json.Json;

/** What a route answers. */
public sealed interface Response {
  /** An answer of known length. */
  record Whole(Status status, String type, byte[] body) implements Response {}

  /** Server-sent events. The answer ends when {@code source} returns. */
  record Events(Source source) implements Response {}

  /** Produces events, on the request's thread. */
  interface Source {
    void run(Sink sink) throws IOException, InterruptedException;
  }

  /** Takes events. It fails once the client has left, or has stopped reading. */
  interface Sink {
    /** Sends one event, whose data is one line. */
    void send(String event, String data) throws IOException;
  }

  static Response json(Status status, Object value) {
    return new Whole(status, "application/json", Json.bytes(value));
  }

  static Response json(Object value) {
    return json(Status.OK, value);
  }

  static Response done() {
    return json(Map.of("ok", true));
  }

  static Response text(String text) {
    return new Whole(Status.OK, "text/plain; charset=utf-8", text.getBytes(UTF_8));
  }

  static Response png(byte[] png) {
    return new Whole(Status.OK, "image/png", png);
  }

  /** Returns the answer to a request that changed nothing, shaped like a reply over MQTT. */
  static Response refusal(Status status, List<Problem> problems) {
    Map<String, Object> body = new LinkedHashMap<>();
    body.put("ok", false);
    body.put("error", problems.get(0).message());
    body.put("problems", describe(problems));
    return json(status, body);
  }

  /** Returns problems as JSON holds them. */
  static List<Map<String, ?>> describe(List<Problem> problems) {
    return problems.stream()
        .<Map<String, ?>>map(
            p -> Map.of("message", p.message(), "line", p.line(), "column", p.column()))
        .toList();
  }
}
