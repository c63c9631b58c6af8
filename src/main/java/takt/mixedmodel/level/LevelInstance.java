package takt.mixedmodel.level;

import takt.spec.sequence.Mix;
import takt.spec.sequence.MixInstance;

/** An instance of level scheduling. */
public interface LevelInstance extends MixInstance {
  Deviation deviation();

  @Override
  default Mix mix() {
    return deviation().mix();
  }
}
