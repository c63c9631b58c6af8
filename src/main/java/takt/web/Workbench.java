package takt.web;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import takt.InputException;

/** One person's workbench, which listens on the loopback address alone. */
public final class Workbench implements AutoCloseable {
  private static final String ADDRESS = "127.0.0.1";
  private static final int THREADS = 16;

  private final HttpServer server;
  private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);
  private final Access access = new Access();
  private final Runs runs;
  private final Api api;
  private final Consumer<Throwable> faults;

  private Workbench(
      HttpServer server, List<String> solver, @Nullable Upload first, Consumer<Throwable> faults) {
    this.server = server;
    this.faults = faults;
    runs = new Runs(solver);
    api = new Api(runs, first);
  }

  /**
   * Starts the server and its solver.
   *
   * @param port 0 for any that is free
   * @param solver the command of a process that calls {@link Solver#serve}
   * @param first the file that the page opens at once, if any
   * @param faults hears of each fault in Takt that a request meets
   * @throws IOException if the port cannot be used
   */
  public static Workbench start(
      int port, List<String> solver, @Nullable Upload first, Consumer<Throwable> faults)
      throws IOException {
    // Without the first of these, each answer waits 40 ms for the browser's acknowledgement.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    System.setProperty("sun.net.httpserver.maxReqTime", "60");
    HttpServer server =
        HttpServer.create(
            new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
    Workbench workbench = new Workbench(server, solver, first, faults);
    server.createContext("/", workbench::handle);
    server.setExecutor(workbench.threads);
    server.start();
    workbench.threads.execute(WarmUp::run);
    return workbench;
  }

  /** The address of the page, with the token. */
  public String address() {
    return "http://%s:%d/?token=%s"
        .formatted(ADDRESS, server.getAddress().getPort(), access.token());
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
    runs.close();
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      reply(exchange).send(exchange);
      // A client that is still sending a refused body would lose the answer if it were cut off.
      exchange.getRequestBody().transferTo(OutputStream.nullOutputStream());
    }
  }

  private Reply reply(HttpExchange exchange) throws IOException {
    String path = exchange.getRequestURI().getRawPath();
    try {
      access.requireLocal(exchange.getRequestHeaders());
      if (!path.startsWith("/api/")) {
        return PageFiles.reply(exchange.getRequestMethod(), path);
      }
      access.requireToken(exchange.getRequestHeaders());
      return api.reply(exchange);
    } catch (Refusal refusal) {
      return Reply.error(refusal.status(), refusal.getMessage());
    } catch (InputException e) {
      return Reply.error(Refusal.BAD_REQUEST, e.getMessage());
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      faults.accept(e);
      return Reply.error(500, "internal error: " + e);
    }
  }
}
