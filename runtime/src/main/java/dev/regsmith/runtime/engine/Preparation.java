package dev.regsmith.runtime.engine;

import dev.regsmith.runtime.map.Sample;

/** What must be in place before a call works out a formula. */
final class Preparation {
  private Preparation() {}

  /** Makes sure that a sample's board parameters are given, and its settings are on the chip. */
  static Sample supply(Engine engine, Sample needs) {
    engine.evaluator().supplied(needs);
    if (!engine.map.commandSettings.isEmpty()) {
      confirmSettings(engine, needs);
    }
    return needs;
  }

  /** Makes sure of the settings that any of the chip's scales or equations uses. */
  static void confirmAllSettings(Engine engine) {
    if (!engine.map.commandSettings.isEmpty()) {
      confirmSettings(engine, engine.evaluator().allConversions());
    }
  }

  /** Sends the commands again whose settings a sample uses, if those are in doubt. */
  private static void confirmSettings(Engine engine, Sample needs) {
    if (usesDoubtedSetting(engine, needs)) {
      try (ChipCall confirming = engine.call()) {
        confirming.beginCommands("sending a setting again that is in doubt").confirmSettings(needs);
      }
    }
  }

  private static boolean usesDoubtedSetting(Engine engine, Sample needs) {
    try (Operation operation = Operation.openOffline(engine)) {
      synchronized (operation.bus()) {
        return engine.state.commandWishes().isDoubted(needs);
      }
    }
  }
}
