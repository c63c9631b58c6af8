package takt.mixedmodel.level;

import takt.sequence.Mix;
import takt.sequence.MixInstance;

/** An instance of level scheduling. */
public interface LevelInstance extends MixInstance {
  Deviation deviation();

  @Override
  default Mix mix() {
    return deviation().mix();
  }
}
