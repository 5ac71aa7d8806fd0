# A workspace of its own. Bun's script moves its program into place; the others find theirs when they start.
packages: []
allowBuilds:
  bun: true
  "@parcel/watcher": false
  deno: false
  unrs-resolver: false
  workerd: false
