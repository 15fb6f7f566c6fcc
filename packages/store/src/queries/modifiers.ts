/** The CPT and HCPCS modifiers that billing systems print on a claim line. */
const MODIFIERS = new Set(
  [
    '22 23 24 25 26 27 32 33 47 50 51 52 53 54 55 56 57 58 59 62 63 66 73 74 76 77 78 79 80 81 82 90 91 92 93 95 96 97 99',
    // Sides, eyelids, fingers, toes and coronary arteries.
    'LT RT E1 E2 E3 E4 FA F1 F2 F3 F4 F5 F6 F7 F8 F9 TA T1 T2 T3 T4 T5 T6 T7 T8 T9 LC LD LM RC RI',
    // Anesthesia.
    'AA AD G8 G9 P1 P2 P3 P4 P5 P6 QK QS QX QY QZ',
    // Drugs.
    'EA EB EC EJ JA JB JC JD JE JG JW JZ KD KO KP KQ SL TB UD',
    // Equipment and supplies.
    'A1 A2 A3 A4 A5 A6 A7 A8 A9 AU AV AW BA BO K0 K1 K2 K3 K4 KC KF KH KI KJ KL KR KS KU KX LL MS NR NU RA RB RR UE',
    // Who gave the service, and where.
    'AF AG AH AI AJ AQ AS AT CO CQ FQ FR FS FT GC GE GN GO GP GQ GT HA HB HD HE HF HM HN HO HP HQ PN PO Q5 Q6 SA SG TD TE',
    // Liability, distinct services and the rest.
    'CG CR CS CT EP FP FX FY GA GG GH GK GL GU GV GW GX GY GZ PI PS PT Q0 Q1 Q7 Q8 Q9 QW SC TC TF TG TH TS XE XP XS XU',
    'U1 U2 U3 U4 U5 U6 U7 U8 U9 UA UB UC',
  ].flatMap((group) => group.split(' ')),
);

/** Whether the text is only modifiers, such as `RT`, `-rt-59` or `RT59`. */
export function isModifiers(text: string): boolean {
  const parts = text.toUpperCase().match(/[^\s\p{Pd}/:,()]{1,2}/gu) ?? [];
  return parts.length > 0 && parts.length <= 4 && parts.every((part) => MODIFIERS.has(part));
}
