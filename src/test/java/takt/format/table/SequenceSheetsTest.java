package takt.format.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import takt.InputException;

/** Tables of orders, times and cars in the forms in which people keep them. */
class SequenceSheetsTest {
  private static final String ORDERS =
      "Model,Demand,Roof (1/2),Hitch (1/3)\nA,3,x,\nB,1,,x\nC,1,x,x\n";
  private static final String TIMES = "Model,Demand,M1,M2,M3\nA,2,5,2,4\nB,1,3,6,2\nC,1,7,1,3\n";
  private static final String CARS = "Car,Colour,Lane\n11,red,1\n12,blue,1\n13,blue,2\n14,red,2\n";

  static Stream<SheetCase> orders() {
    return SheetCase.in(
        """
        # phrases
        model_code,Daily order quantity,Roof (1/2),Hitch: max 1 in 3
        A,3,x,
        B,1,,x
        C,1,x,x
        # another language
        Araç;Adet;Roof (1/2);Hitch (1/3)
        A;3;1;0
        B;1;0;1
        C;1;1;1
        # two rows of rules
        Model,Demand,Roof,Hitch
        At most,,1,1
        In any,,2,3
        A,3,1,0
        B,1,0,1
        C,1,1,1
        # a row of ratios
        Model,Demand,Roof,Hitch
        A,3,x,
        B,1,,x
        C,1,x,x
        Ratio,,1:2,1/3
        # across, as the papers print it
        Option,p,q,A,B,C
        Roof,1,2,1,0,1
        Hitch,1,3,0,1,1
        Demand,,,3,1,1
        # the rules in a table of their own, and the options as lists
        Model,Qty,Options
        A,3,roof
        B,1,hitch
        C,1,"['Roof', 'Hitch']"
        ,,
        Option,Max,Out of
        Roof,1,2
        Hitch,1,3
        # the rules as a setting | options=[{"id":"Roof","max":1,"window":2},{"id":"Hitch","max":1,"window":3}]
        Model,Demand,Roof,Hitch
        A,3,x,
        B,1,,x
        C,1,x,x
        # circles and crosses
        Model,Demand,Roof (1/2),Hitch (1/3)
        A,3,○,×
        B,1,×,○
        C,1,○,○
        # a row per car
        Model,Roof (1/2),Hitch (1/3)
        A,x,
        B,,x
        A,x,
        C,x,x
        A,x,
        """);
  }

  @ParameterizedTest
  @MethodSource("orders")
  void everyFormGivesTheOrders(SheetCase sheet) {
    assertThat(sheet.read().toJson()).isEqualTo(SheetCase.read(ORDERS, "").toJson());
  }

  static Stream<SheetCase> times() {
    return SheetCase.in(
        """
        # a row per machine
        Engine line,week 12
        Machine,A,B,C,Remarks
        M1,5,3,7,checked
        M2,2,6,1,
        M3,4,2,3,
        Demand,2,1,1,
        # a corner that names rows and columns, and figures that are no times
        S.No,Model/Station,Demand,M1,M2,M3,Priority
        1,A,2,5,2,4,3
        2,B,1,3,6,2,1
        3,C,1,7,1,3,2
        # a row of units
        Product,Qty per shift,M1,M2,M3
        ,,s,s,s
        A,2,5,2,4
        B,1,3,6,2
        C,1,7,1,3
        # another language
        Malli,Määrä,M1,M2,M3
        A,2,5,2,4
        B,1,3,6,2
        C,1,7,1,3
        # the demands beside the times
        Model,M1,M2,M3
        A,5,2,4
        B,3,6,2
        C,7,1,3
        ,,,
        Model,Demand,,
        C,1,,
        A,2,,
        B,1,,
        # a row per model and station
        model,station,time,demand
        A,M1,5,2
        A,M2,2,2
        A,M3,4,2
        B,M1,3,1
        B,M2,6,1
        B,M3,2,1
        C,M1,7,1
        C,M2,1,1
        C,M3,3,1
        """);
  }

  @ParameterizedTest
  @MethodSource("times")
  void everyFormGivesTheTimes(SheetCase sheet) {
    for (String settings : new String[] {"problem=blocking-flowshop", "cycleTime=4 window=6"}) {
      assertThat(sheet.read(settings).toJson()).isEqualTo(SheetCase.read(TIMES, settings).toJson());
    }
  }

  static Stream<SheetCase> cars() {
    return SheetCase.in(
        """
        # phrases
        Chassis no.,Body colour code,Buffer lane
        11,red,1
        12,blue,1
        13,blue,2
        14,red,2
        # across
        Car,11,12,13,14
        Colour,red,blue,blue,red
        Lane,1,1,2,2
        # another language | problem=crp
        Auto,Väri,Kaista
        11,red,1
        12,blue,1
        13,blue,2
        14,red,2
        """);
  }

  @ParameterizedTest
  @MethodSource("cars")
  void everyFormGivesTheCars(SheetCase sheet) {
    assertThat(sheet.read().toJson()).isEqualTo(SheetCase.read(CARS, "").toJson());
  }

  static Stream<SheetCase> unclear() {
    return SheetCase.in(
        """
        # marks without any rule | problem=max-csp | column B (Roof) holds options, but no option has a ratio rule
        VIN,Roof,Hitch
        V1,1,0
        V2,1,1
        # the same without a problem | | options have no ratio rules
        VIN,Roof,Hitch
        V1,x,
        V2,x,x
        # lists without any rule | problem=csp | no option has a ratio rule
        Model,Demand,Options
        A,2,roof
        # half a rule | | row 4, column C (Hitch): the cell is empty
        Model,Roof,Hitch
        A,1,1
        Max,1,1
        Out of,2,
        # one model with two sets of options | | "A" is in row 2 too
        Model,Roof (1/2)
        A,x
        A,
        # two columns that could be the demand | problem=blocking-flowshop | could both be "Demand"
        Malli,Sahaus,Maalaus
        A,2,5
        B,3,4
        # demands under unknown headings | problem=prv | --column demand=HEADING
        Model,Monday,Tuesday
        A,2,5
        # times without a question | | add --cycle-time T for a paced line
        Job,M1,M2
        A,2,5
        B,3,4
        # cars without a question | | add a column Lane
        Car,Colour
        1,red
        """);
  }

  @ParameterizedTest
  @MethodSource("unclear")
  void whatIsUnclearIsRefusedWithItsCause(SheetCase sheet) {
    assertThatThrownBy(sheet::read)
        .isInstanceOf(InputException.class)
        .hasMessageContaining(sheet.expected());
  }
}
