import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

// The bundle is in dist/. A tarball has the manual beside it; a checkout and an install from git have it at their root.
const PACKED = fileURLToPath(new URL('..', import.meta.url));

/** Where a page such as `docs/commands.md` is in this copy of payercrawl. */
export const manualPage = (page: string) => join(PACKED, existsSync(join(PACKED, 'docs')) ? '' : '../..', page);
