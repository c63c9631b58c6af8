package takt.format.paintshop;

import takt.format.table.NamedTables.Name;

/** The names of a paint shop's tables, columns and settings. */
final class PaintNames {
  // Tables.
  static final Name ORDERS = Name.of("orders", "order, demands, demand, paint orders, aufträge");
  static final Name CARRIERS = Name.of("carriers", "carrier types, types, skids, racks, träger");
  static final Name LOADS = Name.of("loads", "load, configurations, carrier loads, beladungen");
  static final Name AVAILABILITY = Name.of("availability", "available, verfügbarkeit");
  static final Name COLORS = Name.of("colors", "colours, farben");
  static final Name MATERIALS = Name.of("materials", "parts, materialien, teile");
  static final Name CHANGES =
      Name.of(
          "color costs",
          "colour costs, color changes, colour changes, changeovers, costs, farbwechsel");
  static final Name LAST_ROUND = Name.of("last round", "history, previous round, letzte runde");
  static final Name LINE = Name.of("line", "rounds, carrier sequence, sequence, runden");
  static final Name PLANT = Name.of("plant", "settings, parameters, anlage");

  // Columns.
  static final Name MATERIAL =
      Name.of("Material", "part, part no, part number, item, article, product, teil, artikel");
  static final Name COLOR = Name.of("Color", "colour, paint, color code, colour code, farbe");
  static final Name QUANTITY = Name.of("Quantity", "qty, amount, pieces, pcs, demand, menge");
  static final Name DUE_ROUND = Name.of("Due round", "due by round, due in round, fällige runde");
  static final Name DUE =
      Name.of(
          "Due round", "due by round, due in round, fällige runde, due, round, deadline, runde");
  static final Name TYPE =
      Name.of("Carrier type", "carrier, type, skid, skid type, rack, rack type, träger, trägertyp");
  static final Name AVAILABLE = Name.of("Available", "availability, stock, verfügbar");
  static final Name MIN_BLOCK = Name.of("Min block", "minimum block, min block length");
  static final Name MAX_BLOCK = Name.of("Max block", "maximum block, max block length");
  static final Name NOT_NEXT = Name.of("Not followed by", "forbidden next, not before");
  static final Name CONFIGURATION = Name.of("Configuration", "load, config, beladung");
  static final Name PIECES = Name.of("Pieces", "pcs, quantity, qty, pieces per carrier, stück");
  static final Name ROUND = Name.of("Round", "rounds, runde");
  static final Name COUNT = Name.of("Count", "carriers, number, quantity, qty, anzahl");
  static final Name FROM = Name.of("From", "from color, from colour, from to, von");
  static final Name TO = Name.of("To", "to color, to colour, nach");
  static final Name COST = Name.of("Cost", "change cost, kosten");
  static final Name GAP = Name.of("Gap", "min gap, carriers between, abstand");
  static final Name SETTING = Name.of("Setting", "parameter, field, key");
  static final Name VALUE = Name.of("Value", "wert");

  private PaintNames() {}
}
