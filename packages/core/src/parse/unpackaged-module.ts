import { unpackagedPayer } from './unpackaged-payer.js';

const id = new URL(import.meta.url).searchParams.get('id') ?? 'unpackaged';

export default unpackagedPayer(id, id).payer;
