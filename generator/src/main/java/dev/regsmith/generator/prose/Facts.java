package dev.regsmith.generator.prose;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A growing list of sentences. */
final class Facts {
  private final List<String> sentences = new ArrayList<>();

  Facts add(String sentence) {
    sentences.add(sentence);
    return this;
  }

  Facts addIf(boolean holds, String sentence) {
    return holds ? add(sentence) : this;
  }

  /** Adds a sentence about something that a spec may leave out. */
  <T> Facts addFor(@Nullable T subject, Function<T, String> sentence) {
    return subject == null ? this : add(sentence.apply(subject));
  }

  Facts addAll(List<String> more) {
    sentences.addAll(more);
    return this;
  }

  List<String> toList() {
    return List.copyOf(sentences);
  }
}
