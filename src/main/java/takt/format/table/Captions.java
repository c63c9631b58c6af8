package takt.format.table;

import java.util.regex.Pattern;

/** The words by which a caption or a corner announces a table of setups or of skills. */
public final class Captions {
  /** The words for a worker, as part of a pattern. */
  public static final String WORKER = "(?:worker|operator|employee|werker|mitarbeiter)";

  private static final Pattern SETUPS =
      Pattern.compile("(?iu)\\bset[ -]?ups?\\b|\\bchange[ -]?overs?\\b|rüstzeit|ruestzeit");
  private static final Pattern SKILLS =
      Pattern.compile("(?iu)\\b(skills?|" + WORKER + "s?|efficienc(y|ies)|qualifi\\w+)\\b");

  private Captions() {}

  public static boolean nameSetups(String text) {
    return SETUPS.matcher(text.replace('_', ' ')).find();
  }

  public static boolean nameSkills(String text) {
    return SKILLS.matcher(text.replace('_', ' ')).find();
  }
}
