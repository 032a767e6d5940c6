package io.paneltwin.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.paneltwin.flash.FaultyChip;
import io.paneltwin.flash.FlashStore;
import io.paneltwin.flash.StoredSettings;
import io.paneltwin.flash.Transaction;
import io.paneltwin.replay.VirtualClock;
import java.io.IOException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A set clock on a Pi whose boots, power cuts, clock chip and NTP are simulated. */
class ModuleClockTest {
  private static final LocalDateTime SET = LocalDateTime.parse("2030-06-15T12:00:00");
  private static final long IMAGE_DATE = millis("2026-01-01T00:00:00");
  private static final long MINUTE = 60;
  private static final long HOUR = 3600;
  private static final long DAY = 86_400;

  /** Seconds from the kernel's start to the module's. */
  private static final long BOOT = 10;

  private final List<String> log = new ArrayList<>();
  private FlashStore flash;
  private VirtualClock monotonic;
  private Loop loop;
  private ModuleClock clock;

  private long trueMillis = millis("2026-09-01T08:00:00");

  /** How far the system's time is from the true one. */
  private long error;

  private long uptime;
  private long boots;
  private boolean trusted;
  private boolean pi = true;

  private final WallClock system =
      new WallClock() {
        @Override
        public long millis() {
          return trueMillis + error;
        }

        @Override
        public boolean isTrusted() {
          return trusted;
        }

        @Override
        public long bootId() {
          return pi ? boots : 0;
        }

        @Override
        public long uptimeMillis() {
          return pi ? uptime : 0;
        }
      };

  @BeforeEach
  void format() throws IOException {
    flash = FlashStore.open(FaultyChip.formatted(64), log::add);
  }

  @Test
  void withAClockChipItRunsOnThroughPowerCuts() throws IOException {
    bootWithChip(0);
    set();
    run(25 * MINUTE);
    bootWithChip(3 * DAY);
    assertShows(25 * MINUTE + 3 * DAY + BOOT);
    bootWithChip(HOUR);
    assertShows(25 * MINUTE + 3 * DAY + HOUR + 2 * BOOT);
  }

  @Test
  void withNoTrustedTimeItGoesOnFromTheLastCheckpoint() throws IOException {
    bootBare(0);
    set();
    run(5 * HOUR + 7 * MINUTE);
    bootBare(DAY);
    assertShows(5 * HOUR + BOOT);
  }

  @Test
  void aBoardThatIsNeverOnForLongStillMovesOn() throws IOException {
    bootBare(0);
    set();
    for (int i = 0; i < 3; i++) {
      bootBare(DAY);
      run(90);
    }
    bootBare(DAY);
    assertShows(3 * (BOOT + MINUTE) + BOOT);
  }

  @Test
  void powerCutsAreAddedWhenNtpAnswersEvenBootsLater() throws IOException {
    bootBare(0);
    ntp();
    set();
    bootBare(DAY);
    run(HOUR);
    assertShows(BOOT + HOUR);
    bootBare(2 * DAY);
    ntp();
    run(2);
    assertShows(3 * DAY + HOUR + 2 * BOOT + 2);
    restart(4);
    assertShows(3 * DAY + HOUR + 2 * BOOT + 6);
  }

  @Test
  void aClockSetBeforeNtpAnswersNeitherJumpsNorLosesTheNextCut() throws IOException {
    bootBare(0);
    set();
    run(20);
    ntp();
    run(20);
    assertShows(40);
    restart(6);
    assertShows(46);
    bootBare(DAY);
    ntp();
    run(2);
    assertShows(DAY + BOOT + 48);
  }

  @Test
  void aClockThatNeverKnewATrustedTimeIgnoresTheFirstOne() throws IOException {
    bootBare(0);
    set();
    bootWithChip(DAY);
    run(4);
    assertShows(BOOT + 4);
  }

