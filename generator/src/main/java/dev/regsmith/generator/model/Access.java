package dev.regsmith.generator.model;

/** Whether something can be read, written, or both. */
public enum Access {
  RW,
  RO,
  WO;

  public static Access of(boolean readable, boolean writable) {
    return readable == writable ? RW : readable ? RO : WO;
  }

  public boolean readable() {
    return this != WO;
  }

  public boolean writable() {
    return this != RO;
  }

  /** Returns {@code rw}, {@code ro} or {@code wo}. */
  public String keyword() {
    return this == RW ? "rw" : this == RO ? "ro" : "wo";
  }
}
