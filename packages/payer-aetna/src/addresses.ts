export const ORIGIN = 'https://www.aetna.com';
const BULLETINS = `${ORIGIN}/health-care-professionals/clinical-policy-bulletins`;
export const MEDICAL_LANDING = `${BULLETINS}/medical-clinical-policy-bulletins.html`;
export const MEDICAL_FEED = `${ORIGIN}/content/dam/aetna/xml/aetnacom/health-care-professionals/mcpb-alpha.xml/jcr:content/renditions/original`;
export const DENTAL_FOLDER = `${BULLETINS}/dental-clinical-policy-bulletins`;
export const DENTAL_INDEX = `${DENTAL_FOLDER}.html`;

export const MEDICAL_PATH = /\/cpb\/medical\/data\/\d+_\d+\/(\d{4})\.html/i;
export const DENTAL_FILE = /\bDCPB[-_]?(\d{3})\.html/i;

/** The number in a bulletin's URL: four digits for a medical one, three for a dental one. */
export function numberInUrl(url: string): string | null {
  return (MEDICAL_PATH.exec(url) ?? DENTAL_FILE.exec(url))?.[1] ?? null;
}

/** Where a medical bulletin lives, which is what its relative links start from. */
export function medicalUrl(number: string): string {
  const hundred = Math.floor(Number(number) / 100) * 100;
  return `${ORIGIN}/cpb/medical/data/${hundred || 1}_${hundred + 99}/${number}.html`;
}
