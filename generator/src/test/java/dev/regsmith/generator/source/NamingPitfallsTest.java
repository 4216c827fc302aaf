package dev.regsmith.generator.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.regsmith.generator.Generated;
import dev.regsmith.generator.Specs;
import dev.regsmith.generator.model.ChipMap;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Names and text that other generators have tripped over. The script's calls pin each name. */
class NamingPitfallsTest {
  @Test
  void awkwardNamesCompileUnderTheirDocumentedNames() {
    Generated.run(
        """
        format: 1
        chip: Odd
        registers:
          STRING: {address: 0, fields: {IF: {bits: 0}, CLASS: {bits: 1}, DEFAULT: {bits: 2}, TRUE: {bits: 3}}}
          OBJECT: {address: 1, fields: {READ: {bits: 0}, ADDRESS: {bits: 1}, HASH_CODE: {bits: 2}, WAIT: {bits: 3}, RAW: {bits: 4}}}
          RECORD: {address: 2, fields: {2X_MODE: {bits: 0}, MIX/AD: {bits: 1}, 1.8V: {bits: 2}, Größe: {bits: 3}, 18V: {bits: 4}}}
          FAULT: {address: 3, fields: {MODE: {bits: 0, enum: {0: A, 1: class}}, RESERVED: {bits: 1}, RESERVED: {bits: 7:4}}}
          ODD: {address: 4, fields: {MODE: {bits: 0, enum: {0: 2X, 1: D+}}, MODE_CODE: {bits: 1}}}
          BATCH: {address: 5}
          AUX: {address: 6}
          ../../UP: {address: 7}
        """,
        """
        var chip = new Odd(bus, 0x10);
        var odd = sim.attach(0x10, new OddSimulator());
        StringRegister s = StringRegister.of(0).withIf(true).withTrue(true);
        assertThat(List.of(s.if_(), s.class_(), s.default_(), s.true_())).containsExactly(true, false, false, true);
        chip.string().setClass(true);
        assertThat(chip.string().getClass_()).isTrue();
        ObjectRegister o = ObjectRegister.of(0b10100);
        assertThat(List.of(o.read(), o.address(), o.hashCode_(), o.wait_(), o.raw_())).containsExactly(false, false, true, false, true);
        RecordRegister r = RecordRegister.of(0).with2xMode(true).withMixAd(true).with1_8v(true).withGrosse(true);
        assertThat(r.raw()).isEqualTo(0x0F);
        assertThat(r._2xMode() && !r._18v()).isTrue();
        chip.fault().setMode(FaultMode.CLASS);
        chip.odd().write(OddRegister.of(0).withMode(OddMode.D_PLUS));
        assertThat(chip.odd().getModeCode_()).isEqualTo(1);
        assertThat(chip.odd().getModeCode()).isFalse();
        assertThat(OddMode.ofCode(0)).isEqualTo(OddMode._2X);
        chip.batch_().setValue(5);
        chip.aux().write(AuxRegister.of(6));
        chip.up().write(Up.of(7));
        assertThat(List.of(odd.peek("FAULT"), odd.peek("BATCH"), odd.peek("AUX"), odd.peek("../../UP"))).containsExactly(1L, 5L, 6L, 7L);
        """);
  }

  @Test
  void markupStaysTextInJavaAndJavadoc() {
    String spec =
        """
        format: 1
        chip: Text
        registers:
          R:
            address: 0
            summary: &text '*/ \\u000a C:\\users @param {@code <b> $L a|b &amp; \"""'
            fields:
              X: {bits: 0, summary: *text, description: *text}
        advice:
          A: {expect: X == 1, summary: *text}
        """;

    Generated.run(
        spec,
        """
        sim.attach(1, new TextSimulator());
        assertThat(new Text(bus, 1).validate())
            .containsExactly("A: */ \\\\u000a C:\\\\users @param {@code <b> $L a|b &amp; \\"\\"\\"");
        """);
    assertThat(JavaSources.of(List.of(Specs.map(spec)), "p").get("p/text/R.java"))
        .contains(
            "&#42;/ &#92;u000a C:&#92;users &#64;param {&#64;code &lt;b&gt; $L a|b &amp;amp;");
  }

  @Test
  void aChipsPackageMayBeTheStartOfTheRuntimes() {
    ChipMap chip = Specs.map("{format: 1, chip: Regsmith, registers: {R: {address: 0}}}");

    assertThat(Generated.compile(List.of(chip), "dev", null).generatedFiles())
        .anyMatch(file -> file.getName().endsWith("dev/regsmith/R.class"));
  }

  @Test
  void twoChipsCannotShareAPackage() {
    List<ChipMap> chips =
        Stream.of("Ab1", "AB-1")
            .map(name -> Specs.map("{format: 1, chip: " + name + ", registers: {}}"))
            .toList();

    assertThatThrownBy(() -> JavaSources.of(chips, "p"))
        .hasMessage("AB-1 and Ab1 would both be generated into p.ab1");
  }
}
