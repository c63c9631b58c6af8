package takt.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.function.Predicate;
import takt.Instance;

/** A program that uses the routes of a workbench, which the test has started. */
public final class Client {
  private static final HttpClient HTTP =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  private final URI address;
  private final String token;

  /** An answer. */
  public record Answer(int status, byte[] bytes) {
    public String text() {
      return new String(bytes, StandardCharsets.UTF_8);
    }

    public ObjectNode json() {
      return Body.parse(text());
    }
  }

  /** The address is the one that the workbench prints. */
  public Client(String address) {
    this.address = URI.create(address);
    token = this.address.getQuery().substring("token=".length());
  }

  String token() {
    return token;
  }

  public Answer send(String method, String route, String body) {
    HttpRequest request =
        HttpRequest.newBuilder(address.resolve(route.startsWith("/") ? route : "/api/v1/" + route))
            .header("Authorization", "Bearer " + token)
            .method(method, HttpRequest.BodyPublishers.ofString(body))
            .build();
    HttpResponse<byte[]> response =
        HTTP.sendAsync(request, HttpResponse.BodyHandlers.ofByteArray()).join();
    return new Answer(response.statusCode(), response.body());
  }

  public Answer get(String route) {
    return send("GET", route, "");
  }

  Answer post(String route, JsonNode body) {
    return send("POST", route, body.toString());
  }

  /** The whole answer to a request with these headers and no others. */
  String raw(String path, String... headers) {
    try (Socket socket = new Socket(address.getHost(), address.getPort())) {
      String lines =
          "GET %s HTTP/1.1\r\nConnection: close\r\n%s\r\n\r\n"
              .formatted(path, String.join("\r\n", headers));
      socket.getOutputStream().write(lines.getBytes(StandardCharsets.UTF_8));
      return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static ObjectNode about(Instance instance) {
    return Body.object().set("instance", Body.parse(instance.toJson()));
  }

  /** The route of a new run. */
  public String start(Instance instance, double seconds) {
    return "runs/"
        + post("runs", about(instance).put("timeLimit", seconds)).json().get("id").asText();
  }

  /** The first version of a run that passes a test, or else its last. */
  ObjectNode await(String run, Predicate<ObjectNode> test) {
    ObjectNode json = get(run).json();
    while (!test.test(json) && !json.get("state").asText().equals("done")) {
      json = get(run + "?after=" + json.get("version")).json();
    }
    return json;
  }

  public ObjectNode awaitEnd(String run) {
    return await(run, json -> false);
  }
}
