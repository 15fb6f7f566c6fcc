packages:
  - apps/*
  - packages/*

# No dependency needs an install script: each binary ships inside its package.
onlyBuiltDependencies: []
ignoredBuiltDependencies:
  - esbuild
  - msgpackr-extract

# The tests use only this package's wire-protocol server, which needs none of these.
overrides:
  "@push.rocks/smartmongo>@push.rocks/mongodump": "-"
  "@push.rocks/smartmongo>@push.rocks/smartdata": "-"
  "@push.rocks/smartmongo>mongodb-memory-server": "-"
