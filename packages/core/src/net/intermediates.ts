import { X509Certificate } from 'node:crypto';
import { readFileSync } from 'node:fs';
import tls from 'node:tls';
import { FetchError, failedWith } from './fetch-error.js';
import { OWN_AUTHORITY } from './wire-failure.js';

const MAX_CHAIN = 5;
const MAX_ADDRESSES = 2;
const MAX_TRIED_PER_FILE = 32;

export type Download = (url: string) => Promise<Buffer>;

let roots: X509Certificate[] | undefined;

/**
 * Fetches the certificates that a server left out, from the addresses in those that it sent (AIA). Returns them with
 * the trusted roots, as PEM, and only if their signatures lead to such a root: nothing fetched can become one.
 */
export async function completeChain([leaf, ...sent]: X509Certificate[], download?: Download): Promise<string[]> {
  roots ??= trustedRoots();
  const known = [...sent];
  const chain: X509Certificate[] = [];
  let failure: unknown;
  let last = leaf;
  while (last && chain.length < MAX_CHAIN) {
    const child = last;
    const signedIt = (each: X509Certificate) => !chain.includes(each) && hasSigned(each, child);
    if (roots.some(signedIt)) return [...roots, ...chain].map(String);
    for (const url of issuerAddresses(child)) {
      if (!download || known.some(signedIt)) break;
      try {
        known.push(...certificatesIn(await download(url)));
      } catch (error) {
        if (!(error instanceof FetchError)) throw error;
        failure = new FetchError(error.kind, `${url}: ${error.message}`);
      }
    }
    last = known.find(signedIt);
    if (last) chain.push(last);
  }
  throw missingIntermediate(chain.at(-1) ?? leaf, failure as FetchError | undefined);
}

function missingIntermediate(last: X509Certificate | undefined, failure: FetchError | undefined): FetchError {
  const issuer = last?.issuer?.replaceAll('\n', ', ') ?? 'unnamed';
  const cause = `its issuer (${issuer}) is an intermediate certificate that the server left out, or is not trusted`;
  const tried = failure ? ` It could not be fetched from ${failure.message.replace(/\.$/, '')}.` : '';
  return new FetchError(
    failedWith(failure, 'transient') ? 'transient' : 'unreachable',
    `the TLS certificate was refused: ${cause}.${tried} Ask the site to send its whole chain. ${OWN_AUTHORITY}`,
  );
}

function hasSigned(issuer: X509Certificate, child: X509Certificate): boolean {
  try {
    return child.checkIssued(issuer) && child.verify(issuer.publicKey);
  } catch {
    return false;
  }
}

function issuerAddresses({ infoAccess = '' }: X509Certificate): string[] {
  const urls = infoAccess.match(/(?<=^CA Issuers - URI:)https?:\/\/\S+$/gm) ?? [];
  return urls.filter((url) => URL.canParse(url)).slice(0, MAX_ADDRESSES);
}

/** Reads DER, PEM and PKCS #7. In each, a certificate is a DER sequence that opens with another. */
function certificatesIn(file: Buffer): X509Certificate[] {
  const blocks = [...file.toString('latin1').matchAll(/-----BEGIN [A-Z7 ]+-----([^-]+)/g)];
  const der = blocks.length > 0 ? Buffer.concat(blocks.map(([, text = '']) => Buffer.from(text, 'base64'))) : file;
  const starts = [...der.toString('latin1').matchAll(/0\x82(?=..0[\x81\x82])/gs)].slice(0, MAX_TRIED_PER_FILE);
  return starts.flatMap(({ index }) => parse(der.subarray(index, index + 4 + der.readUInt16BE(index + 2))));
}

function parse(certificate: Buffer | string): X509Certificate[] {
  try {
    return [new X509Certificate(certificate)];
  } catch {
    return [];
  }
}

/** Node lists all that it trusts only from 22.15 on. */
function trustedRoots(): X509Certificate[] {
  const listed = (tls as { getCACertificates?(): string[] }).getCACertificates?.();
  return (listed ?? [...tls.rootCertificates, ...extraRoots()]).flatMap(parse);
}

function extraRoots(): string[] {
  try {
    const text = readFileSync(process.env.NODE_EXTRA_CA_CERTS ?? '', 'latin1');
    return text.match(/-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----/g) ?? [];
  } catch {
    // It is not set, or Node has already warned that it cannot be read.
    return [];
  }
}
