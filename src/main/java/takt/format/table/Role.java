package takt.format.table;

import java.util.Locale;
import takt.spec.Names;

/** What a column can mean. The headings that say so are in {@code headings.properties}. */
public enum Role {
  TASK("Task"),
  TIME("Time"),
  AFTER("Predecessors"),
  BEFORE("Successors"),
  FROM("From"),
  TO("To"),
  DESCRIPTION("Description"),
  REMARK("Remark"),
  AREA("Area"),
  DEVIATION("Deviation"),
  UNCERTAIN("Uncertain"),
  NEEDS("Resources"),
  ALLOWED("Allowed stations"),
  STATION("Current station"),
  MOVE_COST("Move cost"),
  TOGETHER("Together"),
  APART("Apart"),
  SIDE("Side"),
  MODEL("Model"),
  DEMAND("Demand"),
  COLOR("Colour"),
  FROZEN("Frozen"),
  SPECIAL("Special"),
  CAR("Car"),
  LANE("Lane"),
  EXIT_LANE("Exit lane"),
  POSITION("Position"),
  DUE("Due"),
  WEIGHT("Weight"),
  BODY("Body"),
  CONFIGURATION("Configuration"),
  ROUND("Round"),
  ASSEMBLY("Assembly position"),
  MACHINE("Machine"),
  OPTION("Option"),
  MAX("Max"),
  WINDOW("Out of"),
  RATIO("Ratio"),
  SUMMARY("Summary"),
  LAG("Lag"),
  UNUSED("Cost");

  private final String title;

  Role(String title) {
    this.title = title;
  }

  /** The heading that Takt writes. */
  public String title() {
    return title;
  }

  /** Its name in {@code --column}. */
  public String label() {
    return title.toLowerCase(Locale.ROOT).replace(' ', '-');
  }

  /** Whether its words, such as "block" or "weight", often head columns of other kinds. */
  boolean isVague() {
    return this == MAX || this == WINDOW || this == RATIO || this == WEIGHT;
  }

  /** Whether a heading's key looks like a slip for the title. */
  boolean resembles(String key) {
    return key.length() > 4
        && Names.distance(key, Vocabulary.key(title)) <= (key.length() > 8 ? 2 : 1);
  }
}
