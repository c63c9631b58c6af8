package takt.cp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The code of docs/extending.md is one program, which must print what its comments say. */
class TutorialTest {
  @Test
  void compilesAndPrintsWhatItSays(@TempDir Path folder)
      throws IOException, ReflectiveOperationException {
    List<String> blocks =
        groups("(?s)```java\\R(.*?)```", Files.readString(Path.of("docs", "extending.md")));
    String body = String.join("", blocks.subList(1, blocks.size()));
    Path source =
        Files.writeString(
            folder.resolve("Tutorial.java"),
            "%s public class Tutorial { public static void run(java.util.List<Object> printed) {%n%s}}"
                .formatted(blocks.get(0), body.replace("System.out.println", "printed.add")));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", source.toString()))
        .isZero();

    List<Object> printed = new ArrayList<>();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      loader.loadClass("Tutorial").getMethod("run", List.class).invoke(null, printed);
    }
    assertThat(printed).map(Object::toString).hasSize(4).isEqualTo(groups("; // (.*)", body));
  }

  private static List<String> groups(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }
}
