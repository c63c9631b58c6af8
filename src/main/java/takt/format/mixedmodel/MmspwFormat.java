package takt.format.mixedmodel;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import takt.format.Fields;
import takt.format.instance.Source;
import takt.format.sequence.MixFormat;
import takt.format.sequence.MixTable;
import takt.format.sequence.TimeRows;
import takt.format.sequence.TimesFields;
import takt.format.table.Role;
import takt.format.table.Table;
import takt.spec.Catalogue;
import takt.spec.Units;
import takt.spec.mixedmodel.MmspwInstance;
import takt.spec.sequence.Mix;
import takt.spec.sequence.Times;

/** The fields of an {@code mmsp-w} instance. */
public final class MmspwFormat extends MixFormat<MmspwInstance> {
  private static final int MAX_PROCESSORS = 1000;

  @Override
  public List<String> fields() {
    return List.of("cycleTime", "window", "preserveMix", "stations", "models");
  }

  @Override
  public List<String> siblingFields() {
    return List.of("pacedLine");
  }

  @Override
  public MmspwInstance readInstance(Fields fields) {
    Mix mix = readMix(fields, fields.flag("preserveMix", false), "times");
    Catalogue ids =
        fields.catalogue("station", "stations", Times.MAX_STATIONS, "window", "processors");
    if (ids.size() == 0) {
      throw fields.error("stations", "the list is empty; give at least one.");
    }
    List<Fields> entries =
        fields.objects("stations").stream()
            .map(entry -> entry.called("station \"" + entry.id("id") + "\""))
            .toList();
    List<BigDecimal> limits = new ArrayList<>(List.of(fields.amount("cycleTime")));
    Stream.concat(Stream.of(fields), entries.stream())
        .filter(owner -> owner.has("window"))
        .forEach(owner -> limits.add(owner.amount("window")));
    Times times = TimesFields.read(fields, mix, ids, limits);
    int cycle = TimesFields.scaled(fields.amount("cycleTime"), times.units(), fields, "cycleTime");
    if (cycle == 0) {
      throw fields.error("cycleTime", "found 0; give a time above 0.");
    }
    int common = window(fields, times.units(), cycle, cycle);
    return new MmspwInstance(
        mix,
        times,
        cycle,
        entries.stream()
            .map(
                entry ->
                    new MmspwInstance.Station(
                        window(entry, times.units(), cycle, common),
                        entry.integer("processors", 1, MAX_PROCESSORS, 1)))
            .toList());
  }

  @Override
  public void writeInstance(MmspwInstance instance, ObjectNode json) {
    Units units = instance.times().units();
    json.put("cycleTime", units.toUser(instance.cycle()));
    json.put("preserveMix", instance.mix().preserved());
    ArrayNode stations = json.putArray("stations");
    for (MmspwInstance.Station station : instance.stations()) {
      String id = instance.times().stations().id(stations.size());
      ObjectNode entry = stations.addObject().put("id", id);
      entry.put("window", units.toUser(station.window()));
      if (station.processors() != 1) {
        entry.put("processors", station.processors());
      }
    }
    writeMix(instance.mix(), json, TimesFields.writer(instance.times()));
  }

  private static int window(Fields owner, Units units, int cycle, int fallback) {
    if (!owner.has("window")) {
      return fallback;
    }
    int window = TimesFields.scaled(owner.amount("window"), units, owner, "window");
    if (window < cycle) {
      throw owner.error(
          "window",
          "%s is shorter than the cycle time; give %s or more."
              .formatted(units.format(window), units.format(cycle)));
    }
    return window;
  }

  @Override
  public ObjectNode readTable(Table table, Source source) {
    return MixTable.ofTimes(table, source.otherTables());
  }

  @Override
  public boolean suits(Table table, Source source) {
    boolean isOfModels =
        table.has(Role.MODEL)
            && !table.has(Role.AFTER)
            && (table.has(Role.DEMAND) || !table.has(Role.TIME));
    return source.has("cycleTime") && (isOfModels || TimeRows.fits(table) || source.has("window"));
  }
}
