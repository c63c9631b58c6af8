package takt.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.regex.Pattern;
import takt.Instance;
import takt.Plan;
import takt.format.Json;
import takt.format.sheet.Delimited;

/** A sequence in the form of the ROADEF 2005 challenge's solutions. */
final class Ranking {
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[;\"\\r\\n]");

  private Ranking() {}

  /**
   * Whether the instance's plan is a sequence, as it is wherever there are models or cars and no
   * tasks.
   */
  static boolean fits(Instance instance) {
    JsonNode fields = Json.parseObject(instance.toJson());
    return (fields.has("models") || fields.has("cars")) && !fields.has("tasks");
  }

  static String of(Plan plan) {
    StringBuilder text = new StringBuilder("Sequence rank;Identifier\n");
    int rank = 0;
    for (JsonNode id : Json.parseObject(plan.toJson()).path("sequence")) {
      text.append(++rank).append(';').append(cell(id.asText())).append('\n');
    }
    return text.toString();
  }

  /** An apostrophe keeps a spreadsheet from running an id as a formula. */
  private static String cell(String id) {
    String text = Delimited.guarded(id);
    return NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }
}
