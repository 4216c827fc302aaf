package dev.regsmith.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.regsmith.example.chips.boostbacklight.BoostBacklight;
import dev.regsmith.example.chips.boostbacklight.Ch;
import dev.regsmith.example.chips.boostbacklight.Fault;
import dev.regsmith.example.chips.lpq3337.Lpq3337;
import dev.regsmith.example.chips.lpq3337.Lpq3337Simulator;
import dev.regsmith.example.chips.lpq3337.SlopeSelect;
import dev.regsmith.example.chips.mp3364.Mp3364;
import dev.regsmith.example.chips.mp3364.Mp3364Simulator;
import dev.regsmith.example.chips.mpq3367a.Fspmf;
import dev.regsmith.example.chips.mpq3367a.FunctionSet1;
import dev.regsmith.example.chips.mpq3367a.Mpq3367a;
import dev.regsmith.example.chips.mpq3367a.Mpq3367aSimulator;
import dev.regsmith.example.chips.mpq3367a.ThS;
import dev.regsmith.runtime.IdentityException;
import dev.regsmith.runtime.TransferException;
import dev.regsmith.runtime.sim.RecordingBus;
import dev.regsmith.runtime.sim.SimulatedI2cBus;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The MPQ3367A and its two variants, against their datasheets. */
class BoostBacklightTest {
  private final SimulatedI2cBus board = new SimulatedI2cBus();
  private final RecordingBus bus = new RecordingBus(board);
  private final Mpq3367aSimulator mpqChip = board.attach(0x38, new Mpq3367aSimulator());
  private final Mp3364Simulator mpChip = board.attach(0x39, new Mp3364Simulator());
  private final Lpq3337Simulator lpqChip = board.attach(0x3A, new Lpq3337Simulator());
  private final Mpq3367a mpq = new Mpq3367a(bus, 0x38);
  private final Mp3364 mp = new Mp3364(bus, 0x39);
  private final Lpq3337 lpq = new Lpq3337(bus, 0x3A);

  @Test
  void eachStartsAtItsOwnDefaults() {
    assertThat(Wire.bytes(board, 0x38, 4)).containsExactly(0x86, 0x28, 0x00, 0x27);
    assertThat(Wire.bytes(board, 0x39, 4)).containsExactly(0x02, 0x28, 0x00, 0x27);
    assertThat(Wire.bytes(board, 0x3A, 7))
        .containsExactly(0x06, 0x28, 0x00, 0x00, 0x68, 0x00, 0x00);
    assertThat(mpq.functionSet1().read())
        .isEqualTo(FunctionSet1.RESET)
        .hasToString(
            "FunctionSet1[OTID=true, MODE=MIXED, MIXTP=PERCENT_25, MIXFR=HZ_200, FSPMF=OFF, FSPR=DIV_10]");
  }

  @Test
  void aFieldWriteKeepsItsNeighbours() {
    mpq.functionSet1().setFspmf(Fspmf.DIV_150);
    mpq.functionSet2().setThS(ThS.ofVolts(10));

    assertThat(bus.transfers())
        .map(Object::toString)
        .containsExactly(
            "w1@0x38 0x00 r1", "w2@0x38 0x00 0x82", "w1@0x38 0x01 r1", "w2@0x38 0x01 0x68");
  }

  @Test
  void settingSenLosesNoFaultEvenIfTheWriteFails() {
    mpqChip.raise(Mpq3367a.Fault.FT_OTP);
    mpqChip.remove(Mpq3367a.Fault.FT_OTP);
    mpqChip.nackAfterTransfers(1);

    assertThatThrownBy(() -> mpq.fault().setSen(true))
        .isInstanceOf(TransferException.class)
        .hasMessage(
            "no chip answers at 0x38; MPQ3367A at 0x38: writing FAULT (0x02) failed: the chip did not acknowledge");

    assertThat(mpqChip.peek("FAULT")).isZero();
    assertThat(mpq.takeFaults()).containsExactly(Mpq3367a.Fault.FT_OTP);
    assertThat(mpq.takeFaults()).isEmpty();
  }

  @Test
  void threeFaultsOutlastAReadExceptOnTheMp3364() {
    List.of(mpqChip, mpChip, lpqChip).forEach(chip -> chip.preset("FAULT", 0x3F));

    for (BoostBacklight chip : List.of(mpq, mp, lpq)) {
      assertThat(chip.takeFamilyFaults()).containsExactlyInAnyOrder(Fault.values());
    }

    assertThat(mpq.takeFamilyFaults()).containsExactly(Fault.FT_LEDG, Fault.FT_UVP, Fault.FT_OCP);
    assertThat(lpqChip.peek("FAULT")).isEqualTo(0b101100);
    assertThat(mp.takeFaults()).isEmpty();
    mpqChip.powerCycle();
    assertThat(mpq.takeFaults()).isEmpty();
  }

  @Test
  void theFamilyKnowsOnlyTheChannelCountsThatAllHave() {
    mpChip.preset("FUNCTION_SET2.CH", 0b001);

    assertThat(mp.getCh()).isEqualTo(Ch.FOUR);
    assertThat(mpq.getCh()).isEqualTo(Ch.OTHER);
    assertThatThrownBy(() -> mpq.setCh(Ch.OTHER)).hasMessage("CH: OTHER cannot be written");
  }

  @Test
  void identityIgnoresTheTwoUnknownBits() {
    mpqChip.preset("DEV_ID", 0x67);
    mpq.checkIdentity();

    assertThatThrownBy(new Mpq3367a(bus, 0x3A)::checkIdentity)
        .isInstanceOf(IdentityException.class)
        .hasMessage("MPQ3367A at 0x3A: DEV_ID.ID is 0x00, but this chip's is 0x27");
  }

  @Test
  void anAbsentAddressIsNotAcknowledged() {
    assertThatThrownBy(() -> new Mp3364(bus, 0x3B).devId().read())
        .hasMessage(
            "no chip answers at 0x3B; MP3364 at 0x3B: reading DEV_ID (0x03) failed: no chip acknowledged address 0x3B");
  }

  @Test
  void brightnessGoesLowByteFirstWithoutARead() {
    lpq.brightness().set(0x1234);

    assertThat(bus.transfers())
        .map(RecordingBus.Transfer::written)
        .containsExactly("05 34", "06 12");
    assertThat(lpqChip.effective("BRIGHTNESS")).isEqualTo(0x1234);
  }

  @Test
  void shortSlopesAreAdvisedAgainstWithSmoothing() {
    assertThat(lpq.validate()).isEmpty();
    lpq.dimSet().setSlopeSelect(SlopeSelect.MS_2);
    assertThat(lpq.validate()).singleElement().asString().contains("clear ADV_SLOPE");
    lpq.dimSet().setSlopeSelect(SlopeSelect.OFF);
    assertThat(lpq.validate()).isEmpty();
  }
}
