package pilotlight.web.topics;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import pilotlight.api.RefusedException;
import pilotlight.api.TimeSource;
import pilotlight.foundation.json.Json;
import pilotlight.foundation.settings.Syntax;
import pilotlight.foundation.text.Causes;
import pilotlight.foundation.topic.TopicDecoder;
import pilotlight.foundation.topic.TopicTap;
import pilotlight.foundation.topic.Topics;
import pilotlight.web.http.Fields;
import pilotlight.web.http.HttpError;
import pilotlight.web.http.Request;
import pilotlight.web.http.Response;
import pilotlight.web.http.Route;
import pilotlight.web.http.Status;
import pilotlight.web.node.Services;

/**
 * Streams what a filter finds: {@code entries} as they change, and then the {@code end} with its
 * reason. The connection to the broker lasts no longer than the request.
 */
public final class TopicRoutes {
  private static final Duration LONGEST = Duration.ofMinutes(2);
  private static final long MOST_BYTES = 16L * 1024 * 1024;

  /** What a message counts as besides its payload, so that empty ones reach the limit too. */
  private static final int MESSAGE_BYTES = 128;

  private static final Duration ROUND = Duration.ofMillis(300);
  private static final int REQUEST_BYTES = 8 * 1024;

  private final Services services;
  private final TimeSource time;

  /** The number of the newest search. Only that one goes on. */
  private final AtomicInteger newest = new AtomicInteger();

  /** Prepares the route. */
  public TopicRoutes(Services services, TimeSource time) {
    this.services = services;
    this.time = time;
  }

  /** It counts as a change, because it reads more than the panels show. */
  public List<Route> routes() {
    return List.of(Route.change("POST", "/api/topics", REQUEST_BYTES, this::browse));
  }

  private Response browse(Request request) throws HttpError, RefusedException {
    String filter = Topics.filter(Fields.of(request, "filter").get("filter", Syntax.text()));
    TopicTap.Factory taps =
        services
            .taps()
            .orElseThrow(
                () ->
                    new HttpError(
                        Status.UNAVAILABLE, "the node has no broker: see pilotlight.mqtt.cfg."));
    return new Response.Events(
        sink -> {
          int number = newest.incrementAndGet();
          Map<String, Object> end;
          try (TopicTap tap = taps.open(filter)) {
            end = Map.of("failed", false, "reason", relay(tap, number, sink));
          } catch (RefusedException e) {
            end = Map.of("failed", true, "reason", Causes.of(e));
          }
          sink.send("end", Json.text(end));
        });
  }

  /** Returns why it has stopped. An event in each round shows soon when the client has left. */
  private String relay(TopicTap tap, int number, Response.Sink sink)
      throws IOException, InterruptedException, RefusedException {
    Survey survey =
        new Survey(services.decoders().stream().map(TopicDecoder.Factory::newDecoder).toList());
    long began = time.nanos();
    long sentAt = began;
    long bytes = 0;
    Optional<String> end = Optional.empty();
    while (end.isEmpty()) {
      Optional<TopicTap.Message> message = tap.next(ROUND);
      if (message.isPresent()) {
        bytes += MESSAGE_BYTES + message.get().topic().length() + message.get().size();
        survey.take(message.get());
      }
      long now = time.nanos();
      end = limitReached(number, now - began, bytes);
      if (message.isEmpty()
          || end.isPresent()
          || survey.isDue()
          || now - sentAt > ROUND.toNanos()) {
        sink.send("entries", Json.text(survey.changes()));
        sentAt = now;
      }
    }
    return end.get();
  }

  private Optional<String> limitReached(int number, long nanos, long bytes) {
    if (number != newest.get()) {
      return Optional.of("Stopped for a newer search.");
    }
    if (bytes >= MOST_BYTES) {
      return Optional.of("Stopped after " + (MOST_BYTES >> 20) + " MiB. Try a narrower filter.");
    }
    return nanos >= LONGEST.toNanos()
        ? Optional.of("Stopped after " + LONGEST.toMinutes() + " minutes.")
        : Optional.empty();
  }
}
