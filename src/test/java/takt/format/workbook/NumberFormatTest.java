package takt.format.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a stored number becomes under a format. */
class NumberFormatTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          General                   | 0.30000000000000004 | number(0.3)
          General                   | 1e21      | number(1000000000000000000000)
          General                   | -0.0      | number(0)
          General                   | 1e300     | unreadable(the extreme number 1E+300)
          General                   | NaN       | unreadable(the error #NUM!)
          ''                        | 7         | number(7)
          @                         | 7         | number(7)
          ;;;                       | 7         | number(7)
          0                         | 2.345     | number(2.345)
          0.00                      | 2.3       | number(2.3)
          00.0                      | 5         | number(5)
          0.00E+00                  | 1200      | number(1200)
          0 00/00                   | 3         | number(3)
          0000                      | 10        | number(0010)
          0000                      | 0         | number(0000)
          0000                      | -10       | number(-0010)
          0000                      | 12345     | number(12345)
          0000                      | 10.5      | number(10.5)
          0000;@                    | 10        | number(0010)
          "OP "000                  | 10        | number(010)
          0 "days; h:mm"            | 3         | number(3)
          0.0\\ \\s                 | 3         | number(3)
          0 mm                      | 3         | number(3)
          General" s"               | 3         | number(3)
          [Red][$USD-409] #,##0.00  | 1200.5    | number(1200.5)
          _(* #,##0_);_(* "-"_)     | -4        | number(-4)
          0.0_%                     | 4         | number(4)
          0%                        | 0.2       | 20%
          0%                        | 0.07125   | 7.125%
          0.0%;[Red]-0.0%;"-"       | 0         | 0%
          0"%"                      | 20        | 20%
          [<1]0%;0                  | 0.5       | 50%
          [<1]0%;0                  | 5         | number(5)
          "TRUE";"TRUE";"FALSE"     | 0         | FALSE
          yyyy-mm-dd                | 45353     | unreadable(the date 2024-03-02)
          d-mmm                     | 45353.75  | unreadable(the date 2024-03-02 18:00)
          mm                        | 45353     | unreadable(the date 2024-03-02)
          [$-411]ggge"年"           | 45353     | unreadable(the date 2024-03-02)
          yyyy-mm-dd 00:00          | 45353     | unreadable(the date 2024-03-02)
          h:mm                      | 45353.5   | unreadable(the date 2024-03-02 12:00)
          m/d/yy                    | 1         | unreadable(the date 1900-01-01)
          m/d/yy                    | -1        | unreadable(a date)
          """)
  void numbers(String code, double value, String expected) {
    assertThat(Shown.cell(NumberFormat.of(code).cell(value))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mm:ss                     | 83        | 0:01:23
          mm:ss                     | 59.9999   | 0:01:00
          mm:ss.0                   | 83.25     | 0:01:23.25
          [m]:ss                    | 4983      | 1:23:03
          ss.00                     | 5.5       | 0:00:05.5
          mm:ss                     | -83       | -0:01:23
          [m]                       | 2700      | 45 min
          [mm]" min"                | 2730      | 45.5 min
          [m]                       | 83        | 83 s
          [s]                       | 83        | 83 s
          [ss].00                   | 83.25     | 83.25 s
          [h]                       | 7200      | 2 h
          [h]                       | 8400      | 140 min
          h:mm                      | 4980      | hours(1:23)
          h:mm                      | 4985      | hours(1:23:05)
          h:00                      | 7200      | hours(2:00)
          hh:mm:ss                  | 4980      | hours(1:23:00)
          [$-409]h:mm\\ AM/PM;@     | 48180     | hours(13:23)
          h:mm A/P                  | 4980      | hours(1:23)
          [h]:mm                    | 91800     | hours(25:30)
          [h]:mm;;"-"               | 0         | hours(0:00)
          h"時"mm"分"               | 2700      | hours(0:45)
          ช:นน:ทท                   | 83        | hours(0:01:23)
          """)
  void times(String code, double seconds, String expected) {
    assertThat(Shown.cell(NumberFormat.of(code).cell(seconds / 86_400))).isEqualTo(expected);
  }

  @Test
  void datesCanCountFrom1904() {
    assertThat(NumberFormat.of("d.m.yy", true).cell(43_891).text())
        .isEqualTo("the date 2024-03-02");
  }
}
