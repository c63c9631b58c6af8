package takt.web;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import takt.Instance;
import takt.Plan;
import takt.Takt;

/** The JSON object of a request, whose fields are handed out only if they have the right type. */
record Body(ObjectNode json) {
  static final int MAX_BYTES = 32 << 20;

  private static final JsonMapper MAPPER =
      JsonMapper.builder(
              JsonFactory.builder()
                  .streamReadConstraints(
                      StreamReadConstraints.builder()
                          .maxNestingDepth(60)
                          .maxTokenCount(16_000_000)
                          .maxStringLength(Integer.MAX_VALUE)
                          .build())
                  .build())
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
          .build();

  private static final AtomicReference<Map.@Nullable Entry<ObjectNode, Instance>> LAST_INSTANCE =
      new AtomicReference<>();

  /** Reads the body of a POST, which may have only these fields. */
  static Body of(HttpExchange exchange, String... fields) throws IOException {
    Refusal.requireMethod(exchange.getRequestMethod(), "POST");
    String stated = exchange.getRequestHeaders().getFirst("Content-Length");
    requireSmall(stated == null ? 0 : Long.parseLong(stated.strip()));
    byte[] bytes = exchange.getRequestBody().readNBytes(MAX_BYTES + 1);
    requireSmall(bytes.length);
    ObjectNode json = parse(decode(bytes));
    List<String> known = List.of(fields);
    json.fieldNames()
        .forEachRemaining(
            key -> {
              if (!known.contains(key)) {
                throw bad(
                    "there is no field \"%.40s\"; use %s."
                        .formatted(key, String.join(", ", known)));
              }
            });
    return new Body(json);
  }

  /** Decimals stay exact. */
  static ObjectNode parse(String text) {
    try {
      if (MAPPER.readTree(text) instanceof ObjectNode object) {
        return object;
      }
      throw bad("the body must be a JSON object.");
    } catch (JsonProcessingException e) {
      throw bad("the body is not valid JSON: %.200s".formatted(e.getOriginalMessage()));
    } catch (NumberFormatException e) {
      throw bad("a number is out of range; write it in plain digits.");
    }
  }

  static ObjectNode object() {
    return MAPPER.createObjectNode();
  }

  static Refusal bad(String message) {
    return new Refusal(Refusal.BAD_REQUEST, message);
  }

  boolean has(String key) {
    return json.hasNonNull(key);
  }

  String text(String key) {
    if (!json.path(key).isTextual()) {
      throw bad(key + ": give a text.");
    }
    return json.get(key).asText();
  }

  ObjectNode object(String key) {
    if (json.path(key) instanceof ObjectNode object) {
      return object;
    }
    throw bad(key + ": give a JSON object.");
  }

  double positive(String key, double most, double fallback) {
    JsonNode value = json.path(key);
    if (has(key) && !(value.isNumber() && value.asDouble() > 0 && value.asDouble() <= most)) {
      throw bad("%s: give a number above 0 and up to %.0f.".formatted(key, most));
    }
    return has(key) ? value.asDouble() : fallback;
  }

  /** The page asks about one instance many times in a row, so the last one is kept. */
  Instance instance() {
    ObjectNode given = object("instance");
    Map.Entry<ObjectNode, Instance> last = LAST_INSTANCE.get();
    if (last == null || !last.getKey().equals(given)) {
      last = Map.entry(given, Takt.parse(given.toString()));
      LAST_INSTANCE.set(last);
    }
    return last.getValue();
  }

  /** A result or a bare solution. */
  Plan plan(String key) {
    return Plan.parse(object(key).toString());
  }

  private static String decode(byte[] bytes) {
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      throw bad("the body is not valid UTF-8.");
    }
  }

  private static void requireSmall(long bytes) {
    if (bytes > MAX_BYTES) {
      throw new Refusal(
          413,
          "the request is larger than %d MB, the most that the workbench takes."
              .formatted(MAX_BYTES >> 20));
    }
  }
}
