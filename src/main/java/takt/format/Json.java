package takt.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import takt.spec.BadInputException;
import takt.spec.Catalogue;

/**
 * The one JSON configuration. Input is read as a tree with exact decimals, never bound to classes,
 * so nothing is coerced; repeated keys and trailing text are errors.
 */
public final class Json {
  private static final int MAX_DEPTH = 50;
  private static final int MAX_TOKENS = 4_000_000;
  private static final JsonMapper MAPPER =
      JsonMapper.builder(
              JsonFactory.builder()
                  .streamReadConstraints(
                      StreamReadConstraints.builder()
                          .maxNestingDepth(MAX_DEPTH)
                          .maxTokenCount(MAX_TOKENS)
                          .build())
                  .build())
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
          .disable(
              com.fasterxml.jackson.databind.cfg.JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
          .build();

  private Json() {}

  public static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }

  public static ArrayNode array() {
    return JsonNodeFactory.instance.arrayNode();
  }

  /** One number as itself, and several as a list. */
  public static JsonNode numbers(List<BigDecimal> numbers) {
    ArrayNode list = array();
    numbers.forEach(list::add);
    return numbers.size() == 1 ? list.get(0) : list;
  }

  /** Adds an object with nothing but its id for each entry of a catalogue. */
  public static void addIds(Catalogue catalogue, ArrayNode list) {
    catalogue.ids().forEach(id -> list.addObject().put("id", id));
  }

  /** Whether the text starts as JSON does. */
  public static boolean resembles(String text) {
    String start = text.stripLeading();
    return start.startsWith("{") || start.startsWith("[");
  }

  public static ObjectNode parseObject(String text) {
    if (parse(text) instanceof ObjectNode object) {
      return object;
    }
    throw new BadInputException("the text is not a JSON object; it should start with {.");
  }

  /** A value typed on the command line: JSON if it reads as JSON, and text otherwise. */
  public static JsonNode parseValue(String text) {
    try {
      return parse(text);
    } catch (BadInputException e) {
      if (resembles(text)) {
        throw e;
      }
      return TextNode.valueOf(text);
    }
  }

  /** One line of JSON. */
  public static String line(JsonNode json) {
    try {
      return MAPPER.writeValueAsString(json);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** JSON for people to edit: a line per field, and a line per object in a list. */
  public static String document(ObjectNode json) {
    List<String> fields = new ArrayList<>();
    for (Map.Entry<String, JsonNode> field : json.properties()) {
      JsonNode value = field.getValue();
      String text =
          value.isArray() && value.path(0).isContainerNode()
              ? value
                  .valueStream()
                  .map(Json::line)
                  .collect(Collectors.joining(",\n    ", "[\n    ", "\n  ]"))
              : line(value);
      fields.add("  " + line(TextNode.valueOf(field.getKey())) + ": " + text);
    }
    return "{\n" + String.join(",\n", fields) + "\n}\n";
  }

  /** The object as maps, lists, strings, numbers and booleans. */
  public static Map<String, Object> toMap(ObjectNode json) {
    return MAPPER.convertValue(json, new TypeReference<Map<String, Object>>() {});
  }

  private static JsonNode parse(String text) {
    try (JsonParser parser = MAPPER.createParser(text)) {
      JsonNode json = MAPPER.readTree(parser);
      if (json == null) {
        throw new BadInputException("the text is empty; give a JSON object.");
      }
      if (parser.nextToken() != null) {
        throw new BadInputException(
            place(parser.currentTokenLocation()) + "text follows the end of the JSON; remove it.");
      }
      return json;
    } catch (JsonProcessingException e) {
      throw new BadInputException(place(e.getLocation()) + cause(e), e);
    } catch (NumberFormatException e) {
      throw new BadInputException("a number is out of range; write it in plain digits.", e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String cause(JsonProcessingException e) {
    String message = e.getOriginalMessage();
    if (e instanceof JsonEOFException || message.contains("end-of-input")) {
      return "the JSON ends too early; the file may be cut off.";
    }
    if (e instanceof StreamConstraintsException) {
      return "the JSON is past a limit: %d values and brackets, %d levels of nesting, or 1000 digits in a number."
          .formatted(MAX_TOKENS, MAX_DEPTH);
    }
    // Jackson's advice on its own features and sources means nothing to the user.
    return "not valid JSON: "
        + message.replaceAll("(?s)(: enable `| \\(not recognized| \\(for |, from `).*", "")
        + ".";
  }

  private static String place(@Nullable JsonLocation at) {
    return at == null ? "" : "line %d, column %d: ".formatted(at.getLineNr(), at.getColumnNr());
  }
}
