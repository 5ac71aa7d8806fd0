packages:
  - packages/*
  - tests
  - tests/redis/keyv-6

# The `node` package unpacks the Node.js that the scripts run on.
allowBuilds:
  node: true
  "@parcel/watcher": false
  esbuild: false

# The root is also installed by npm, from git, so it cannot have `workspace:` dependencies.
# Hoisting lets examples/ and bench/ import the packages by name all the same.
publicHoistPattern:
  - "@restchain/*"
