package service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.rainflow.BadSampleException;
import dev.rainflow.RainflowContext;
import dev.rainflow.ResidueLimitException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.concurrent.Executors;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Counts the blocks that sensors post, and serves their loads. See docs/service.md. */
public final class Service {
  private static final int MAX_BYTES = 1 << 20;

  /** Such a name needs no escape in a path or in JSON, and no file system takes two for one. */
  private static final Pattern PATH = Pattern.compile("/sensors/([a-z0-9_-]{1,64})");

  private static final Pattern QUERY =
      Pattern.compile("rate=([1-9]\\d{0,3}|10000)&first=(\\d{1,15})(&gap=true)?");

  private Service() {}

  public static void main(String[] args) throws InterruptedException {
    if (args.length != 2 || !args[1].matches("\\d{1,5}")) {
      System.err.println("usage: Service.java FOLDER PORT, where port 0 takes a free one");
      System.exit(2);
    }
    // The server has no such limits by default. It takes seconds, though its Javadoc says millis.
    System.setProperty("sun.net.httpserver.maxReqTime", "10");
    System.setProperty("sun.net.httpserver.maxRspTime", "10");
    System.setProperty("jdk.httpserver.maxConnections", "256");
    System.setProperty("sun.net.httpserver.nodelay", "true");

    // If the native library does not load, fail now and not at the first block.
    RainflowContext.open().close();
    try (Store store = new Store(Path.of(args[0]))) {
      Sensors sensors = new Sensors(store);
      HttpServer server =
          HttpServer.create(
              new InetSocketAddress(InetAddress.getLoopbackAddress(), Integer.parseInt(args[1])),
              256);
      server.createContext("/", exchange -> handle(exchange, sensors));
      // Not virtual threads: before JDK 24, each slow client would pin one of their few carriers.
      server.setExecutor(Executors.newCachedThreadPool());
      server.start();
      System.out.println("listening on http://127.0.0.1:" + server.getAddress().getPort());
      // All that is acknowledged is on disk, so any way of ending the process will do.
      Thread.currentThread().join();
    } catch (IOException | IllegalArgumentException e) {
      System.err.println("cannot start: " + e);
      System.exit(1);
    }
  }

  private static void handle(HttpExchange exchange, Sensors sensors) throws IOException {
    try (exchange) {
      int status = 200;
      String json;
      try {
        json = answer(exchange, sensors);
      } catch (Refusal refusal) {
        status = refusal.status;
        json = "{\"error\": \"" + refusal.getMessage() + "\"}\n";
        // The rest of the request may be unread.
        exchange.getResponseHeaders().set("Connection", "close");
      }
      byte[] bytes = json.getBytes(UTF_8);
      exchange.getResponseHeaders().set("Content-Type", "application/json");
      exchange.sendResponseHeaders(status, bytes.length);
      exchange.getResponseBody().write(bytes);
    }
  }

  private static String answer(HttpExchange exchange, Sensors sensors) throws Refusal, IOException {
    Matcher path = PATH.matcher(requireNonNullElse(exchange.getRequestURI().getRawPath(), ""));
    if (!path.matches()) {
      throw new Refusal(404, "the path is /sensors/NAME, with 1 to 64 of a-z, 0-9, _ and -");
    }
    return switch (exchange.getRequestMethod()) {
      case "GET" -> sensors.loads(path.group(1));
      case "POST" -> post(exchange, sensors, path.group(1));
      default -> {
        exchange.getResponseHeaders().set("Allow", "GET, POST");
        throw new Refusal(405, "the methods are GET and POST");
      }
    };
  }

  private static String post(HttpExchange exchange, Sensors sensors, String name)
      throws Refusal, IOException {
    // Text would be misread as samples. Nor can a web page of another site send this type.
    if (!"application/octet-stream".equals(exchange.getRequestHeaders().getFirst("Content-Type"))) {
      throw new Refusal(415, "a block is application/octet-stream, of little-endian float64");
    }
    Matcher query = QUERY.matcher(requireNonNullElse(exchange.getRequestURI().getRawQuery(), ""));
    if (!query.matches()) {
      throw new Refusal(400, "the query is rate=HZ&first=POSITION, with a rate from 1 to 10000");
    }
    byte[] block = exchange.getRequestBody().readNBytes(MAX_BYTES + 1);
    if (block.length > MAX_BYTES) {
      throw new Refusal(413, "a block has at most " + MAX_BYTES + " bytes");
    }
    if (block.length == 0 || block.length % Double.BYTES != 0) {
      throw new Refusal(400, "the block has " + block.length + " bytes, not samples of 8 bytes");
    }
    int rate = Integer.parseInt(query.group(1));
    try {
      return sensors.add(name, rate, Long.parseLong(query.group(2)), query.group(3) != null, block);
    } catch (BadSampleException e) {
      throw new Refusal(422, "the sample at position " + e.position() + " is not a finite number");
    } catch (ArithmeticException e) {
      throw new Refusal(422, "the samples are too large for their damage to be a number");
    } catch (ResidueLimitException e) {
      throw new Refusal(422, "too many reversals would stay open, as in an endless decay");
    } catch (IOException | RuntimeException e) {
      System.getLogger("service").log(System.Logger.Level.ERROR, "lost a block of " + name, e);
      throw new Refusal(500, "the block could not be stored, as the log says; post it again");
    }
  }
}
