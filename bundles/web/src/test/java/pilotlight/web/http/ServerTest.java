package pilotlight.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pilotlight.testkit.Machine;

class ServerTest {
  private static final Duration LONG = Duration.ofSeconds(60);
  private static final Duration SHORT = Duration.ofMillis(300);
  private static final String TOKEN = "correct horse:battery";
  private static final String LOCAL = "Host: localhost\n";
  private static final int LIMIT = 32 * 1024;

  private final int port = Machine.freePort();
  private final AtomicInteger changes = new AtomicInteger();
  private final AtomicInteger endedStreams = new AtomicInteger();
  private final List<Client> clients = new ArrayList<>();
  private Server server;

  @AfterEach
  void stop() throws IOException {
    server.close();
    hangUp();
  }

  @ParameterizedTest
  @CsvSource({
    "localhost, 200, 200",
    "LOCALHOST:9999, 200, 200",
    "127.0.0.1:8080, 200, 200",
    "[::1]:8080, 200, 200",
    "panel.example, 200, 200",
    "192.0.2.7:8080, 403, 200",
    "other.example, 403, 403",
    "localhost.other.example, 403, 403",
    "127.0.0.1.other.example:80, 403, 403",
  })
  void theHostHeaderMustNameThisServer(String host, int open, int withToken) throws IOException {
    String request = "GET /echo/a HTTP/1.1\nHost: " + host + "\nAuthorization: Bearer " + TOKEN;
    start(null, false, LONG);
    assertThat(ask(request + "\n")).startsWith("HTTP/1.1 " + open);
    server.close();
    start(TOKEN, false, LONG);
    assertThat(ask(request + "\n")).startsWith("HTTP/1.1 " + withToken);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", LOCAL + "Host: other.example\n"})
  void aRequestNeedsExactlyOneHost(String hosts) throws IOException {
    start(null, false, LONG);
    assertThat(ask("GET /echo/a HTTP/1.1\n" + hosts)).startsWith("HTTP/1.1 400");
  }

  @ParameterizedTest
  @CsvSource({
    "Origin: http://localhost, 1",
    "Origin: https://localhost, 1",
    "Sec-Fetch-Site: same-origin, 1",
    "Origin: http://localhost:3000, 0",
    "Origin: http://other.example, 0",
    "Origin: null, 0",
    "Sec-Fetch-Site: cross-site, 0",
    "Sec-Fetch-Site: same-site, 0",
  })
  void onlyItsOwnPageChangesAnything(String header, int expected) throws IOException {
    start(null, false, LONG);
    ask("POST /change HTTP/1.1\n" + LOCAL + header + "\n");
    assertThat(changes).hasValue(expected);
  }

  @Test
  void aLinkFromAnotherSiteOpens() throws IOException {
    start(null, false, LONG);
    String link = "Sec-Fetch-Site: cross-site\nSec-Fetch-Dest: document\n";
    assertThat(ask("GET /echo/a HTTP/1.1\n" + LOCAL + link)).startsWith("HTTP/1.1 200");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "Bearer", "Bearer correct", "Bearer " + TOKEN + "x", "Basic !", TOKEN})
  void aWrongTokenIsAskedForAgainAndNeverTold(String given) throws IOException {
    start(TOKEN, false, LONG);
    assertThat(ask("POST /change HTTP/1.1\n" + LOCAL + "Authorization: " + given + "\n"))
        .startsWith("HTTP/1.1 401")
        .containsIgnoringCase("WWW-Authenticate: Basic")
        .doesNotContain("horse");
    assertThat(changes).hasValue(0);
  }

  @Test
  void aBrowserGivesTheTokenAsAnyUsersPassword() throws IOException {
    start(TOKEN, false, LONG);
    String basic = Base64.getEncoder().encodeToString(("anyone:" + TOKEN).getBytes(UTF_8));
    ask("POST /change HTTP/1.1\n" + LOCAL + "Authorization: Basic " + basic + "\n");
    assertThat(changes).hasValue(1);
  }

  @Test
  void aReadOnlyServerAnswersButChangesNothing() throws IOException {
    start(null, true, LONG);
    assertThat(ask("POST /change HTTP/1.1\n" + LOCAL)).contains(" 403 ", "read-only");
    assertThat(ask("GET /echo/a HTTP/1.1\n" + LOCAL)).startsWith("HTTP/1.1 200");
    assertThat(changes).hasValue(0);
  }

  @ParameterizedTest
  @CsvSource({
    "GET /echo/a%20b+c?query, 200, <a b+c>",
    "HEAD /echo/a, 200, text/plain",
    "GET /echo/a/b, 404, there is nothing at",
    "GET /change, 405, Allow: POST",
    "GET /broken, 500, The log says why",
  })
  void eachRequestGetsAFittingAnswer(String line, int status, String part) throws IOException {
    start(null, false, LONG);
    assertThat(ask(line + " HTTP/1.1\n" + LOCAL))
        .startsWith("HTTP/1.1 " + status)
        .contains(part, "default-src 'self'", "nosniff");
  }

