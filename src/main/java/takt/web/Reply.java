package takt.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** The answer to a request. */
record Reply(int status, String type, byte[] body) {
  /**
   * The page runs its own scripts and styles alone, talks to its own server, and is in no frame.
   */
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self';"
          + " base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  private static final String JSON = "application/json";

  static Reply json(JsonNode json) {
    return json(json.toString());
  }

  static Reply json(String json) {
    return text(JSON, json);
  }

  static Reply text(String type, String text) {
    return new Reply(200, type + "; charset=utf-8", text.getBytes(StandardCharsets.UTF_8));
  }

  static Reply error(int status, @Nullable String message) {
    return json(Body.object().put("error", message)).withStatus(status);
  }

  Reply withStatus(int other) {
    return new Reply(other, type, body);
  }

  void send(HttpExchange exchange) throws IOException {
    Headers headers = exchange.getResponseHeaders();
    headers.set("Content-Type", type);
    headers.set("Content-Security-Policy", POLICY);
    headers.set("X-Content-Type-Options", "nosniff");
    headers.set("Referrer-Policy", "no-referrer");
    headers.set("Cross-Origin-Resource-Policy", "same-origin");
    headers.set("Cache-Control", "no-store");
    if (status == 401) {
      headers.set("WWW-Authenticate", "Bearer");
    }
    if (exchange.getRequestMethod().equals("HEAD")) {
      exchange.sendResponseHeaders(status, -1);
      return;
    }
    exchange.sendResponseHeaders(status, body.length);
    exchange.getResponseBody().write(body);
    exchange.getResponseBody().flush();
  }
}
