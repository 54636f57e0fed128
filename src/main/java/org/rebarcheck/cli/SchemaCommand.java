package org.rebarcheck.cli;

import java.io.IOException;
import org.rebarcheck.report.data.Json;
import org.rebarcheck.task.start.Schema;

/** The schema of a detail file. */
final class SchemaCommand extends Command {

  SchemaCommand(Terminal terminal) {
    super(terminal, "Print the JSON Schema of a detail file, for completion in editors.");
  }

  @Override
  public Integer call() throws IOException {
    Json.document(Schema.tree(), terminal.out());
    return Main.ACCEPTED;
  }
}
