/** Real code numbers and ranges, each with a short description written for this project. */
const DESCRIPTIONS = {
  '0707T': 'Bone substitute injected under a joint surface',
  '20610': 'Needle drainage or injection of a large joint',
  '27130': 'Whole hip joint replaced',
  '27412': 'Cultured cartilage cells placed in the knee',
  '27440 - 27447': 'Knee resurfacing and replacement operations',
  '27446': 'One side of the knee joint replaced',
  '27447':
    'Whole knee joint replaced, on both the inner and the outer side, whether or not the back of the kneecap is resurfaced during the same operation',
  '27486': 'Redo of a knee replacement, one part',
  '27487': 'Redo of a knee replacement, all parts',
  '29877': 'Keyhole smoothing of knee cartilage',
  '29880': 'Keyhole trimming of both menisci',
  '29881': 'Keyhole trimming of one meniscus',
  '43644': 'Keyhole stomach bypass',
  '43770': 'Keyhole placement of a stomach band',
  '43775': 'Keyhole sleeve reduction of the stomach',
  '73721': 'MRI of a leg joint, no dye',
  '95249': 'Set-up of a glucose sensor that the patient owns',
  '95251': 'Clinician reading of glucose sensor data',
  '95800': 'Home sleep test that estimates time asleep',
  '95806': 'Home sleep test of airflow and breathing effort',
  '95810': 'Overnight sleep study in a laboratory',
  '96365': 'First hour of a drug drip',
  '96413 - 96415': 'Complex drug drip, first and later hours',
  '97110': 'Guided exercise, per quarter hour',
  '97140': 'Hands-on therapy, per quarter hour',
  '99213': 'Return office visit, low complexity',
  '99214': 'Return office visit, moderate complexity',
  A4239: 'A month of glucose sensor supplies',
  C1776: 'Artificial joint part',
  E0601: 'CPAP machine',
  E2103: 'Glucose sensor reader',
  J0585: 'Botulinum toxin type A (onabotulinum), per unit',
  J1745: 'Infliximab, the original product, per 10 mg',
  J7325: 'Hylan gel for a joint, per mg',
  Q5103: 'Infliximab biosimilar (dyyb), per 10 mg',
  Q5104: 'Infliximab biosimilar (abda), per 10 mg',
  D2740: 'All-ceramic cap on a tooth',
  D2950: 'Rebuilding a tooth to hold a cap',
  D4341: 'Deep cleaning, four teeth or more in a quarter of the mouth',
  D4342: 'Deep cleaning, up to three teeth in a quarter of the mouth',
  D7230: 'Taking out a tooth partly buried in bone',
  D7240: 'Taking out a tooth fully buried in bone',
  'E10.9': 'Type 1 diabetes, uncomplicated',
  'E11.65': 'Type 2 diabetes with high blood sugar',
  'E66.01': 'Severe obesity from excess intake',
  'G24.3': 'Neck dystonia',
  'G43.709': 'Long-standing migraine, no aura',
  'G47.33': 'Sleep apnea from a blocked airway',
  'K50.00 - K50.919': 'Crohn disease at any site',
  'K50.90': 'Crohn disease, site not stated',
  'K51.90': 'Ulcerative colitis, extent not stated',
  'M00.861': 'Bacterial infection of the right knee joint',
  'M16.11': 'Wear-and-tear arthritis of the right hip',
  'M17.0': 'Wear-and-tear arthritis of both knees',
  'M17.0 - M17.9': 'Knee osteoarthritis of any cause',
  'M17.11': 'Wear-and-tear arthritis of the right knee',
  'M17.12': 'Wear-and-tear arthritis of the left knee',
  'M23.221': 'Old tear at the back of the inner meniscus, right knee',
  'R06.83': 'Noisy breathing in sleep',
};

const JOINTS = ['shoulder', 'elbow', 'wrist', 'hand', 'hip', 'knee', 'ankle'];

/** A code or range as a policy prints it. */
export type CodeEntry = [code: string, description: string];

/** The given codes with their descriptions. */
export function codes(...numbers: (keyof typeof DESCRIPTIONS)[]): CodeEntry[] {
  return numbers.map((number) => [number, DESCRIPTIONS[number]]);
}

/** Enough diagnoses to carry a table over a page break. */
export const RHEUMATOID_CODES: CodeEntry[] = [
  ['M05.7', 'Seropositive rheumatoid arthritis'],
  ['M05.8', 'Another seropositive rheumatoid arthritis'],
  ['M06.0', 'Seronegative rheumatoid arthritis'],
].flatMap(([stem, disease]) =>
  JOINTS.flatMap((joint, jointIndex) =>
    ['right', 'left'].map(
      (side, sideIndex): CodeEntry => [
        `${stem}${jointIndex + 1}${sideIndex + 1}`,
        `${disease} in the ${side} ${joint}`,
      ],
    ),
  ),
);
