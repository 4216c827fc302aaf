package dev.regsmith.example;

import dev.regsmith.example.chips.boostbacklight.BoostBacklight;
import dev.regsmith.example.chips.boostbacklight.Ch;
import dev.regsmith.example.chips.boostbacklight.Fsw;
import dev.regsmith.example.chips.boostbacklight.Mode;

/** One routine for a board that may be fitted with an MPQ3367A, an MP3364 or an LPQ3337. */
final class SecondSources {
  private SecondSources() {}

  static void configure(BoostBacklight chip) {
    chip.checkIdentity();
    chip.batch(
        () -> {
          chip.setMode(Mode.ANALOG);
          chip.setFsw(Fsw.MHZ_1);
          chip.setCh(Ch.FOUR);
          chip.setPse(true);
        });
  }
}
