package org.rebarcheck.task.check;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.rebarcheck.engine.Preloading;

/** Loads the rules that a command line seems to call for, before it has been parsed. */
public final class HeadStart {
  private HeadStart() {}

  /** Unless the arguments state the code, the start of the first file among them is searched. */
  public static void rulesFor(List<String> arguments) {
    String line = String.join(" ", arguments);
    for (String argument : arguments) {
      if (new File(argument).isFile()) {
        try (InputStream in = new FileInputStream(argument)) {
          Preloading.rulesFor(
              line.contains(" --code")
                  ? line
                  : new String(
                      in.readNBytes(Preloading.BYTES_SEARCHED), StandardCharsets.ISO_8859_1));
        } catch (IOException unreadable) {
          // The check itself reports this.
        }
        return;
      }
    }
  }
}
