package takt.cli;

import java.util.regex.Pattern;
import takt.Plan;
import takt.format.sheet.Delimited;

/** A sequence in the form of the ROADEF 2005 challenge's solutions. */
final class Ranking {
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[;\"\\r\\n]");

  private Ranking() {}

  static String of(Plan plan) {
    StringBuilder text = new StringBuilder("Sequence rank;Identifier\n");
    int rank = 0;
    for (String id : plan.asSequence().sequence()) {
      text.append(++rank).append(';').append(cell(id)).append('\n');
    }
    return text.toString();
  }

  /** An apostrophe keeps a spreadsheet from running an id as a formula. */
  private static String cell(String id) {
    String text = Delimited.guarded(id);
    return NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }
}
