// npm reads the root package.json when it installs from a git URL, so that file holds only what npm can take.
// `readPackage` gives pnpm the rest. See docs/architecture.md.

const LINKED = [
  'core',
  'documents',
  'payer-aetna',
  'payer-anthem',
  'payer-blueshieldca',
  'payer-centene',
  'payer-cigna',
  'payer-cms',
  'payer-fep',
  'payer-oscar',
  'payer-uhc',
  'practice-portal',
  'runner',
  'store',
  'two-factor',
  'web',
];

function readPackage(manifest) {
  if (manifest.name !== 'payercrawl') return manifest;
  return {
    ...manifest,
    // The root's copy of the packages' dependencies would let a package import what it does not declare.
    dependencies: {},
    devDependencies: {
      ...manifest.devDependencies,
      // npm fails on `workspace:`.
      ...Object.fromEntries(LINKED.map((name) => [`@payercrawl/${name}`, 'workspace:^'])),
    },
  };
}

/**
 * For `release:pack`, points each package at the tarballs beside it. Given a version range, npm asks a registry
 * for the package even when its tarball is on the same command line.
 */
function beforePacking(manifest) {
  if (!process.env.PAYERCRAWL_PACK_TOGETHER) return manifest;
  for (const [name, range] of Object.entries(manifest.dependencies ?? {})) {
    if (!name.startsWith('@payercrawl/')) continue;
    manifest.dependencies[name] = `file:${name.slice(1).replace('/', '-')}-${range.replace(/^[~^]/, '')}.tgz`;
  }
  return manifest;
}

module.exports = { hooks: { readPackage, beforePacking } };
