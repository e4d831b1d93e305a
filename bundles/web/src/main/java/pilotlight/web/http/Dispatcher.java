package pilotlight.web.http;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pilotlight.api.Problem;
import pilotlight.api.RefusedException;
import pilotlight.api.TimeSource;
import pilotlight.foundation.retry.FaultLog;
import pilotlight.foundation.text.Causes;
import pilotlight.foundation.text.Quote;

/**
 * Takes a request past the guard to its route, and the answer back. A failure of the connection is
 * left to the JDK's server, which only then forgets that connection.
 */
final class Dispatcher implements HttpHandler {
  private static final Logger LOG = LoggerFactory.getLogger(Dispatcher.class);

  /** Larger bodies take turns, so that many clients together cannot fill the heap. */
  private static final int SMALL_BODY = 16 * 1024;

  /** Most clients read no answer before they have sent all, and would see only a broken line. */
  private static final int LARGEST_DISCARDED = 32 * 1024 * 1024;

  private final Access access;
  private final Routes routes;
  private final Workers workers;
  private final Answers answers;
  private final Semaphore largeBody = new Semaphore(1, true);
  private final FaultLog faults = new FaultLog(LOG, TimeSource.SYSTEM);

  Dispatcher(Access access, Routes routes, Workers workers) {
    this.access = access;
    this.routes = routes;
    this.workers = workers;
    this.answers = new Answers(workers);
  }

  @Override
  public void handle(HttpExchange exchange) throws IOException {
    try {
      answers.send(exchange, answer(exchange));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the client is too slow, or the server is stopping");
    }
  }

  private Response answer(HttpExchange exchange) throws IOException, InterruptedException {
    String path = Objects.requireNonNullElse(exchange.getRequestURI().getPath(), "");
    try {
      new Guard(access).admit(exchange.getRequestHeaders());
      Route route = route(exchange.getRequestMethod(), path);
      return serve(exchange, route, route.match(path).orElseThrow());
    } catch (HttpError e) {
      e.headers().forEach(exchange.getResponseHeaders()::set);
      return Response.refusal(e.status(), List.of(Problem.of(Causes.of(e))));
    } catch (RefusedException e) {
      return Response.refusal(Status.REFUSED, e.problems());
    } catch (RuntimeException | LinkageError e) {
      faults.failed("The web server failed on " + Quote.of(path) + ": " + e);
      LOG.debug("In detail:", e);
      return Response.refusal(Status.FAILED, List.of(Problem.of("failed. The log says why.")));
    }
  }

  private Route route(String method, String path) throws HttpError {
    List<Route> here = routes.at(path);
    if (here.isEmpty()) {
      throw new HttpError(Status.NOT_FOUND, "there is nothing at " + Quote.of(path) + ".");
    }
    for (Route route : here) {
      if (route.method().equals(method.equals("HEAD") ? "GET" : method)) {
        if (route.changes() && access.readOnly()) {
          throw new HttpError(Status.FORBIDDEN, "pilotlight.web.cfg makes this server read-only.");
        }
        return route;
      }
    }
    String allowed = here.stream().map(Route::method).distinct().collect(Collectors.joining(", "));
    throw new HttpError(
        Status.METHOD_NOT_ALLOWED, "this path takes " + allowed + ".", Map.of("Allow", allowed));
  }

  private Response serve(HttpExchange exchange, Route route, List<String> arguments)
      throws HttpError, RefusedException, IOException, InterruptedException {
    // The server has refused a length that is no number.
    String declared = exchange.getRequestHeaders().getFirst("Content-Length");
    boolean chunked = exchange.getRequestHeaders().containsKey("Transfer-Encoding");
    long length = chunked ? route.bodyLimit() : declared == null ? 0 : Long.parseLong(declared);
    if (length > route.bodyLimit() && length <= LARGEST_DISCARDED) {
      exchange.getRequestBody().transferTo(OutputStream.nullOutputStream());
    }
    requireWithin(route, length);
    int turns = length > SMALL_BODY ? 1 : 0;
    if (turns > 0) {
      largeBody.acquire();
    }
    try {
      InputStream in = exchange.getRequestBody();
      byte[] body = chunked ? in.readNBytes(route.bodyLimit() + 1) : read(in, (int) length);
      requireWithin(route, body.length);
      workers.clientDone();
      return route.handler().handle(new Request(arguments, body));
    } finally {
      largeBody.release(turns);
    }
  }

  /** Unlike {@code readNBytes}, this does not hold the body twice. */
  private static byte[] read(InputStream in, int length) throws IOException {
    byte[] body = new byte[length];
    new DataInputStream(in).readFully(body);
    return body;
  }

  private static void requireWithin(Route route, long length) throws HttpError {
    if (length > route.bodyLimit()) {
      throw new HttpError(
          Status.TOO_LARGE,
          "the request's body is larger than " + route.bodyLimit() / 1024 + " KiB.",
          Map.of("Connection", "close"));
    }
  }
}
