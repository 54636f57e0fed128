package org.rebarcheck.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Opens the user's web browser. */
final class Browser {
  private Browser() {}

  /** Returns false if there is no program to do it. */
  static boolean open(String address) {
    List<String> command = new ArrayList<>(opener());
    command.add(address);
    try {
      new ProcessBuilder(command)
          .redirectErrorStream(true)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .start();
      return true;
    } catch (IOException absent) {
      return false;
    }
  }

  private static List<String> opener() {
    String chosen = requireNonNullElse(System.getenv("BROWSER"), "");
    if (!chosen.isBlank()) {
      return List.of(chosen);
    }
    String system = System.getProperty("os.name");
    if (system.startsWith("Windows")) {
      return List.of("rundll32", "url.dll,FileProtocolHandler");
    }
    return List.of(system.startsWith("Mac") ? "open" : "xdg-open");
  }
}
