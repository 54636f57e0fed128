package org.rebarcheck.cli;

import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;

/** One command. Its call returns the exit status. */
abstract class Command implements Callable<Integer> {
  final Terminal terminal;
  final CommandSpec spec = CommandSpec.wrapWithoutInspection(this);
  final Syntax syntax = new Syntax(spec);

  Command(Terminal terminal, String description, String... footer) {
    this.terminal = terminal;
    spec.usageMessage().description(description);
    if (footer.length > 0) {
      spec.usageMessage()
          .footer(Stream.concat(Stream.of(""), Stream.of(footer)).toArray(String[]::new));
    }
  }
}
