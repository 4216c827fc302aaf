# Excluded; it would fail the build.
format: 1
