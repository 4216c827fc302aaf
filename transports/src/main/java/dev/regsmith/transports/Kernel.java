package dev.regsmith.transports;

import com.sun.jna.Pointer;

/** The system calls that i2c-dev needs. A negative result is an errno, negated. */
interface Kernel {
  /** Opens a file for reading and writing, and returns its descriptor. */
  int open(String path);

  int ioctl(int descriptor, int request, int value);

  int ioctl(int descriptor, int request, Pointer structure);

  void close(int descriptor);
}
