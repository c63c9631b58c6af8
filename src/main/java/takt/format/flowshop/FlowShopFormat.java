package takt.format.flowshop;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import takt.format.Fields;
import takt.format.Json;
import takt.format.instance.LegacyFormat;
import takt.format.instance.Source;
import takt.format.sequence.MixFormat;
import takt.format.sequence.MixTable;
import takt.format.sequence.TimesFields;
import takt.format.table.Table;
import takt.spec.Catalogue;
import takt.spec.Units;
import takt.spec.flowshop.FlowShopInstance;
import takt.spec.sequence.Mix;
import takt.spec.sequence.Times;

/** The fields of a flow shop instance, and Taillard's files. */
public final class FlowShopFormat extends MixFormat<FlowShopInstance> {
  private final boolean blocking;

  public FlowShopFormat(boolean blocking) {
    this.blocking = blocking;
  }

  @Override
  public List<String> fields() {
    return blocking
        ? List.of("stations", "models")
        : List.of("preserveMix", "pacedLine", "stations", "models");
  }

  @Override
  public List<String> siblingFields() {
    return Stream.of(
            "cycleTime",
            "window",
            "stations.window",
            "stations.processors",
            "preserveMix",
            "pacedLine")
        .filter(field -> !fields().contains(field))
        .toList();
  }

  @Override
  public ObjectNode readLegacy(Source source) {
    return TaillardReader.read(source);
  }

  @Override
  public FlowShopInstance readInstance(Fields fields) {
    Mix mix = readMix(fields, !blocking && fields.flag("preserveMix", true), "times");
    Fields first = models(fields).get(0);
    int count = first.amounts("times").size();
    if (count < 1 || count > Times.MAX_STATIONS) {
      throw first.error(
          "times",
          "there are %d; give from 1 to %d, one per station.".formatted(count, Times.MAX_STATIONS));
    }
    Catalogue stations =
        fields.has("stations")
            ? fields.catalogue("station", "stations", Times.MAX_STATIONS)
            : Catalogue.numbered("station", "", count);
    return new FlowShopInstance(
        mix,
        TimesFields.read(fields, mix, stations, List.of()),
        blocking,
        fields.has("pacedLine") ? pacedDay(fields.object("pacedLine")) : null);
  }

  @Override
  public void writeInstance(FlowShopInstance instance, ObjectNode json) {
    if (!blocking) {
      json.put("preserveMix", instance.mix().preserved());
    }
    FlowShopInstance.PacedDay paced = instance.pacedDay();
    if (paced != null) {
      json.putObject("pacedLine")
          .put("cycleTime", paced.cycleTime())
          .put("window", paced.window())
          .put("costPerTime", paced.costPerTime());
    }
    Json.addIds(instance.times().stations(), json.putArray("stations"));
    writeMix(instance.mix(), json, TimesFields.writer(instance.times()));
  }

  private static FlowShopInstance.PacedDay pacedDay(Fields fields) {
    fields.allowOnly(List.of("cycleTime", "window", "costPerTime"));
    BigDecimal cycle = fields.amount("cycleTime");
    if (cycle.signum() == 0) {
      throw fields.error("cycleTime", "found 0; give a time above 0.");
    }
    BigDecimal window = fields.has("window") ? fields.amount("window") : cycle;
    if (window.compareTo(cycle) < 0) {
      throw fields.error("window", "it is shorter than the cycle time; give that or more.");
    }
    return new FlowShopInstance.PacedDay(
        Units.plain(cycle), Units.plain(window), Units.plain(fields.amount("costPerTime")));
  }

  @Override
  public ObjectNode readTable(Table table, Source source) {
    return MixTable.ofTimes(table, source.otherTables());
  }

  @Override
  public boolean suits(LegacyFormat legacy, Source source) {
    return blocking && legacy == LegacyFormat.TAILLARD;
  }
}
