# The datasheet does not promise auto-increment, but one public firmware relies on it for the MPQ3326.
format: 1
chip: MPQ3326A_BURST
extends: mpq3326a
bus: {auto-increment: true}
