package takt.engine;

import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;
import org.jspecify.annotations.Nullable;
import takt.spec.BadInputException;

/** Loads the native half of OR-Tools, once, when an engine first needs it. */
public final class Natives {
  private static @Nullable Boolean present;

  private Natives() {}

  /** Whether OR-Tools works on this machine; loads it to find out. */
  public static synchronized boolean available() {
    if (present == null) {
      try {
        Loader.loadNativeLibraries();
        // The loader hides its failures, so only a call shows whether it worked.
        present = OrToolsVersion.getMajorNumber() > 0;
      } catch (LinkageError | RuntimeException e) {
        present = false;
      }
    }
    return present;
  }

  static void load() {
    if (!available()) {
      throw new BadInputException(
          "OR-Tools cannot be loaded. It needs Linux, macOS or Windows and a writable temporary folder (now %s); or use --method auto or choco."
              .formatted(System.getProperty("java.io.tmpdir")));
    }
  }
}
