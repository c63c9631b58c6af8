package takt.run;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import takt.format.Json;
import takt.format.instance.Source;
import takt.format.table.SheetPreview;
import takt.spec.BadInputException;

/**
 * One attempt to read a file's content, with all that it saw. It has an instance or an error.
 *
 * @param sheets empty if the file is no table
 */
public record Reading(
    Optional<SheetPreview> sheets, @Nullable NamedInstance<?, ?> named, @Nullable String error) {

  /** It opens no other file, so the content and the settings may come from anywhere. */
  public static Reading of(
      byte[] content, String name, @Nullable String problem, Map<String, String> settings) {
    Source source = null;
    try {
      if (settings.containsKey("precedence")) {
        throw new BadInputException(
            "a second file cannot be read here; put the precedence in the same table or workbook.");
      }
      InstanceReader reader = new InstanceReader(problem);
      source = Source.of(content, name, settings);
      NamedInstance<?, ?> named = reader.read(source);
      return new Reading(source.preview(), named, null);
    } catch (BadInputException e) {
      return new Reading(
          Optional.ofNullable(source).flatMap(Source::preview), null, e.getMessage());
    }
  }

  public ObjectNode json() {
    ObjectNode json = Json.object();
    sheets.ifPresent(preview -> preview.write(json));
    if (named != null) {
      json.set("instance", named.json());
      named.notes().forEach(json.putArray("notes")::add);
      named.writeWarnings(json);
    }
    if (error != null) {
      json.put("error", error);
      sheets.flatMap(preview -> preview.placeOf(error)).ifPresent(at -> json.set("errorAt", at));
    }
    return json;
  }
}
