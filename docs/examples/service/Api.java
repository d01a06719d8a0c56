package service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import dev.rainflow.RainflowCount;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.DoubleBinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns requests into calls, and results into JSON. Numbers go by %s, which has no locale. */
final class Api implements HttpHandler {
  private static final System.Logger LOG = System.getLogger(Api.class.getName());

  /** Such a name needs no escape in a path or in JSON, and no file system takes two for one. */
  private static final Pattern PATH = Pattern.compile("/sensors/([a-z0-9_-]{1,64})");

  private final Sensors sensors;

  Api(Sensors sensors) {
    this.sensors = sensors;
  }

  @Override
  public void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      try {
        reply(exchange, 200, answer(exchange));
      } catch (Refusal refusal) {
        reply(exchange, refusal.status, "{\"error\": \"" + refusal.getMessage() + "\"}\n");
      } catch (RuntimeException e) {
        // The server would close the connection without a word.
        LOG.log(System.Logger.Level.ERROR, "a request failed", e);
        reply(exchange, 500, "{\"error\": \"the request failed, as the log says\"}\n");
      }
    }
  }

  private String answer(HttpExchange exchange) throws Refusal, IOException {
    Matcher path = PATH.matcher(requireNonNullElse(exchange.getRequestURI().getRawPath(), ""));
    if (!path.matches()) {
      throw new Refusal(404, "the path is /sensors/NAME, with 1 to 64 of a-z, 0-9, _ and -");
    }
    String name = path.group(1);
    return switch (exchange.getRequestMethod()) {
      case "GET" -> loads(name, sensors.get(name));
      case "POST" -> add(name, readBlock(exchange));
      default -> {
        exchange.getResponseHeaders().set("Allow", "GET, POST");
        throw new Refusal(405, "the methods are GET and POST");
      }
    };
  }

  private static Block readBlock(HttpExchange exchange) throws Refusal, IOException {
    // Text would be misread as samples. Nor can a web page of another site send this type.
    if (!"application/octet-stream".equals(exchange.getRequestHeaders().getFirst("Content-Type"))) {
      throw new Refusal(415, "a block is application/octet-stream, of little-endian float64");
    }
    String declared = exchange.getRequestHeaders().getFirst("Content-Length");
    requireSmall(declared == null ? 0 : Long.parseLong(declared));
    // A chunked body declares no length.
    byte[] body = exchange.getRequestBody().readNBytes(Block.MAX_BYTES + 1);
    requireSmall(body.length);
    return Block.parse(requireNonNullElse(exchange.getRequestURI().getRawQuery(), ""), body);
  }

  private static void requireSmall(long bytes) throws Refusal {
    if (bytes > Block.MAX_BYTES) {
      throw new Refusal(413, "a block has at most " + Block.MAX_BYTES + " bytes");
    }
  }

  private String add(String name, Block block) throws Refusal {
    try {
      return "{\"next\": %s, \"retry\": %s}\n".formatted(block.end(), !sensors.add(name, block));
    } catch (IOException e) {
      LOG.log(System.Logger.Level.ERROR, "cannot store a block of " + name, e);
      throw new Refusal(500, "the block could not be stored, as the log says; post it again");
    }
  }

  private static String loads(String name, Sensor sensor) {
    RainflowCount window = sensor.window();
    return """
    {"sensor": "%s", "rate": %s, "next": %s, "method": "%s", "residue": "%s",
     "lastTenMinutes": {"from": %s, %s},
     "sinceStart": {%s}}
    """
        .formatted(
            name,
            sensor.rate(),
            sensor.next(),
            window.method(),
            Total.RESIDUE,
            sensor.windowStart(),
            period(sensor, window.samples(), window.spectrum(Total.RESIDUE)::damageEquivalentLoad),
            period(sensor, sensor.total().samples(), sensor.total()::load));
  }

  /** Gives the 1 Hz loads: Neq is the number of seconds that have samples. */
  private static String period(Sensor sensor, long samples, DoubleBinaryOperator load) {
    double seconds = (double) samples / sensor.rate();
    String rows =
        Total.EXPONENTS.stream()
            .map(m -> row(m, seconds, load.applyAsDouble(m, seconds)))
            .collect(joining(","));
    return "\"samples\": %s, \"duration\": %s, \"loads\": [%s]".formatted(samples, seconds, rows);
  }

  private static String row(double m, double neq, double load) {
    return "\n  {\"m\": %s, \"neq\": %s, \"del\": %s}".formatted(m, neq, load);
  }

  private static void reply(HttpExchange exchange, int status, String json) throws IOException {
    byte[] bytes = json.getBytes(UTF_8);
    exchange.getResponseHeaders().set("Content-Type", "application/json");
    if (status != 200) {
      // The rest of the request may be unread.
      exchange.getResponseHeaders().set("Connection", "close");
    }
    if (exchange.getRequestMethod().equals("HEAD")) {
      exchange.sendResponseHeaders(status, -1);
      return;
    }
    exchange.sendResponseHeaders(status, bytes.length);
    try (OutputStream out = exchange.getResponseBody()) {
      out.write(bytes);
    }
  }
}
