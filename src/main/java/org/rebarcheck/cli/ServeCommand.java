package org.rebarcheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.function.Supplier;
import org.rebarcheck.cli.Syntax.Given;
import org.rebarcheck.web.Server;

/** The local web page. */
final class ServeCommand extends Command {

  private final Given<Integer> port =
      syntax.option(
          "--port=N", Integer.class, "The port: 8318 by default, or 0 for any that is free.");
  private final Supplier<Boolean> open = syntax.flag("--open", "Open the page in your browser.");
  private final RuleOptions rules = new RuleOptions(syntax);

  ServeCommand(Terminal terminal) {
    super(terminal, "Serve the web page to this computer alone, until Ctrl+C.");
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    try (Server server = Server.start(rules.checker(), port.or(8318))) {
      terminal
          .out()
          .write(
              ("rebarcheck is at " + server.address() + " (press Ctrl+C to stop)\n")
                  .getBytes(UTF_8));
      terminal.out().flush();
      if (open.get() && !Browser.open(server.address())) {
        terminal.say("No browser could be started; open that address yourself.");
      }
      server.await();
    }
    return Main.ACCEPTED;
  }
}
