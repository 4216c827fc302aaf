package dev.regsmith.generator.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.regsmith.runtime.sim.Simulator;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** The names that a simulator takes, and what it says to a wrong one. */
class SimulatorNamesTest {
  private final Rig rig =
      Rig.plain(
          """
          registers:
            LEVEL: {address: 0, access: ro, fields: {N: {bits: 7:4}, READY: {bits: 0}}}
            MODE: {address: 1, fields: {MODE: {bits: 5:4}, READY: {bits: 0}}}
            SUPPLY: {address: 0x1A, access: ro, fields: {VOLTAGE: {bits: 7:0, formula: code * 0.1 V, unit: V}}}
          blocks:
            LED: {index: 0..1, address: 4, stride: 1, registers: {DRIVE: {offset: 0, fields: {DUTY: {bits: 7:1}}}}}
          commands:
            IDENTIFY: {code: 0x80, result: {fields: {N: {bits: 7:4}, REVISION: {bits: 3:0}}}}
          """);
  private final Simulator chip = rig.chip;

  @Test
  void aUniqueFieldNeedsNoRegister() {
    chip.preset("N", 2);
    chip.preset("LED[1].DUTY", 3);
    chip.presetQuantity("VOLTAGE", 3.3);

    assertThat(rig.receive("00", 1)).isEqualTo("20");
    assertThat(rig.receive("05", 1)).isEqualTo("06");
    assertThat(rig.receive("1A", 1)).isEqualTo("21");
    assertThat(chip.peek("N")).isEqualTo(2);
    assertThat(chip.effective("LED[1].DUTY")).isEqualTo(3);
  }

  @Test
  void aBareNameIsACommandsFieldOnlyIfNoRegisterHasSuchAField() {
    chip.preset("N", 2);
    chip.preset("REVISION", 5);

    assertThat(rig.receive("80", 1)).isEqualTo("05");
  }

  @Test
  void aRegisterKeepsANameThatAFieldHasToo() {
    chip.preset("MODE", 0x21);

    assertThat(chip.peek("MODE")).isEqualTo(0x21);
    assertThat(chip.peek("MODE.MODE")).isEqualTo(2);
  }

  @Test
  void anAddressNamesARegister() {
    chip.onRead("0x1A", () -> chip.preset("1Ah", 7));

    assertThat(rig.receive("1A", 1)).isEqualTo("07");
    assertThat(chip.peek("26")).isEqualTo(7);
  }

  @Test
  void anAmbiguousNameListsItsMeanings() {
    refused(
        () -> chip.peek("READY"),
        "`READY` can mean more than one thing in Demo. Choose from LEVEL.READY, MODE.READY.");
  }

  @Test
  void aWrongNameGetsASuggestionOfTheRightKind() {
    refused(
        () -> chip.preset("levl", 1),
        "Demo has no register, field or composite named `levl`. Did you mean `LEVEL`?");
    refused(
        () -> chip.peek("DUTY"),
        "Demo has no register, field or composite named `DUTY`. Did you mean `LED[0].DUTY`?");
    refused(
        () -> chip.onRead("N", () -> {}),
        "Demo has no register named `N`. Did you mean `LEVEL`, which holds it?");
    refused(
        () -> chip.onCommand("STOP", bits -> bits),
        "Demo has no command named `STOP`. Choose from IDENTIFY.");
    refused(
        () -> chip.presetQuantity("VOLTGE", 1),
        "Demo has no quantity named `VOLTGE`. Did you mean `VOLTAGE`?");
    refused(
        () -> chip.presetQuantity("N", 1),
        "`N` of Demo has a code but no quantity. Set it with preset.");
  }

  private static void refused(ThrowingCallable call, String message) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessage(message);
  }
}
