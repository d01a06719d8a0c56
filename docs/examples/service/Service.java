package service;

import com.sun.net.httpserver.HttpServer;
import dev.rainflow.RainflowContext;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.concurrent.Executors;

/** Counts the blocks that sensors post, and serves their loads. See docs/service.md. */
public final class Service {
  private static final String LOOPBACK = "127.0.0.1";
  private static final int MAX_CONNECTIONS = 256;

  private Service() {}

  public static void main(String[] args) throws InterruptedException {
    if (args.length != 2 || !args[1].matches("\\d{1,5}") || Integer.parseInt(args[1]) > 65_535) {
      System.err.println("usage: Service.java FOLDER PORT, where port 0 takes a free one");
      System.exit(2);
    }
    // The server has no such limits by default. It takes seconds, though its Javadoc says millis.
    System.setProperty("sun.net.httpserver.maxReqTime", "10");
    System.setProperty("sun.net.httpserver.maxRspTime", "10");
    System.setProperty("jdk.httpserver.maxConnections", Integer.toString(MAX_CONNECTIONS));
    System.setProperty("sun.net.httpserver.nodelay", "true");

    // If the native library does not load, fail now and not at the first block.
    RainflowContext.open().close();
    try (Store store = new Store(Path.of(args[0]))) {
      Api api = new Api(new Sensors(store));
      InetSocketAddress address =
          new InetSocketAddress(InetAddress.ofLiteral(LOOPBACK), Integer.parseInt(args[1]));
      HttpServer server = HttpServer.create(address, MAX_CONNECTIONS);
      server.createContext("/", api);
      // Not virtual threads: before JDK 24, each slow client would pin one of their few carriers.
      server.setExecutor(Executors.newCachedThreadPool());
      server.start();
      System.out.println("listening on http://" + LOOPBACK + ":" + server.getAddress().getPort());
      // All that is acknowledged is on disk, so any way of ending the process will do.
      Thread.currentThread().join();
    } catch (IOException e) {
      System.err.println("cannot start: " + e);
      System.exit(1);
    }
  }
}
