package takt.format.sequence;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import takt.format.Fields;
import takt.format.instance.Format;
import takt.spec.Catalogue;
import takt.spec.sequence.Frozen;
import takt.spec.sequence.Mix;
import takt.spec.sequence.Sequence;

/** The part of a file that lists models with their demands. */
public abstract class MixFormat<I> implements Format<I, Sequence> {

  @Override
  public List<String> ruleFields() {
    return List.of(Frozen.NAME);
  }

  @Override
  public Sequence readSolution(Fields fields) {
    return SequenceFields.read(fields);
  }

  @Override
  public ObjectNode writeSolution(Sequence sequence) {
    return SequenceFields.json(sequence);
  }

  /** Reads the ids and demands of models that may have the other keys too. */
  public static Mix readMix(Fields fields, boolean preserved, String... otherKeys) {
    String[] keys = Stream.concat(Stream.of("demand"), Stream.of(otherKeys)).toArray(String[]::new);
    Catalogue ids = fields.catalogue("model", "models", Mix.MAX_MODELS, keys);
    int[] demand =
        models(fields).stream()
            .mapToInt(model -> model.integer("demand", 0, Mix.MAX_UNITS, 1))
            .toArray();
    return new Mix(ids, demand, preserved)
        .startingWith(SequenceFields.readFrozen(fields, ids, demand));
  }

  /** The entries of {@code models}, which errors call by their ids. */
  public static List<Fields> models(Fields fields) {
    return fields.objects("models").stream()
        .map(entry -> entry.called("model \"" + entry.id("id") + "\""))
        .toList();
  }

  /** Writes the models; {@code more} adds a problem's own fields to each. */
  public static void writeMix(Mix mix, ObjectNode json, BiConsumer<Integer, ObjectNode> more) {
    SequenceFields.writeFrozen(mix.frozen(), json);
    ArrayNode models = json.putArray("models");
    for (int model = 0; model < mix.models(); model++) {
      more.accept(
          model, models.addObject().put("id", mix.id(model)).put("demand", mix.demand(model)));
    }
  }
}