  @Test
  void aHostsTimeIsNotMovedByAnEarlierPowerCut() throws IOException {
    bootWithChip(0);
    set();
    bootBare(DAY);
    // The very time that the clock shows, so only the debt is news.
    clock.setAndStore(ChipTime.of(SET.plusSeconds(BOOT)));
    restart(0);
    ntp();
    run(4);
    assertShows(BOOT + 4);
  }

  @Test
  void ntpCorrectingAChipMovesNothing() throws IOException {
    boot(0, IMAGE_DATE - trueMillis, true);
    set();
    ntp();
    run(2);
    assertShows(2);
    bootWithChip(HOUR);
    assertShows(HOUR + BOOT + 2);
  }

  @Test
  void aStepWhileTheServiceIsStoppedMovesNothing() throws IOException {
    long chipError = IMAGE_DATE - trueMillis;
    boot(0, chipError, true);
    set();
    boot(HOUR, chipError, true);
    run(2);
    ntp();
    restart(30);
    assertShows(HOUR + BOOT + 32);
  }

  @Test
  void aStepThatIsVouchedForOnlyLaterMovesNothing() throws IOException {
    boot(0, IMAGE_DATE - trueMillis, true);
    set();
    error = 0;
    trusted = false;
    run(10);
    trusted = true;
    run(10);
    assertShows(20);
  }

  @Test
  void aChipThatLostItsTimeNeverTurnsTheClockBack() throws IOException {
    bootWithChip(0);
    set();
    run(HOUR);
    long chipError = IMAGE_DATE - trueMillis;
    boot(DAY, chipError, true);
    assertShows(HOUR + BOOT);
    run(2);
    boot(DAY, chipError, true);
    assertShows(HOUR + DAY + 2 * BOOT + 2);
  }

  @Test
  void aRestartInTheSameBootLosesNothingWithoutATrustedTime() throws IOException {
    bootBare(0);
    set();
    run(7 * MINUTE);
    restart(20);
    assertShows(7 * MINUTE + 20);
    bootBare(DAY);
    run(30);
    restart(20);
    assertShows(BOOT + 50);
  }

  @Test
  void anotherMachineKeepsTheFirstFormatAndWritesOnlyAtAStep() throws IOException {
    pi = false;
    bootWithChip(0);
    set();
    Map<String, String> written = settings();
    assertThat(written).isEqualTo(Map.of("clock", "30 6 15 43200000 " + trueMillis));
    run(HOUR);
    assertThat(settings()).isEqualTo(written);
    error = 1000 * DAY;
    run(2);
    boot(HOUR, error, true);
    assertShows(2 * HOUR + BOOT + 2);
  }

  @Test
  void aClockInTheFirstFormatOpensBesideAnOutdatedBasis() throws IOException {
    new StoredSettings(flash)
        .update(Map.of("clock", "30 6 15 43200000 " + trueMillis, "clock-basis", "5 2 1 0"));
    bootWithChip(DAY);
    assertShows(DAY + BOOT);
  }

  @Test
  void aClockInTheFirstFormatMayHaveBeenSetBeforeNtpSoItDoesNotJump() throws IOException {
    new StoredSettings(flash).update(Map.of("clock", "30 6 15 43200000 " + (IMAGE_DATE + 99_000)));
    bootBare(DAY);
    run(2);
    ntp();
    restart(2);
    assertShows(4);
  }

  @Test
  void eventsFromThePastNeitherAddNorLoseTime() throws IOException {
    bootWithChip(0);
    set();
    // The loop's timers stay 8 s behind, as while bytes that were caught in the boot are played.
    newProcess();
    elapse(8);
    powerOn();
    assertShows(8);
    loop.timers().catchUp();
    assertShows(8);
    elapse(6);
    set();
    bootWithChip(HOUR);
    assertShows(6 + HOUR + BOOT);
  }

