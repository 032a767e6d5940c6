package io.paneltwin.runtime;

import static io.paneltwin.Bytes.frame;
import static io.paneltwin.Bytes.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.paneltwin.Running;
import io.paneltwin.Streams;
import io.paneltwin.flash.FlashStore;
import io.paneltwin.flash.Transaction;
import io.paneltwin.flash.UserMemory;
import io.paneltwin.protocol.Dialect;
import io.paneltwin.protocol.dgus.Project;
import io.paneltwin.remote.Watcher;
import io.paneltwin.runtime.RunningModule.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A write that waits for flash holds up its own caller, and nobody else. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WaitingWritesTest {
  private static final String RANDOM_MEMORY = UserMemory.name(UserMemory.RANDOM_PAGE);
  private static final String WRITTEN = hex(hex(frame("90 4F4B")));

  /** A frame that writes a file, and one that is answered. */
  record Talk(String dialect, String write, String file, String ask) {}

  static Stream<Talk> talks() {
    return Streams.DIALECTS.stream()
        .map(Dialect::name)
        .filter(name -> !name.equals("v3se"))
        .map(
            name ->
                switch (name) {
                  case "ampire" -> new Talk(name, "E2 05", "picture/5", "00");
                  case "t5uic1" -> new Talk(name, "31 A5 0000 55", RANDOM_MEMORY, "00");
                  case "ta" -> new Talk(name, "C1 0F 55AA5AA5 20 00", "library/32", "00");
                  case "topway" -> new Talk(name, "90 00000000 0001 55", "user-flash", "30");
                  case "c3" -> new Talk(name, "21 07EA 01 02 03 04 05", "settings", "5C");
                  case "dgus" ->
                      new Talk(name, "82 0008 A5 000000 1000 0002", "dgus/flash", "83 1000 01");
                  default -> new Talk(name, write(0, "55"), RANDOM_MEMORY, "00");
                });
  }

  @ParameterizedTest
  @MethodSource("talks")
  void theHostIsAnsweredWhileAnotherCallersWriteSyncs(Talk talk) throws Exception {
    try (RunningModule module = new RunningModule(talk.dialect)) {
      Line host = module.line("serial");
      Line other = module.line("tcp");
      List<String> idle = answer(host, talk);
      module.chip.shut();
      other.send(talk.write, talk.ask);
      other.send(talk.ask);
      // A first write syncs what it finds, its data and journal, and the anchor.
      for (int sync = 0; sync < 3; sync++) {
        module.chip.awaitSync();
        assertThat(answer(host, talk)).isEqualTo(idle);
        assertThat(other.replies()).isEmpty();
        assertThat(module.flash.length(talk.file)).isNegative();
        module.chip.passOne();
      }
      assertThat(other.await(1)).isNotEmpty();
      for (int seed = 0; seed < 5; seed++) {
        assertThat(module.chip.afterPowerCut(seed).length(talk.file)).isPositive();
      }
      assertThat(module.log).noneMatch(line -> line.contains("rejected"));
    }
  }

  @ParameterizedTest
  @MethodSource("talks")
  void duringAnImportTheHostIsAnsweredAndItsWriteWaitsItsTurn(Talk talk) throws Exception {
    List<String> undisturbed;
    try (RunningModule module = new RunningModule(talk.dialect)) {
      Line host = module.line("serial");
      host.send(talk.write, talk.ask);
      undisturbed = new ArrayList<>(host.await(1));
      undisturbed.addAll(host.replies());
    }
    try (RunningModule module = new RunningModule(talk.dialect)) {
      Line host = module.line("serial");
      List<String> idle = answer(host, talk);
      FutureTask<Boolean> importing = syncingImport(module);
      assertThat(answer(host, talk)).isEqualTo(idle);
      host.send(talk.write, talk.ask);
      module.pass(60_000);
      assertThat(host.replies()).isEmpty();
      module.chip.open();
      assertThat(importing.get()).isTrue();
      assertThat(host.await(undisturbed.size())).isEqualTo(undisturbed).endsWith(last(idle));
      assertThat(module.chip.afterPowerCut(1).names("")).contains(talk.file, "imported");
      assertThat(module.log).noneMatch(line -> line.contains("rejected"));
    }
  }

  @Test
  void theV3SeWhichHasNoWritesIsAnsweredDuringAnImport() throws Exception {
    try (RunningModule module = new RunningModule("v3se")) {
      Line host = module.line("serial");
      FutureTask<Boolean> importing = syncingImport(module);
      host.send("00");
      assertThat(host.replies()).containsExactly("AA 00 4F 4B CC 33 C3 3C");
      module.chip.open();
      assertThat(importing.get()).isTrue();
    }
  }

  @Test
  void flashIsReadWhileAWriteSyncsAndWritesHappenInTheirOrder() throws Exception {
    try (RunningModule module = new RunningModule("dwin")) {
      Line host = module.line("serial");
      Line other = module.line("tcp");
      host.send(write(0, "111111"));
      host.await(1);
      module.chip.shut();
      other.send(write(1, "2222"));
      module.chip.awaitSync();
      host.send("91 01DE0000 0003", write(2, "33"), "91 01DE0000 0003");
      assertThat(host.replies()).containsExactly(hex(hex(frame("91 01DE0000 0003 111111"))));
      module.chip.open();
      assertThat(host.await(2))
          .containsExactly(WRITTEN, hex(hex(frame("91 01DE0000 0003 112233"))));
      assertThat(other.await(1)).containsExactly(WRITTEN);
    }
  }

  @Test
  void watchersHearWhoseBurstGoesOn() throws Exception {
    try (RunningModule module = new RunningModule("dwin")) {
      Line host = module.line("serial");
      Line other = module.line("tcp");
      List<String> speakers = new CopyOnWriteArrayList<>();
      module.firmware.watch(
          new Watcher() {
            @Override
            public void received(Caller caller, byte[] bytes, int offset, int length) {
              speakers.add(caller.name());
            }

            @Override
            public void resumed(Caller caller) {
              speakers.add(caller.name());
            }
          });
      module.chip.shut();
      other.send(write(0, "55"));
      module.chip.awaitSync();
      host.send("00");
      host.await(1);
      module.chip.open();
      other.await(1);
      assertThat(speakers).startsWith("tcp", "serial", "tcp").endsWith("tcp");
    }
  }

  @Test
  void aFailedSyncFailsOnlyItsOwnWrite() throws Exception {
    try (RunningModule module = new RunningModule("dwin")) {
      Line host = module.line("serial");
      Line other = module.line("tcp");
      module.chip.shut();
      other.send(write(0, "22"), "91 01DE0100 0001");
      module.chip.awaitSync();
      host.send(write(1, "33"), "91 01DE0000 0002");
      module.settle();
      module.chip.fail();
      assertThat(host.await(2)).containsExactly(WRITTEN, hex(hex(frame("91 01DE0000 0002 FF33"))));
      assertThat(other.await(1)).containsExactly(hex(hex(frame("91 01DE0100 0001 FF"))));
      assertThat(module.log).anyMatch(line -> line.contains("Input/output error"));
    }
  }

  @Test
  void framesThatEndOnSilenceKeepTheirGapsBehindAWrite() throws Exception {
    try (RunningModule module = new RunningModule("ampire")) {
      Line host = module.line("serial");
      Line other = module.line("tcp");
      module.chip.shut();
      other.raw("AA E2 05");
      module.pass(20);
      module.chip.awaitSync();
      for (int i = 0; i < 3; i++) {
        other.raw("AA 00");
        host.raw("AA 00");
        module.pass(20);
      }
      List<String> handshakes = host.replies();
      assertThat(handshakes).hasSize(3);
      assertThat(other.replies()).isEmpty();
      module.chip.open();
      assertThat(other.await(3)).isEqualTo(handshakes);
      assertThat(module.flash.names("picture/")).containsExactly("picture/5");
    }
  }

  @Test
  void aLongWaitIsNotTakenForSilenceWithinAFrame() throws Exception {
    try (RunningModule module = new RunningModule("dgus")) {
      Line host = module.line("serial");
      module.chip.shut();
      host.raw("5AA5 0B 82 0008");
      host.raw("A5 000000 1000 0002  5AA5 04 83");
      host.raw("1000 01");
      module.chip.awaitSync();
      module.pass(5000);
      module.chip.open();
      assertThat(host.await(2)).containsExactly("5A A5 03 82 4F 4B", "5A A5 06 83 10 00 01 00 00");
    }
  }

  @Test
  void dgusWritesThatQueueKeepTheirOwnDataAndLetTheSystemsVariablesAct() throws Exception {
    try (RunningModule module = new RunningModule("dgus")) {
      List<Line> lines = Stream.of("a", "b", "c", "serial").map(module::line).toList();
      FutureTask<Boolean> importing = syncingImport(module);
      for (int i = 0; i < 3; i++) {
        lines.get(i).send("82 1000 0" + i + "AABBCC", "82 0008 A5 00000" + 2 * i + " 1000 0002");
        module.settle();
      }
      lines.get(3).send("82 0008 5A 000000 2000 0002", "83 2000 01");
      assertThat(last(lines.get(3).replies()))
          .isEqualTo(hex(hex(Project.frame("83 2000 01 FFFF"))));
      module.chip.open();
      importing.get();
      lines.get(2).await(2);
      assertThat(module.flash.read("dgus/flash")).isEqualTo(hex("00AABBCC 01AABBCC 02AABBCC"));
    }
  }

  @Test
  void aWriteWaitsForAnotherCallersDownload() throws Exception {
    try (RunningModule module = new RunningModule("dwin")) {
      Line host = module.line("serial");
      Line other = module.line("tcp");
      other.send("F2 F2F25AA5 05");
      other.await(1);
      module.chip.shut();
      other.raw("0102");
      module.chip.awaitSync();
      host.send(write(0, "55"));
      module.pass(400);
      other.raw("03");
      module.pass(400);
      module.chip.open();
      assertThat(host.replies()).isEmpty();
      module.pass(200);
      assertThat(host.await(1)).containsExactly(WRITTEN);
      assertThat(module.flash.read("library/5")).isEqualTo(hex("010203"));
    }
  }

  @Test
  void aRestartWaitsForAWriteThatIsHalfDone() throws Exception {
    try (RunningModule module = new RunningModule("dwin")) {
      Line host = module.line("serial");
      Line other = module.line("tcp");
      module.chip.shut();
      other.send(write(0, "55"));
      module.chip.awaitSync();
      CompletableFuture<Integer> found = new CompletableFuture<>();
      CompletableFuture<Boolean> begun = new CompletableFuture<>();
      module
          .loop
          .inbox()
          .post(
              () -> {
                begun.complete(true);
                module.loop.awaitWriters();
                found.complete(module.flash.length(RANDOM_MEMORY));
              });
      begun.get();
      host.send("00");
      host.await(1);
      assertThat(found).isNotDone();
      module.chip.open();
      assertThat(found.get()).isEqualTo(1);
      assertThat(other.replies()).containsExactly(WRITTEN);
    }
  }

  @Test
  void theLoopStopsWhileAWriteWaits() throws Exception {
    FlashStore flash;
    try (RunningModule module = new RunningModule("dwin")) {
      flash = module.flash;
      Line host = module.line("serial");
      module.chip.shut();
      host.send(write(0, "55"));
      module.chip.awaitSync();
    }
    assertThat(flash.names("")).isEmpty();
  }

  @Test
  void aReaderHandlesItsOwnBytesAndItsTwinsWaitBehindAWrite() throws Exception {
    try (RunningModule module = new RunningModule("dwin")) {
      List<Thread> senders = new CopyOnWriteArrayList<>();
      Port port =
          module
              .loop
              .inbox()
              .open(
                  Inbox.NETWORK_LANE,
                  (bytes, offset, length) -> senders.add(Thread.currentThread()),
                  link -> module.firmware.connect(link, Caller.HOST));
      byte[] handshake = hex(frame("00"));
      // The driver gets a chunk only while it is still awake from the last thing.
      while (!senders.contains(Thread.currentThread())) {
        module.settle();
        port.keep(handshake, 0, handshake.length);
        port.serve();
      }
      senders.clear();
      module.chip.shut();
      byte[] write = hex(frame(write(0, "55")));
      port.keep(write, 0, write.length);
      new Thread(port::serve).start();
      module.chip.awaitSync();
      port.keep(handshake, 0, handshake.length);
      port.serve();
      module.settle();
      assertThat(senders).isEmpty();
      module.chip.open();
      Running.until(() -> senders.size() == 2);
    }
  }

  @Test
  void aFaultOnAnyThreadEndsTheLoop() throws Exception {
    RunningModule module = new RunningModule("dwin");
    module
        .loop
        .inbox()
        .post(
            () -> {
              throw new IndexOutOfBoundsException();
            });
    assertThatThrownBy(module::settle).hasCauseInstanceOf(IndexOutOfBoundsException.class);
  }

  private static String write(int offset, String bytes) {
    return "90 55AA5AA5 01DE000" + offset + bytes;
  }

  private static String last(List<String> replies) {
    return replies.get(replies.size() - 1);
  }

  private static List<String> answer(Line host, Talk talk) throws InterruptedException {
    host.send(talk.ask);
    List<String> replies = host.replies();
    assertThat(replies).isNotEmpty();
    return replies;
  }

  /** Starts a transaction on a thread of its own, and returns when its commit is at the gate. */
  private static FutureTask<Boolean> syncingImport(RunningModule module)
      throws InterruptedException {
    FutureTask<Boolean> importing =
        new FutureTask<>(
            () -> {
              try (Transaction transaction = module.flash.begin()) {
                transaction.put("imported", "", new byte[10_000]);
                module.chip.shut();
                transaction.commit();
              }
              return true;
            });
    new Thread(importing).start();
    module.chip.awaitSync();
    return importing;
  }
}