  @Test
  void aBodyOverTheLimitIsRefusedHoweverItIsAnnounced() throws IOException {
    start(null, false, LONG);
    String head = "POST /change HTTP/1.1\n" + LOCAL;
    Client announced = connect().send(head + "Content-Length: 99999999999\n\n");
    assertThat(announced.readThrough("KiB")).contains(" 413 ", "larger than 32 KiB");
    Client whole = connect().send(head + "Content-Length: 20000000\n\n" + "x".repeat(20_000_000));
    assertThat(whole.readThrough("KiB")).contains(" 413 ");
    String chunk = "%x\n%s\n0\n\n".formatted(LIMIT + 1, "x".repeat(LIMIT + 1));
    Client chunked = connect().send(head + "Transfer-Encoding: chunked\n\n" + chunk);
    assertThat(chunked.readThrough("KiB")).contains(" 413 ");
    assertThat(changes).hasValue(0);

    Client fitting = connect().send(head + "Content-Length: " + LIMIT + "\n\n" + "x".repeat(LIMIT));
    assertThat(fitting.readThrough("}")).endsWith("{\"ok\":true}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"POST /cha", "POST /change HTTP/1.1\n" + LOCAL + "Content-Length: 20000\n\nhalf"})
  void aClientThatStopsSendingIsCutOff(String beginning) throws IOException {
    start(null, false, SHORT);
    assertThat(connect().send(beginning).readToEnd()).isEmpty();
    assertThat(changes).hasValue(0);
  }

  @Test
  void aViewerThatStopsReadingIsCutOff() throws IOException {
    start(null, false, SHORT);
    connect().send("GET /flood HTTP/1.1\n" + LOCAL + "\n");
    await().atMost(LONG).until(() -> endedStreams.get() == 1);
  }

  @Test
  void theNinthViewerIsToldWhyAndOtherRequestsGoOn() throws IOException {
    start(null, false, LONG);
    for (int viewer = 0; viewer < 8; viewer++) {
      assertThat(view()).contains("text/event-stream", "event: hello\ndata: there");
    }
    assertThat(ask("GET /quiet HTTP/1.1\n" + LOCAL)).contains(" 503 ", "8 live views");
    assertThat(ask("GET /echo/a HTTP/1.1\n" + LOCAL)).startsWith("HTTP/1.1 200");
  }

  @Test
  void connectionsAreBoundedAndThoseThatBreakFreeTheirPlace() throws IOException {
    start(null, false, LONG);
    for (int count = 0; count < 64; count++) {
      connect().send("GET /echo/a HTTP/1.1\n" + LOCAL + "\n").readThrough("<a>");
    }
    assertThat(connect().readToEnd()).isEmpty();

    for (Client client : clients.subList(0, 64)) {
      client.send("POST /change HTTP/1.1\n" + LOCAL + "Content-Length: 9\n\nhalf");
    }
    hangUp();
    for (int count = 0; count < 64; count++) {
      await()
          .atMost(LONG)
          .pollDelay(Duration.ZERO)
          .ignoreExceptions()
          .until(
              () -> connect().send("GET /echo/a HTTP/1.1\n" + LOCAL + "\n").readThrough("<a>"),
              answer -> answer.endsWith("<a>"));
    }
    assertThat(changes).hasValue(0);
  }

  @Test
  void stoppingEndsViewersAndThreadsAndFreesThePort() throws IOException {
    start(null, false, LONG);
    view();
    server.close();

    assertThat(endedStreams).hasValue(1);
    await()
        .atMost(LONG)
        .untilAsserted(
            () ->
                assertThat(Thread.getAllStackTraces().keySet())
                    .noneMatch(t -> t.getName().matches("pilotlight-web-.*|HTTP-Dispatcher")));
    start(null, false, LONG);
    assertThat(view()).contains("hello");
  }

  private void start(String token, boolean readOnly, Duration patience) throws IOException {
    InetSocketAddress address = new InetSocketAddress(InetAddress.getLoopbackAddress(), port);
    Access access =
        new Access(address, Optional.ofNullable(token), Set.of("panel.example"), readOnly);
    List<Route> routes =
        List.of(
            Route.get("/echo/*", request -> Response.text("<" + request.argument(0) + ">")),
            Route.get("/broken", request -> Response.text(request.argument(0))),
            Route.get("/quiet", request -> new Response.Events(sink -> stream(sink, false))),
            Route.get("/flood", request -> new Response.Events(sink -> stream(sink, true))),
            Route.change("POST", "/change", LIMIT, request -> change()));
    server = new Server(access, new Routes(routes, List::of), patience);
  }

  private Response change() {
    changes.incrementAndGet();
    return Response.done();
  }

  private void stream(Response.Sink sink, boolean flood) throws IOException, InterruptedException {
    try {
      sink.send("hello", "there");
      while (flood) {
        sink.send("noise", "x".repeat(10_000));
      }
      new CountDownLatch(1).await();
    } finally {
      endedStreams.incrementAndGet();
    }
  }

  private String view() throws IOException {
    return connect().send("GET /quiet HTTP/1.1\n" + LOCAL + "\n").readThrough("there");
  }

  private String ask(String head) throws IOException {
    return connect().send(head + "Connection: close\n\n").readToEnd();
  }

  private Client connect() throws IOException {
    Client client = new Client(port);
    clients.add(client);
    return client;
  }

  private void hangUp() throws IOException {
    for (Client client : clients) {
      client.close();
    }
    clients.clear();
  }
}
