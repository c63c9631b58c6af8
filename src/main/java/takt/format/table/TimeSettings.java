package takt.format.table;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import takt.format.Notes;
import takt.format.Place;
import takt.spec.BadInputException;
import takt.spec.Names;
import takt.spec.Units;

/**
 * The times that the user gives beside a file, as plain numbers in the file's unit. They may be
 * fractions or carry a unit, and the cycle time may follow from a demand and the available time.
 */
public final class TimeSettings {
  private static final String CYCLE_TIME = "cycleTime";
  private static final String DEMAND = "demand";
  private static final String AVAILABLE_TIME = "availableTime";
  private static final String TIME_UNIT = "timeUnit";

  /** How many times longer or shorter than the longest time in a file a cycle time can well be. */
  private static final BigDecimal SPREAD = BigDecimal.valueOf(5);

  private final Map<String, String> settings;
  private final List<BigDecimal> times;
  private final String form;
  private final Notes notes;
  private @Nullable UnitOfTime unit;

  private TimeSettings(
      Map<String, String> settings, ObjectNode json, @Nullable Table table, Notes notes) {
    this.settings = settings;
    this.notes = notes;
    times =
        Stream.concat(
                json.findValues("time").stream(),
                json.findValues("times").stream().flatMap(JsonNode::valueStream))
            .filter(time -> time.isNumber() && Math.abs(time.decimalValue().scale()) < 100)
            .map(JsonNode::decimalValue)
            .toList();
    form = table == null ? "" : table.times().form();
    unit = table == null ? null : table.times().unit().orElse(null);
  }

  /** Whether the settings give a cycle time in either way. */
  public static boolean giveCycleTime(Map<String, String> settings) {
    return Stream.of(CYCLE_TIME, DEMAND, AVAILABLE_TIME).anyMatch(settings::containsKey);
  }

  /**
   * Rewrites the settings for the instance whose fields have been read.
   *
   * @param table the table that the fields came from, if they did
   */
  public static void resolve(
      Map<String, String> settings, ObjectNode json, @Nullable Table table, Notes notes) {
    if (giveCycleTime(settings)
        || settings.containsKey("window")
        || settings.containsKey(TIME_UNIT)) {
      new TimeSettings(settings, json, table, notes).resolve();
    }
  }

  private void resolve() {
    Optional.ofNullable(settings.remove(TIME_UNIT)).ifPresent(this::stateUnit);
    String demand = settings.remove(DEMAND);
    String available = settings.remove(AVAILABLE_TIME);
    if (demand == null && available == null) {
      rewrite(CYCLE_TIME);
    } else {
      settings.put(CYCLE_TIME, takt(demand, available).toPlainString());
    }
    rewrite("window");
  }

  private void stateUnit(String name) {
    UnitOfTime stated =
        UnitOfTime.named(name)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "--set timeUnit: found \"%s\"; give s, min or h."
                            .formatted(Names.excerpt(name))));
    if (unit != null && unit != stated) {
      throw new BadInputException(
          "--set timeUnit: the table gives its times in %s; leave the setting out."
              .formatted(unit));
    }
    unit = stated;
  }

  private BigDecimal takt(@Nullable String demand, @Nullable String available) {
    if (demand == null || available == null) {
      throw new BadInputException(
          "the cycle time is the available time divided by the demand; add %s."
              .formatted(demand == null ? "--demand N" : "--available-time T, as in 7.5h"));
    }
    if (settings.containsKey(CYCLE_TIME)) {
      throw new BadInputException(
          "--demand and --available-time give the cycle time; leave out either them or --cycle-time.");
    }
    Durations.Amount time = Place.at("--available-time", () -> amount(available));
    BigDecimal each =
        Place.at("--demand", () -> Durations.quotient(time.number(), number(demand.strip())));
    BigDecimal takt =
        Place.at("--available-time", () -> inOwnUnit(new Durations.Amount(each, time.unit())));
    notes.note(
        "the cycle time is %s%s.".formatted(shortened(takt), unit == null ? "" : " " + unit));
    return takt;
  }

  /** A bare number, or anything that is no time at all, is left for the field's own check. */
  private void rewrite(String key) {
    settings.computeIfPresent(
        key,
        (same, text) ->
            text.matches("(?s)\\s*(\\d+(\\.\\d+)?([eE][+-]?\\d+)?\\s*|[^\\p{Nd}.\\s].*|)")
                ? text
                : Place.at("--set " + key, () -> inOwnUnit(amount(text)).toPlainString()));
  }

  /** A time, or a time with a unit over a number, as in 7.5h/400. */
  private Durations.Amount amount(String typed) {
    String text = Numerals.plain(typed).strip();
    int slash = text.indexOf('/');
    if (slash > 0 && Durations.unitOf(text.substring(0, slash).strip()).isPresent()) {
      Durations.Amount whole = amount(text.substring(0, slash));
      return new Durations.Amount(
          Durations.quotient(whole.number(), number(text.substring(slash + 1).strip())),
          whole.unit());
    }
    return Durations.read(text, form, TimeSettings::number);
  }

  private static BigDecimal number(String text) {
    if (text.matches("[1-9]\\d{0,2},\\d{3}")) {
      throw new BadInputException(
          "\"%s\" could have decimals or thousands; write it without the comma, or with a point."
              .formatted(text));
    }
    return new Numerals(Stream.empty(), "", true).read(text, false);
  }

  private BigDecimal inOwnUnit(Durations.Amount amount) {
    UnitOfTime given = amount.unit();
    if (given == null) {
      return amount.number();
    }
    if (unit == null) {
      unit = likelyUnit(amount.number(), given);
      notes.warn(
          "the file gives its times no unit; they are read as %s, the only unit that suits the cycle time. --set timeUnit states another."
              .formatted(unit));
    }
    return given.convert(amount.number(), unit);
  }

  /** The one usual unit in which the time is neither far below a task nor far above all work. */
  private UnitOfTime likelyUnit(BigDecimal time, UnitOfTime given) {
    BigDecimal longest = times.stream().max(BigDecimal::compareTo).orElse(BigDecimal.ZERO);
    BigDecimal most = Units.sum(times).max(longest.multiply(SPREAD));
    List<UnitOfTime> likely =
        Stream.of(UnitOfTime.SECOND, UnitOfTime.MINUTE, UnitOfTime.HOUR)
            .filter(
                each ->
                    given.convert(time, each).multiply(SPREAD).compareTo(longest) >= 0
                        && given.convert(time, each).compareTo(most) <= 0)
            .toList();
    if (likely.size() != 1) {
      throw new BadInputException(
          "this has a unit, but the file's times have none; add --set timeUnit=s or --set timeUnit=min.");
    }
    return likely.get(0);
  }

  private static String shortened(BigDecimal time) {
    return Units.plain(time.round(new MathContext(6))).toPlainString();
  }
}
