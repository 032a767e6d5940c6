package io.paneltwin.device.linux;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Needs;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compiles native/abi/check.c with our constants, against each target's own headers. */
class AbiTest {
  private static Map<String, Long> constants(int longSize) throws IllegalAccessException {
    Map<String, Long> constants = new TreeMap<>();
    for (Class<?> type :
        List.of(
            Libc.class,
            InputSignal.class,
            Systemd.class,
            Termios.class,
            LineErrors.class,
            LocalSocket.class,
            FrameLayout.class,
            VirtualConsole.class,
            Evdev.class,
            KernelTime.class)) {
      for (Field field : type.getDeclaredFields()) {
        if (Modifier.isStatic(field.getModifiers())
            && field.trySetAccessible()
            && field.get(null) instanceof Number value) {
          constants.put(type.getSimpleName() + "_" + field.getName(), value.longValue());
        }
      }
    }
    constants.put("FrameLayout_LINE_LENGTH", (long) FrameLayout.lineLengthOffset(longSize));
    constants.put("Evdev_EVENT_SIZE", (long) Evdev.eventSize(longSize));
    constants.put("Evdev_TYPE", (long) Evdev.typeOffset(longSize));
    return constants;
  }

  private static String complaints(String compiler, int longSize) throws Exception {
    Needs.linux();
    Needs.program(compiler);
    List<String> command =
        new ArrayList<>(List.of(compiler, "-fsyntax-only", "-Wall", "native/abi/check.c"));
    constants(longSize).forEach((name, value) -> command.add("-D" + name + "=(" + value + "LL)"));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    return new String(process.getInputStream().readAllBytes(), UTF_8);
  }

  @ParameterizedTest
  @CsvSource({"aarch64-linux-gnu-gcc, 8", "arm-linux-gnueabihf-gcc, 4"})
  void layoutsAndNumbersAreTheKernels(String compiler, int longSize) throws Exception {
    assertThat(complaints(compiler, longSize)).isEmpty();
  }

  @Test
  void theOtherWordSizesLayoutIsCaught() throws Exception {
    assertThat(complaints("arm-linux-gnueabihf-gcc", 8))
        .contains("FrameLayout_LINE_LENGTH", "Evdev_EVENT_SIZE");
  }
}
