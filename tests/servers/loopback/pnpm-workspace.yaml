# Keeps this folder out of the workspace at the root.
packages: []
