package com.example.app;

import com.example.chips.biglamp.BigLamp;
import com.example.chips.biglamp.BigLampSimulator;
import com.example.chips.custom.Custom;
import com.example.chips.custom.CustomSimulator;
import com.example.chips.mp3372.Current;
import com.example.chips.mp3372.Mp3372;
import dev.regsmith.runtime.sim.RecordingBus;
import dev.regsmith.runtime.sim.SimulatedI2cBus;

/** Drives a catalogue chip, a variant of it and a local chip, and prints what happened. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    SimulatedI2cBus board = new SimulatedI2cBus();
    board.attach(0x28, new CustomSimulator());
    board.attach(0x40, new BigLampSimulator());
    RecordingBus bus = new RecordingBus(board);
    new Mp3372(bus, 0x28).current().write(Current.RESET.withIsetMilliamps(20));
    System.out.println("sent " + bus.writes());
    System.out.println("iset " + new Custom(bus, 0x28).current().getIset());
    System.out.println("duty " + new BigLamp(bus, 0x40).level().getDuty());
    System.out.println("module " + RecordingBus.class.getModule().getName());
  }
}
