package dev.regsmith.generator.describe;

import dev.regsmith.generator.model.Chip;
import dev.regsmith.generator.model.FlatProcedure;
import dev.regsmith.generator.model.Formula;
import dev.regsmith.generator.model.Procedure;
import dev.regsmith.generator.model.Step;

/** Describes one procedure, with its calls flattened. */
final class ProcedureLines {
  private final Chip chip;
  private final Procedure procedure;
  private final Lines out;
  private final Postfix postfix;

  ProcedureLines(Chip chip, Procedure procedure, Lines out, Postfix postfix) {
    this.chip = chip;
    this.procedure = procedure;
    this.out = out;
    this.postfix = postfix;
  }

  void write() {
    out.line("procedure", Lines.name(procedure.name()));
    for (Procedure.Argument argument : procedure.arguments()) {
      out.line(" argument", Lines.name(argument.name()), Lines.unit(argument.unit()))
          .bounds(argument.bounds())
          .option("codes", argument.codes());
      argument.length().ifPresent(length -> out.option("length", length));
      out.flag("bytes", argument.form() == Procedure.Form.BYTES);
    }
    FlatProcedure flat = FlatProcedure.of(chip, procedure);
    for (int i = 0; i < flat.steps().size(); i++) {
      if (i == flat.mainSteps()) {
        out.line(" finally");
      }
      step(flat.steps().get(i));
      flat.cleansUpFrom(i).ifPresent(first -> out.line("  cleans-up", first));
    }
    for (int i = 0; i < flat.results().size(); i++) {
      Procedure.Result result = procedure.results().get(i);
      out.line(
          " gives",
          Lines.name(result.name()),
          Lines.unit(result.unit()),
          spell(flat.results().get(i)));
    }
  }

  private void step(Step step) {
    String text = Lines.text(step.label().title());
    if (step instanceof Step.Write write) {
      out.line(" step", write.ensure() ? "ensure" : "set", "-", "-", text);
      write.assignments().forEach(this::assign);
    } else if (step instanceof Step.Send send) {
      out.line(" step send", Description.number(chip, send.command().name()), "-", text);
      send.assignments().forEach(this::assign);
    } else if (step instanceof Step.Fill fill) {
      out.line(
          " step fill",
          fill.fifo().id(),
          procedure.arguments().stream()
              .map(Procedure.Argument::name)
              .toList()
              .indexOf(fill.argument()),
          text);
    } else if (step instanceof Step.Wait wait) {
      out.line(" step wait", spell(wait.time()), "-", text);
    } else if (step instanceof Step.Until until) {
      out.line(
          " step until",
          spell(until.condition()),
          spell(until.timeout()) + "/" + spell(until.every()),
          text);
    } else {
      out.line(" step require", spell(((Step.Demand) step).condition()), "-", text);
      String summary = Lines.text(step.label().summary());
      out.line("  because", summary.isEmpty() ? "a requirement does not hold" : summary);
    }
  }

  private void assign(Step.Assignment assignment) {
    if (assignment.quantity()) {
      postfix.needQuantity(assignment.target());
    }
    out.line(
        "  assign",
        assignment.target().id(),
        assignment.quantity() ? "quantity" : "code",
        spell(assignment.value()));
  }

  private String spell(Formula formula) {
    return postfix.formula(formula, procedure);
  }
}