  @Test
  void aRefusedCheckpointIsReportedAndTriedAgain() throws IOException {
    bootBare(0);
    set();
    Transaction other = flash.begin();
    run(11 * MINUTE);
    other.close();
    assertShows(11 * MINUTE);
    assertThat(log).singleElement().asString().contains("the clock is not saved yet", "busy");
    run(10);
    bootBare(DAY);
    assertShows(11 * MINUTE + 10 + BOOT);
  }

  @Test
  void aRefusedSettingChangesNothing() throws IOException {
    bootWithChip(0);
    set();
    Transaction other = flash.begin();
    assertThatThrownBy(() -> clock.setAndStore(ChipTime.of(SET.plusYears(1))))
        .isInstanceOf(IOException.class);
    other.close();
    run(HOUR);
    restart(0);
    assertShows(HOUR);
  }

  @Test
  void aHostThatSetsTheTimeEverySecondCausesNoWrites() throws IOException {
    bootBare(0);
    set();
    Map<String, String> written = settings();
    for (int second = 1; second < 5 * MINUTE; second++) {
      run(1);
      clock.setAndStore(ChipTime.of(SET.plusSeconds(second)));
    }
    assertThat(settings()).isEqualTo(written);
  }

  @Test
  void onlyAStoredClockHasATimer() throws IOException {
    bootBare(0);
    assertThat(loop.timers().nextDeadline()).isEqualTo(Timers.NEVER);
    set();
    clock.set(ChipTime.of(SET.plusDays(1)));
    assertThat(loop.timers().nextDeadline()).isEqualTo(Timers.NEVER);
    set();
    clock.followSystem();
    assertThat(loop.timers().nextDeadline()).isEqualTo(Timers.NEVER);
    bootBare(0);
    assertThat(shown()).isEqualTo("2026-01-01T00:00:10");
  }

  private void set() throws IOException {
    clock.setAndStore(ChipTime.of(SET));
  }

  private void ntp() {
    error = 0;
    trusted = true;
  }

  private void bootWithChip(long secondsOff) throws IOException {
    boot(secondsOff, 0, true);
  }

  /** Boots with the image's date, as a Pi without a clock chip does. */
  private void bootBare(long secondsOff) throws IOException {
    boot(secondsOff, IMAGE_DATE - trueMillis - 1000 * secondsOff, false);
  }

  private void boot(long secondsOff, long newError, boolean isTrusted) throws IOException {
    trueMillis += 1000 * secondsOff;
    error = newError;
    trusted = isTrusted;
    uptime = 0;
    boots++;
    restart(BOOT);
  }

  private void restart(long secondsDown) throws IOException {
    trueMillis += 1000 * secondsDown;
    uptime += 1000 * secondsDown;
    newProcess();
    powerOn();
  }

  private void newProcess() {
    monotonic = new VirtualClock();
    loop = new Loop(monotonic);
  }

  private void powerOn() throws IOException {
    clock = new ModuleClock(BareBoard.of(loop, system, flash, log::add), new StoredSettings(flash));
  }

  private void run(long seconds) {
    for (long i = 0; i < seconds; i++) {
      elapse(1);
      boolean busy = true;
      while (busy) {
        busy = loop.step();
      }
    }
  }

  private void elapse(long seconds) {
    trueMillis += 1000 * seconds;
    uptime += 1000 * seconds;
    monotonic.advanceTo(monotonic.nanos() + seconds * Timers.SECOND);
  }

  private Map<String, String> settings() throws IOException {
    return new StoredSettings(flash).all();
  }

  private LocalDateTime shown() {
    ClockFace face = clock.now();
    return face.date.atStartOfDay().plus(Duration.ofMillis(face.millis));
  }

  private void assertShows(long secondsSinceSet) {
    assertThat(shown()).isEqualTo(SET.plusSeconds(secondsSinceSet));
  }

  private static long millis(String time) {
    return LocalDateTime.parse(time).toInstant(ZoneOffset.UTC).toEpochMilli();
  }
}
