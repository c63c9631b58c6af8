package takt.format.certificate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import takt.certificate.Evidence;
import takt.format.Fields;
import takt.spec.Names;

/** Reads evidence from JSON. It checks the form alone, and leaves every claim to the verifier. */
final class EvidenceReader {
  private static final int MOST = Integer.MAX_VALUE;

  private EvidenceReader() {}

  static Evidence read(Fields evidence) {
    return switch (word(
        evidence, "kind", "violations", "length", "stations", "overload", "color-changes")) {
      case "violations" -> new Evidence.Violations(groups(only(evidence, "kind", "groups")));
      case "length" ->
          new Evidence.Length(
              only(evidence, "kind", "most", "groups").integer("most", 0, MOST), groups(evidence));
      case "stations" -> stations(evidence);
      case "overload" ->
          new Evidence.Overload(
              only(evidence, "kind", "scale", "blocks").integer("scale", 1, MOST),
              evidence.objects("blocks").stream().map(EvidenceReader::block).toList());
      default ->
          new Evidence.ColorChanges(
              only(evidence, "kind", "scale", "lots").integer("scale", 1, MOST),
              evidence.objects("lots").stream().map(EvidenceReader::lot).toList());
    };
  }

  private static List<Evidence.Group> groups(Fields evidence) {
    return evidence.objects("groups").stream().map(EvidenceReader::group).toList();
  }

  private static Evidence.Group group(Fields group) {
    if (word(group, "kind", "paths", "utilisation").equals("utilisation")) {
      only(group, "kind", "options", "prices");
      return new Evidence.Utilisation(group.ids("options"), group.integers("prices", 0, MOST));
    }
    only(group, "kind", "options", "violations", "scale", "types", "prices");
    return new Evidence.Paths(
        group.ids("options"),
        group.integer("violations", 1, MOST),
        group.integer("scale", 1, MOST),
        group.idLists("types"),
        group.integerLists("prices", 0, MOST));
  }

  private static Evidence stations(Fields evidence) {
    only(evidence, "kind", "least", "tasks", "weightings", "states");
    long count =
        evidence.objects("states").stream().mapToLong(each -> each.ids("open").size()).sum();
    if (count > Evidence.States.MOST) {
      throw evidence.error(
          "states", "there are %d, but the most is %d.".formatted(count, Evidence.States.MOST));
    }
    return new Evidence.Stations(
        evidence.integer("least", 0, MOST),
        evidence.ids("tasks"),
        evidence.objects("weightings").stream().map(EvidenceReader::weighting).toList(),
        evidence.objects("states").stream().map(EvidenceReader::states).toList());
  }

  private static Evidence.Weighting weighting(Fields weighting) {
    only(weighting, "capacity", "weights");
    return new Evidence.Weighting(
        weighting.integers("weights", 0, MOST),
        word(weighting, "capacity", "knapsack", "loads").equals("loads"));
  }

  private static Evidence.States states(Fields states) {
    only(states, "stations", "by", "open");
    word(states, "by", "front", "back", "windows");
    List<BitSet> open = new ArrayList<>();
    for (String digits : states.ids("open")) {
      if (digits.length() % 2 != 0 || !digits.chars().allMatch(HexFormat::isHexDigit)) {
        throw states.error(
            "open[%d]".formatted(open.size()),
            "found \"%s\"; give pairs of hexadecimal digits.".formatted(Names.excerpt(digits)));
      }
      open.add(BitSet.valueOf(HexFormat.of().parseHex(digits)));
    }
    return new Evidence.States(
        states.integer("stations", 1, MOST), states.choice("by", Evidence.Step.FRONT), open);
  }

  private static Evidence.Block block(Fields block) {
    Fields prices = only(block, "stations", "prices").object("prices");
    Map<String, Integer> byModel = new LinkedHashMap<>();
    prices.keys().forEach(model -> byModel.put(model, prices.integer(model, 0, MOST)));
    return new Evidence.Block(block.ids("stations"), byModel);
  }

  private static Evidence.Lot lot(Fields lot) {
    only(lot, "carrierType", "color", "prices");
    return new Evidence.Lot(
        lot.id("carrierType"), lot.id("color"), lot.integers("prices", 0, MOST));
  }

  /** One of some words, which must be there. */
  private static String word(Fields fields, String key, String... words) {
    return fields.has(key) ? fields.oneOf(key, words) : fields.text(key);
  }

  private static Fields only(Fields fields, String... keys) {
    fields.allowOnly(List.of(keys));
    return fields;
  }
}
