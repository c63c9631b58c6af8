package takt.format.mixedmodel;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.IntStream;
import takt.format.Fields;
import takt.format.instance.Source;
import takt.format.sequence.MixFormat;
import takt.format.sequence.MixTable;
import takt.format.table.Table;
import takt.spec.Catalogue;
import takt.spec.Names;
import takt.spec.mixedmodel.LevelInstance;
import takt.spec.mixedmodel.Measure;
import takt.spec.sequence.Mix;

/** The fields of an {@code orv} instance. */
public final class OrvFormat extends MixFormat<LevelInstance> {
  public static final int MAX_COMPONENTS = 2000;
  private static final int MAX_USAGE = 1_000_000;
  private static final int MAX_TOTAL = 1_000_000_000;

  @Override
  public List<String> fields() {
    return List.of("measure", "components", "models");
  }

  @Override
  public LevelInstance readInstance(Fields fields) {
    Catalogue components = fields.catalogue("component", "components", MAX_COMPONENTS);
    if (components.size() == 0) {
      throw fields.error("components", "the list is empty; give at least one.");
    }
    Mix mix = readMix(fields, false, "usage");
    int[][] usage =
        models(fields).stream().map(model -> usage(model, components)).toArray(int[][]::new);
    LevelInstance instance =
        new LevelInstance(
            mix,
            IntStream.range(0, components.size()).mapToObj(components::id).toList(),
            usage,
            fields.choice("measure", Measure.SQUARED));
    for (int j = 0; j < components.size(); j++) {
      if (instance.total(j) > MAX_TOTAL) {
        throw fields.error(
            "models",
            "the day uses more than %d of component \"%s\"; use a coarser unit."
                .formatted(MAX_TOTAL, components.id(j)));
      }
    }
    return instance;
  }

  @Override
  public void writeInstance(LevelInstance instance, ObjectNode json) {
    json.put("measure", Names.label(instance.measure()));
    ArrayNode components = json.putArray("components");
    instance.components().forEach(id -> components.addObject().put("id", id));
    writeMix(
        instance.mix(),
        json,
        (model, entry) -> {
          ObjectNode usage = entry.putObject("usage");
          IntStream.range(0, instance.components().size())
              .filter(j -> instance.usage(model, j) > 0)
              .forEach(j -> usage.put(instance.components().get(j), instance.usage(model, j)));
        });
  }

  private static int[] usage(Fields model, Catalogue components) {
    int[] usage = new int[components.size()];
    if (model.has("usage")) {
      Fields amounts = model.object("usage");
      for (String id : amounts.keys()) {
        usage[amounts.require(components, id, id)] = amounts.integer(id, 0, MAX_USAGE);
      }
    }
    return usage;
  }

  @Override
  public ObjectNode readTable(Table table, Source source) {
    return new MixTable(table, source.otherTables()).withUsage().json();
  }
}
