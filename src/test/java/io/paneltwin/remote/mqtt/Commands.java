package io.paneltwin.remote.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.paneltwin.fuzz.BenchHandle;
import io.paneltwin.fuzz.Parser;
import io.paneltwin.remote.Broker;
import java.io.IOException;
import java.util.List;

/** The commands that take a word or a number, and what a broker has retained of ours. */
public final class Commands {
  private static final Mqtt.Options OPTIONS =
      new Mqtt.Options(Broker.parse("localhost"), null, "a", List.of(), "ha", false, "1");

  private Commands() {}

  /** A command's internal error becomes a warning, at which the module's bench throws. */
  public static Parser parser() throws IOException {
    BenchHandle module = new BenchHandle("dwin");
    PublishQueue queue = new PublishQueue();
    BacklightControl backlight = new BacklightControl(() -> 50);
    ScreenGuard guard = new ScreenGuard(backlight, () -> 0);
    VariableTopics variables = new VariableTopics(OPTIONS, queue);
    CommandRunner runner =
        new CommandRunner(
            new CommandTopics(OPTIONS, module, queue, backlight, guard),
            module.diagnostics(),
            new EventPublisher(OPTIONS, queue, () -> 0),
            new StatePublisher(OPTIONS, module, queue, backlight, guard, variables));
    return Parser.anyOf(
        List.of(
            command(runner, "backlight", "ON", "50.5%", "{\"state\": \"ON\", \"brightness\": 1e1}"),
            command(runner, "page", "1.0", "0x1"),
            command(runner, "beep", "2.5e2"),
            // Here the input is the topic too. A screenshot would wait for a refresh.
            Parser.ofTexts(
                input -> runner.carryOut(new String(input, UTF_8).replace("shot", "_"), input),
                "paneltwin/a/cmd/var/b"),
            Parser.ofTexts(
                input ->
                    new VariableTopics(OPTIONS, new PublishQueue())
                        .found(OPTIONS.configTopic(), input),
                "{\"components\": {\"sensor-var_a\": {\"platform\": \"sensor\", \"unique_id\": 1}}}")));
  }

  private static Parser command(CommandRunner runner, String name, String... seeds) {
    return Parser.ofTexts(input -> runner.carryOut(OPTIONS.topic("cmd/" + name), input), seeds);
  }
}
