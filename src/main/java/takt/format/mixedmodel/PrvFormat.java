package takt.format.mixedmodel;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import takt.format.Fields;
import takt.format.instance.Source;
import takt.format.sequence.MixFormat;
import takt.format.sequence.MixTable;
import takt.format.table.Role;
import takt.format.table.Table;
import takt.spec.Names;
import takt.spec.mixedmodel.LevelInstance;
import takt.spec.mixedmodel.Measure;

/** The fields of a {@code prv} instance. */
public final class PrvFormat extends MixFormat<LevelInstance> {
  @Override
  public List<String> fields() {
    return List.of("measure", "models");
  }

  @Override
  public List<String> siblingFields() {
    return List.of(
        "components",
        "models.usage",
        "cycleTime",
        "window",
        "preserveMix",
        "pacedLine",
        "stations",
        "models.times");
  }

  @Override
  public LevelInstance readInstance(Fields fields) {
    boolean squared = fields.oneOf("measure", "squared", "absolute").equals("squared");
    return LevelInstance.ofOutput(
        readMix(fields, false), squared ? Measure.SQUARED : Measure.ABSOLUTE);
  }

  @Override
  public void writeInstance(LevelInstance instance, ObjectNode json) {
    json.put("measure", Names.label(instance.measure()));
    writeMix(instance.mix(), json, (model, entry) -> {});
  }

  @Override
  public ObjectNode readTable(Table table, Source source) {
    return MixTable.ofDemands(table, source.otherTables());
  }

  @Override
  public boolean suits(Table table, Source source) {
    return table.has(Role.MODEL)
        && table.has(Role.DEMAND)
        && !source.has("cycleTime")
        && table.rest().size() == (table.has(Role.FROZEN) ? 3 : 2);
  }
}
