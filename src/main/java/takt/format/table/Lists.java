package takt.format.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lists in one cell as data frames write them: [2, 3], ['A', 'B'], (2,), c(2, 3) and set(). */
final class Lists {
  private static final Pattern BRACKETED =
      Pattern.compile("(?:c|set|list|array)?[(\\[{]([^()\\[\\]{}]*)[)\\]}]");
  private static final Pattern QUOTED = Pattern.compile("(['\"])([^'\"]*)\\1");

  private Lists() {}

  static String unbracketed(String text) {
    Matcher list = BRACKETED.matcher(text);
    if (list.matches()) {
      return list.group(1).strip();
    }
    // A separator may have cut (1,2) into two cells.
    return text.matches("[(\\[][^)\\]]*|[^(\\[]*[)\\]],?")
        ? text.replaceAll("^[(\\[]|[)\\]],?$", "")
        : text;
  }

  /** An entry of such a list, without its quotes and the spaces around it. */
  static String unquoted(String entry) {
    Matcher quoted = QUOTED.matcher(entry.strip());
    return quoted.matches() ? quoted.group(2) : entry.strip();
  }
}
