import dev.regsmith.drivers.bh1750.Bh1750;
import dev.regsmith.drivers.bh1750.Bh1750Simulator;
import dev.regsmith.drivers.mcp23017.Mcp23017;
import dev.regsmith.drivers.mcp23017.Mcp23017Simulator;
import dev.regsmith.drivers.sht31.Sht31;
import dev.regsmith.drivers.sht31.Sht31Simulator;
import dev.regsmith.drivers.tca9548a.Tca9548a;
import dev.regsmith.drivers.tca9548a.Tca9548aSimulator;
import dev.regsmith.runtime.Clock;
import dev.regsmith.runtime.Snapshot;
import dev.regsmith.runtime.sim.SimulatedI2cBus;
import java.util.List;
import java.util.concurrent.Callable;

/** A user's program on the ready-made drivers. It uses only what release 1.1.0 has. */
public final class WeatherStation implements Callable<List<Long>> {
  @Override
  public List<Long> call() {
    SimulatedI2cBus bus = new SimulatedI2cBus();
    bus.attach(0x44, new Sht31Simulator()).setTemperatureCelsius(21);
    Tca9548aSimulator board = bus.attach(0x70, new Tca9548aSimulator());
    board.channel(2).attach(0x23, new Bh1750Simulator()).setIlluminanceLux(500);
    Mcp23017Simulator relays = bus.attach(0x20, new Mcp23017Simulator());

    Clock ownClock = nanos -> bus.clock().sleep(nanos);
    Sht31.Measurement air = Sht31.builder(bus, 0x44).clock(ownClock).build().measure();
    Bh1750 light = new Bh1750(new Tca9548a(bus, 0x70).channel(2), 0x23);
    Mcp23017 port = Mcp23017.builder(bus, 0x20).cached().build();
    port.startUp(0, 0, 0x00A5);
    Snapshot saved = port.snapshot();
    relays.powerCycle();
    synchronized (bus) {
      port.restore(saved);
    }
    return List.of(
        Math.round(air.temperatureCelsius()),
        Math.round(light.measure().illuminanceLux()),
        relays.peek("OLAT_A"));
  }
}
