package pilotlight.web.http;

import java.util.Map;
import java.util.Optional;

/** Ends a request with a status other than success. Its message is fit to show to the user. */
public final class HttpError extends Exception {
  private final Status status;
  private final Map<String, String> headers;

  public HttpError(Status status, String message) {
    this(status, message, Map.of());
  }

  HttpError(Status status, String message, Map<String, String> headers) {
    super(message);
    this.status = status;
    this.headers = headers;
  }

  /** Returns a service, or refuses the request for lack of the bundle that offers it. */
  public static <T> T require(Optional<T> service, String bundle) throws HttpError {
    return service.orElseThrow(
        () -> new HttpError(Status.UNAVAILABLE, "the " + bundle + " bundle is not running."));
  }

  Status status() {
    return status;
  }

  Map<String, String> headers() {
    return headers;
  }
}
