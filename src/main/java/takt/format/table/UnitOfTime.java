package takt.format.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import takt.spec.BadInputException;
import takt.spec.Units;

/** The units of time that a heading, a cell or a setting may name, from short to long. */
enum UnitOfTime {
  MILLISECOND("0.001", "ms msec millisecond milliseconds"),
  /** The time measurement unit of MTM, a hundred-thousandth of an hour. */
  TMU("0.036", "TMU tmu"),
  CENTIMINUTE("0.6", "cmin centiminute centiminutes"),
  SECOND(
      "1", "s sec secs second seconds sek sekunden seg segundos secondes sn saniye detik 秒 с сек"),
  MINUTE("60", "min m mins minute minutes minuten minutos dk dakika menit 分 分钟 мин"),
  HOUR("3600", "h hr hrs hour hours stunden horas heures 小时 ч"),
  /** A working day has no fixed length, so it is never converted. */
  DAY("86400", "days d day");

  /** A quotient with this many digits is recognised later as the fraction that it is. */
  static final MathContext QUOTIENT = new MathContext(20);

  private final BigDecimal seconds;
  private final String names;

  UnitOfTime(String seconds, String names) {
    this.seconds = new BigDecimal(seconds);
    this.names = names;
  }

  public static Optional<UnitOfTime> named(String word) {
    String name = word.toLowerCase(Locale.ROOT).replace(".", "");
    return Stream.of(values())
        .filter(unit -> !name.contains(" ") && (" " + unit.names + " ").contains(" " + name + " "))
        .findFirst();
  }

  /** An amount of this unit in another. */
  public BigDecimal convert(BigDecimal amount, UnitOfTime other) {
    if (other == this) {
      return amount;
    }
    if (this == DAY || other == DAY) {
      throw new BadInputException(
          "a day has no fixed number of hours; give all times in one unit, such as minutes.");
    }
    return Units.plain(amount.multiply(seconds).divide(other.seconds, QUOTIENT));
  }

  @Override
  public String toString() {
    return names.substring(0, names.indexOf(' '));
  }
}
