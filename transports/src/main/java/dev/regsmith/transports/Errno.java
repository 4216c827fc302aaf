package dev.regsmith.transports;

import dev.regsmith.runtime.BusException;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The Linux errors that buses give, and what a user can do about each on I²C. */
enum Errno {
  EPERM(1, "Operation not permitted"),
  ENOENT(2, "No such file or directory"),
  EIO(5, "Input/output error"),
  ENXIO(6, "No such device or address"),
  EAGAIN(11, "Resource temporarily unavailable"),
  EACCES(13, "Permission denied"),
  EBUSY(16, "Device or resource busy"),
  ENODEV(19, "No such device"),
  ENOTDIR(20, "Not a directory"),
  EISDIR(21, "Is a directory"),
  EINVAL(22, "Invalid argument"),
  ENOTTY(25, "Inappropriate ioctl for device"),
  EMSGSIZE(90, "Message too long"),
  EOPNOTSUPP(95, "Operation not supported"),
  ESHUTDOWN(108, "Cannot send after transport endpoint shutdown"),
  ETIMEDOUT(110, "Connection timed out"),
  EREMOTEIO(121, "Remote I/O error");

  final int number;
  final String text;

  Errno(int number, String text) {
    this.number = number;
    this.text = text;
  }

  /** Returns the errno that the C library describes in these words, where it speaks English. */
  static Optional<Errno> described(@Nullable String text) {
    return Arrays.stream(values()).filter(errno -> errno.text.equals(text)).findFirst();
  }

  /** Explains why {@code path} could not be opened as an I²C bus. */
  static String explainOpen(int number, String path) {
    return numbered(number)
        .map(errno -> errno.whyNotOpen(path) + " (" + errno + ")")
        .orElse("cannot open " + path + " (errno " + number + ")");
  }

  /** Explains a failed transfer to {@code chip}, which reads like "0x28 on /dev/i2c-1". */
  static BusException transferFailure(int number, String chip, @Nullable Throwable cause) {
    return new BusException(
        numbered(number).map(Errno::reason).orElse(BusException.Reason.UNKNOWN),
        numbered(number)
            .map(errno -> errno.whyNotTransferred(chip) + " (" + errno + ")")
            .orElse("the transfer to " + chip + " failed (errno " + number + ")"),
        cause);
  }

  /** Adapters do not agree on the errno for a missing acknowledgement. Some give EIO. */
  private BusException.Reason reason() {
    return switch (this) {
      case ENXIO, ENODEV, EREMOTEIO -> BusException.Reason.NO_ANSWER;
      case EIO -> BusException.Reason.UNKNOWN;
      default -> BusException.Reason.BUS_FAILED;
    };
  }

  static Optional<Errno> numbered(int number) {
    return Arrays.stream(values()).filter(errno -> errno.number == number).findFirst();
  }

  private String whyNotOpen(String path) {
    return switch (this) {
      case ENOENT, ENOTDIR, ENODEV, ENXIO ->
          "no such bus: "
              + path
              + "; `i2cdetect -l` lists the buses, and if there are none, enable I2C on the board"
              + " and run `modprobe i2c-dev`";
      case EACCES, EPERM ->
          "permission denied for "
              + path
              + "; join the i2c group with `sudo usermod -aG i2c $USER` and log in again";
      case ENOTTY, EINVAL, EISDIR -> path + " is not an I2C bus; `i2cdetect -l` lists the buses";
      default -> "cannot open " + path + ": " + text;
    };
  }

  private String whyNotTransferred(String chip) {
    return switch (this) {
      case ENXIO, ENODEV, EREMOTEIO ->
          "no answer at " + chip + "; check the address, the wiring and the chip's power";
      case EIO -> "the transfer to " + chip + " broke off; check the address and the wiring";
      case EAGAIN -> "another controller won the bus during the transfer to " + chip;
      case ETIMEDOUT, EBUSY ->
          "the bus was stuck during the transfer to "
              + chip
              + "; check the pull-ups, and whether a chip holds SCL or SDA low";
      case EOPNOTSUPP ->
          "the adapter cannot make this transfer to "
              + chip
              + "; see `i2cdetect -F` for what it can";
      default -> "the transfer to " + chip + " failed: " + text;
    };
  }
}
