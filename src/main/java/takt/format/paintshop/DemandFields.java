package takt.format.paintshop;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import takt.format.Fields;
import takt.spec.Catalogue;
import takt.spec.paintshop.Demand;
import takt.spec.paintshop.Plant;

/** The field {@code demands}, which both problems have. */
final class DemandFields {
  private DemandFields() {}

  /** Reads {@code demands}, whose entries name their material under {@code key}. */
  static List<Demand> read(Fields fields, String key, Catalogue materials, Catalogue colors) {
    List<Demand> demands = new ArrayList<>();
    for (Fields entry : fields.optionalObjects("demands")) {
      entry.allowOnly(List.of(key, "color", "quantity", "dueRound"));
      demands.add(
          new Demand(
              entry.numberIn(materials, key),
              entry.numberIn(colors, "color"),
              entry.integer("quantity", 1, Demand.MAX_QUANTITY),
              entry.integer("dueRound", 1, Integer.MAX_VALUE) - 1));
    }
    return demands;
  }

  static void write(Plant plant, String key, ObjectNode json) {
    ArrayNode list = json.putArray("demands");
    for (Demand demand : plant.demands()) {
      list.addObject()
          .put(key, plant.configurations().materials().id(demand.material()))
          .put("color", plant.colorRules().colors().id(demand.color()))
          .put("quantity", demand.quantity())
          .put("dueRound", demand.round() + 1);
    }
  }
}
