packages:
  # Listed so that changesets gives `twillmc` the libraries' version.
  - .
  - packages/*
  - examples/*

# Lets `start` and `test` work in a fresh clone.
verifyDepsBeforeRun: install

# The tests of a module run it on the hosts, which in turn depend on that module.
ignoreWorkspaceCycles: true

onlyBuiltDependencies:
  - esbuild

ignoredBuiltDependencies:
  - bufferutil
  - cbor-extract
  - msgpackr-extract
  - utf-8-validate

catalog:
  zod: ^4.6.0
  ws: ^8.18.0
  "@types/ws": ^8.18.0
  minecraft-protocol: ^1.68.0
  minecraft-data: ^3.119.0
  mineflayer: ^4.39.0
  flying-squid: ~1.12.0
  gl-matrix: ^3.4.4
  jsonc-parser: ^3.3.1
  lit: ^3.3.0
  three: ^0.187.0

# Any package's tests and benchmarks import these. The root package.json cannot name them, because npm must be able to install it.
packageExtensions:
  twillmc:
    dependencies:
      "@twillmc/benchmarks": workspace:^
      "@twillmc/test-support": workspace:^
