package takt.format.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import takt.Instance;
import takt.Takt;

/** Times as formulas leave them, and the ways to give the takt. */
class TimesInSheetsTest {
  private static Instance chain(String heading, String times, String settings) {
    String[] each = times.split(" / ");
    return SheetCase.read(
        IntStream.range(0, each.length)
            .mapToObj(task -> "t" + task + "\t" + each[task] + "\n")
            .collect(Collectors.joining("", "Task\t" + heading + "\n", "")),
        settings + " order=listed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Time | 0.22962000000000002 / 0.30000000000000004 | stations=1 | 0.52962",
        "Time | 0.6666666666666666 / 0.66666666666666674 / 0.666666666666667 | cycleTime=2 | 1",
        "Time | 40/60 / 40/60 / 40/60 | stations=1 | 2",
        "Time | 0.1388888888888889 / 0.14285714285714285 | stations=1 | 0.281746031746032",
        "Time | 5.551115123125783e-17 / 3 | stations=1 | 3",
        "Time (min) | 0:00:40 / 0:01:20 | stations=1 | 2",
        "Time | 1 min 23 s / 1m7s | stations=1 | 150",
        "Time (mm:ss) | 12:01:23 AM / 12:00:07 AM | stations=1 | 90",
        "Time | 0 days 00:01:23 / 0 days 00:00:07 | stations=1 | 90",
        "Time (s) | 40 / 41 / 40 | cycleTime=1.35min | 2",
        "Time (s) | 40 / 41 / 40 | cycleTime=1,34min | 3",
        "Time (s) | 40 / 41 / 40 | cycleTime=28000/346 | 3",
        "Time (s) | 40 / 41 / 40 | cycleTime=7.5h/333 | 2",
        "Time (s) | 40 / 41 / 40 | cycleTime=1:21:00/60 | 2",
        "Time (s) | 40 / 41 / 40 | demand=320 availableTime=7h12min | 2",
        "Time (s) | 40 / 41 / 40 | demand=321 availableTime=25920 | 3",
        "Time (1/100 min) | 60 / 75 / 60 | cycleTime=81s | 2",
        "SAM | 0.6 / 0.75 / 0.6 | cycleTime=81s | 2",
        "Time | 0.6 / 0.75 / 0.6 | cycleTime=81s timeUnit=min | 2"
      })
  void timesAreHeldExactly(String heading, String times, String settings, String optimum) {
    Instance instance = chain(heading, times, settings);
    assertThat(SheetCase.optimum(instance)).isEqualTo(optimum);
    assertThat(instance.warnings()).isEmpty();
    assertThat(SheetCase.optimum(Takt.parse(instance.toJson()))).isEqualTo(optimum);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Time | 0.666666667 / 0.666666667 / 0.666666667 | cycleTime=2 | 1 | multiples of 1/3",
        "Time | 3.141592653589793 / 2.718281828459045 | stations=1 | 5.85987448 | 1/100000000",
        "Time | 1 min / 20 s | stations=1 | 80 | different units",
        "Time | 40 / 41 / 40 | cycleTime=1.35min | 2 | they are read as s",
        "Time | 0.6 / 0.75 / 0.6 | cycleTime=81s | 2 | they are read as min",
        "Time | 1:23:00 / 0:45:00 | stations=1 | 7680 | read as hours and minutes"
      })
  void whatIsRoundedOrAssumedIsWarnedOf(
      String heading, String times, String settings, String optimum, String warning) {
    Instance instance = chain(heading, times, settings);
    assertThat(SheetCase.optimum(instance)).isEqualTo(optimum);
    assertThat(instance.warnings()).singleElement().asString().contains(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Time (mm:ss) | 01:23:00 / 00:45:00 | stations=1 | the heading says mm:ss",
        "Time (mm:ss) | 00:50:00 / 00:45:00 | stations=1 | the heading says mm:ss",
        "Time | 20% / 80% | stations=1 | found a percentage",
        "Duration | 2 days / 3 hrs | stations=1 | a day has no fixed number of hours",
        "Time | 40 / 41 | cycleTime=900h | --set timeUnit=s",
        "Time (s) | 40 / 41 | cycleTime=5/0 | divides by 0",
        "Time (s) | 40 / 41 | demand=400 | add --available-time",
        "Time (s) | 40 / 41 | demand=400 availableTime=7:30 | minutes and seconds or hours",
        "Time (s) | 40 / 41 | demand=4 availableTime=1h cycleTime=90 | leave out either"
      })
  void whatIsUnclearIsRefused(String heading, String times, String settings, String message) {
    assertThatThrownBy(() -> chain(heading, times, settings)).hasMessageContaining(message);
  }

  @Test
  void aTinyNumberInJsonIsZero() {
    String json =
        "{\"stations\": 1, \"problem\": \"salbp-2\", \"tasks\": [{\"id\": 1, \"time\": 1e-999999999}]}";
    assertThat(SheetCase.line(Takt.parse(json))).isEqualTo("0");
  }

  @Test
  void everyQuotientOfAFormulaComesBackExactly() {
    Random random = new Random(1);
    for (int divisor : new int[] {3, 7, 60, 343, 3600, 86_400}) {
      int[] parts = random.ints(20, 1, 5000).toArray();
      String times =
          IntStream.of(parts)
              .mapToObj(part -> BigDecimal.valueOf((double) part / divisor).toPlainString())
              .collect(Collectors.joining(" / "));
      String total = "cycleTime=%d/%d decimalMark=.";
      int sum = IntStream.of(parts).sum();
      assertThat(SheetCase.optimum(chain("Time", times, total.formatted(sum, divisor))))
          .isEqualTo("1");
      assertThat(SheetCase.optimum(chain("Time", times, total.formatted(sum - 1, divisor))))
          .isEqualTo("2");
    }
  }

  @ParameterizedTest
  @CsvSource({"Deviation, 20%", "Deviation (%), 20"})
  void aDeviationMayBeAShareOfItsTime(String heading, String share) {
    Instance instance =
        SheetCase.read(
            "Task,Time,%s,After\na,60,%s,\nb,35,%2$s,a\n".formatted(heading, share),
            "stations=1 protectionLevel=1");
    assertThat(SheetCase.optimum(instance)).isEqualTo("107");
  }
}
