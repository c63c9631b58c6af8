package takt.spec.paintshop;

/** A way to load a type of carrier: a number of pieces of each of some materials. */
public record Configuration(int type, int[] materials, int[] pieces) {
  public int piecesOf(int material) {
    for (int part = 0; part < materials.length; part++) {
      if (materials[part] == material) {
        return pieces[part];
      }
    }
    return 0;
  }
}
