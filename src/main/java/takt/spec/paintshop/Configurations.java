package takt.spec.paintshop;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import takt.spec.Catalogue;

/** The materials, and the configurations that carry them. */
public final class Configurations {
  private final Catalogue materials;
  private final Catalogue ids;
  private final Configuration[] configurations;
  private final int[][] ofType;
  private final int[][] carrying;
  private final int[] fullLoad;

  public Configurations(Catalogue materials, Catalogue ids, List<Configuration> list, int types) {
    this.materials = materials;
    this.ids = ids;
    configurations = list.toArray(Configuration[]::new);
    ofType =
        IntStream.range(0, types)
            .mapToObj(
                type ->
                    IntStream.range(0, size()).filter(number -> typeOf(number) == type).toArray())
            .toArray(int[][]::new);
    carrying =
        IntStream.range(0, materials.size())
            .mapToObj(
                material ->
                    IntStream.range(0, size())
                        .filter(number -> get(number).piecesOf(material) > 0)
                        .toArray())
            .toArray(int[][]::new);
    fullLoad =
        IntStream.range(0, materials.size())
            .map(
                material ->
                    Arrays.stream(carrying[material])
                        .map(number -> get(number).piecesOf(material))
                        .max()
                        .orElse(1))
            .toArray();
  }

  /**
   * For fixed carriers, whose demands are for types: each type is its own material and
   * configuration, with one piece.
   */
  public static Configurations bare(Catalogue types) {
    return new Configurations(
        types,
        types,
        IntStream.range(0, types.size())
            .mapToObj(type -> new Configuration(type, new int[] {type}, new int[] {1}))
            .toList(),
        types.size());
  }

  public Catalogue materials() {
    return materials;
  }

  public Catalogue ids() {
    return ids;
  }

  public int size() {
    return configurations.length;
  }

  public Configuration get(int configuration) {
    return configurations[configuration];
  }

  public int typeOf(int configuration) {
    return configurations[configuration].type();
  }

  public int[] typesOf(int[] round) {
    int[] types = new int[round.length];
    for (int place = 0; place < types.length; place++) {
      types[place] = typeOf(round[place]);
    }
    return types;
  }

  /** The configurations of a type. */
  public int[] ofType(int type) {
    return ofType[type];
  }

  /** The configurations that hold some of a material. */
  public int[] carrying(int material) {
    return carrying[material];
  }

  /** The most pieces of a material on one carrier; 1 if none holds it. */
  public int fullLoad(int material) {
    return fullLoad[material];
  }

  /** The configuration of a type with the most pieces of a material, or -1 if none has any. */
  public int fullest(int type, int material) {
    int best = -1;
    for (int configuration : carrying[material]) {
      if (typeOf(configuration) == type
          && (best < 0 || get(configuration).piecesOf(material) > get(best).piecesOf(material))) {
        best = configuration;
      }
    }
    return best;
  }
}
