package takt.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import takt.Takt;

/**
 * The content of a file, with the problem and the fields with which it is to be read.
 *
 * @param name only a label, which is never opened
 */
public record Upload(
    String name, byte[] content, @Nullable String problem, Map<String, String> fields) {

  /** A browser's numbers hold this many digits. */
  private static final int MAX_DIGITS = 15;

  static Upload of(Body body) {
    Map<String, String> fields = new LinkedHashMap<>();
    if (body.has("fields")) {
      Body given = new Body(body.object("fields"));
      given.json().fieldNames().forEachRemaining(key -> fields.put(key, given.text(key)));
    }
    return new Upload(
        body.text("name"),
        decode(body.text("content")),
        body.has("problem") ? body.text("problem") : null,
        fields);
  }

  /** The form that {@link #of} reads. */
  ObjectNode json() {
    ObjectNode json =
        Body.object().put("name", name).put("content", content).put("problem", problem);
    fields.forEach(json.putObject("fields")::put);
    return json;
  }

  /** An instance that the page would round is refused. */
  ObjectNode preview() {
    String stem = name.replaceFirst("(?<=.)\\.[^.]*$", "");
    ObjectNode preview = Body.parse(Takt.preview(content, stem, problem, fields).toJson());
    if (hasLongNumber(preview.path("instance"))) {
      preview.remove("instance");
      preview.put(
          "error",
          "a number has more than %d digits, which a browser would round; shorten it, or use the command line."
              .formatted(MAX_DIGITS));
    }
    return preview;
  }

  static boolean hasLongNumber(JsonNode json) {
    return json.isNumber()
        ? json.decimalValue().stripTrailingZeros().precision() > MAX_DIGITS
        : json.valueStream().anyMatch(Upload::hasLongNumber);
  }

  private static byte[] decode(String base64) {
    try {
      return Base64.getDecoder().decode(base64);
    } catch (IllegalArgumentException e) {
      throw Body.bad("content: give the file's bytes in Base64.");
    }
  }
}
