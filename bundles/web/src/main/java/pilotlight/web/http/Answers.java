package pilotlight.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import pilotlight.api.Problem;

/** Writes responses. */
final class Answers {
  private static final int MOST_STREAMS = 8;

  /** The JDK's server keeps a buffer of twice the largest write for each connection. */
  private static final int LARGEST_WRITE = 4096;

  private static final long NO_BODY = -1;
  private static final long CHUNKED = 0;

  private static final Map<String, String> ALWAYS =
      Map.of(
          "Cache-Control", "no-store",
          "Content-Security-Policy",
              "default-src 'self'; img-src 'self' data:; base-uri 'none'; frame-ancestors 'none'",
          "Cross-Origin-Resource-Policy", "same-origin",
          "X-Content-Type-Options", "nosniff");

  private final Workers workers;
  private final Semaphore streams = new Semaphore(MOST_STREAMS);

  Answers(Workers workers) {
    this.workers = workers;
  }

  void send(HttpExchange exchange, Response response) throws IOException, InterruptedException {
    if (response instanceof Response.Whole whole) {
      long length = whole.body().length == 0 ? NO_BODY : whole.body().length;
      if (start(exchange, whole.status(), whole.type(), length)) {
        write(exchange.getResponseBody(), whole.body());
      }
      // Unlike the exchange's own close, this tells the server of a failure.
      exchange.getResponseBody().close();
    } else if (streams.tryAcquire()) {
      try {
        stream(exchange, ((Response.Events) response).source());
      } finally {
        streams.release();
      }
    } else {
      String message = MOST_STREAMS + " live views are open already. Close one.";
      send(exchange, Response.refusal(Status.UNAVAILABLE, List.of(Problem.of(message))));
    }
  }

  private void stream(HttpExchange exchange, Response.Source source)
      throws IOException, InterruptedException {
    exchange.getResponseHeaders().set("X-Accel-Buffering", "no");
    if (start(exchange, Status.OK, "text/event-stream", CHUNKED)) {
      source.run(
          (event, data) -> {
            workers.awaitClient();
            String text = "event: " + event + "\ndata: " + data + "\n\n";
            write(exchange.getResponseBody(), text.getBytes(UTF_8));
            workers.clientDone();
          });
    }
    workers.awaitClient();
    exchange.getResponseBody().close();
  }

  /** Sends the head, and tells whether a body is to follow. */
  private boolean start(HttpExchange exchange, Status status, String type, long length)
      throws IOException {
    workers.awaitClient();
    boolean body = length != NO_BODY && !exchange.getRequestMethod().equals("HEAD");
    ALWAYS.forEach(exchange.getResponseHeaders()::set);
    exchange.getResponseHeaders().set("Content-Type", type);
    exchange.sendResponseHeaders(status.code, body ? length : NO_BODY);
    return body;
  }

  private static void write(OutputStream out, byte[] bytes) throws IOException {
    for (int at = 0; at < bytes.length; at += LARGEST_WRITE) {
      out.write(bytes, at, Math.min(LARGEST_WRITE, bytes.length - at));
    }
    out.flush();
  }
}
