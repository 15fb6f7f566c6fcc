packages:
  - apps/*
  - packages/*

# No dependency needs an install script: each binary ships inside its package.
onlyBuiltDependencies: []
ignoredBuiltDependencies:
  - esbuild
  - msgpackr-extract
