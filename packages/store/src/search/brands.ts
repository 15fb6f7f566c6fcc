export interface BrandPair {
  brand: string;
  /** In lower case. */
  generic: string;
}

/** How generic names end. With no ® or ™, only these tell "Enbrel (etanercept)" from "Oncology (prostate)". */
const DRUG_ENDINGS = [
  'mab nib cept ciclib parib lisib degib rafenib zomib clax stat limus lutamide domide platin taxel rubicin tecan trexed',
  'trexate citabine strant gene cel vec siran rsen tide relin relix lide stim poetin parin kinra tropin idase icase',
  'manase vir mycin cillin floxacin azole statin sartan pril olol dipine gliptin gliflozin xaban gatran dronate milast',
  'imod setron pitant gepant triptan lukast terol sonide asone olone sterone entan afil prost caftor midis orphine',
  'exone oxetine apine peridone etamine toxina toxinb',
].flatMap((group) => group.split(' '));
/** Endings of ordinary words, as in "Acme® (medical)". */
const PLAIN_ENDINGS = 'al ed ing ion ly ic ive ous ment ity able ant ent er s y ure ance ence'.split(' ');
/** Where a drug's name ends, and its form or route begins. */
const AFTER_NAME = new Set(
  [
    'and with for in or sc iv im hcl injection injectable infusion intravenous subcutaneous intrathecal intravitreal oral',
    'topical nasal ophthalmic inhalation tablet tablets capsule capsules solution suspension cream gel implant spray',
    'powder extended extended-release delayed-release',
  ].flatMap((group) => group.split(' ')),
);

const BRAND = '[A-Z][A-Za-z]{3,}';
const BRAND_FIRST = new RegExp(
  `\\b(${BRAND}) ?([®™]?)(?: [A-Z][A-Za-z]+([®™]?))? ?\\(([A-Za-z][^()\\n]{4,80})\\)`,
  'g',
);
const GENERIC_FIRST = new RegExp(`((?:[A-Za-z-]+ )?[A-Za-z-]+) \\((${BRAND}) ?[®™]?[),]`, 'g');

export const looksGeneric = (word: string) =>
  word.split('-').some((part) => part.length >= 7 && DRUG_ENDINGS.some((ending) => part.endsWith(ending)));

/** The pairs that a passage prints as "Remicade® (infliximab)" or "infliximab (Remicade)". */
export function brandPairsIn(passage: string): BrandPair[] {
  const pairs: BrandPair[] = [];
  for (const [, brand = '', mark, laterMark, inside = ''] of passage.matchAll(BRAND_FIRST)) {
    const words = inside.split(/[,;/]/, 1).join().split(' ');
    const end = words.findIndex(
      (word, at) => AFTER_NAME.has(word.toLowerCase()) || !/^[a-z][a-z-]+$/.test(at ? word : word.toLowerCase()),
    );
    const name = end < 0 ? words : words.slice(0, end);
    const [first = ''] = name;
    const isMarkedName = (mark || laterMark) && /^[a-z]{6}/.test(first) && name.length <= 3 && !name.some(looksPlain);
    if (looksGeneric(first.toLowerCase())) pairs.push({ brand, generic: first.toLowerCase() });
    else if (isMarkedName) pairs.push({ brand, generic: name.join(' ') });
  }
  for (const [, before = '', brand = ''] of passage.matchAll(GENERIC_FIRST)) {
    // A salt or a suffix may follow the name, as in "certolizumab pegol".
    const generic = before.toLowerCase().split(' ').findLast(looksGeneric);
    if (generic && /[a-z]/.test(brand)) pairs.push({ brand, generic });
  }
  return pairs.filter(({ brand }) => !looksGeneric(brand.toLowerCase()));
}

const looksPlain = (word: string) => PLAIN_ENDINGS.some((ending) => word.endsWith(ending));
