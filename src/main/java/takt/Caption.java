package takt;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import takt.report.Fact;

/** What every answer says of its instance, and no solver sees: its name and its warnings. */
record Caption(String name, List<String> warnings) {
  void writeWarnings(ObjectNode json) {
    warnings.forEach(json.putArray("warnings")::add);
  }

  List<Fact> warningFacts() {
    return warnings.stream().map(warning -> new Fact("warning", warning)).toList();
  }
}
