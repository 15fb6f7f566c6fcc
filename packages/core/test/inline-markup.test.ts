import { expect, it } from 'vitest';
import { redlineText } from '../src/history/changes/redline.js';
import { sectionWording, wording } from '../src/record/content-hash.js';

const PLAIN = 'Printed on 01/02/2026\n\n- 27447 Knee\n- 27130 Hip\n\nMeets all of the listed terms';
const MARKED =
  '**Printed** on **01/02/2026**\n\n- **27447** Knee\n- [27130](https://plan.example/a) Hip\n\nMeets **all** of the [**listed** terms](https://plan.example/b)';

it('is blind to links and bold type', () => {
  expect(wording(MARKED)).toBe(wording(PLAIN));
  expect(sectionWording({ role: 'criteria', markdown: MARKED })).toBe(
    sectionWording({ role: 'criteria', markdown: PLAIN }),
  );
  expect(redlineText(PLAIN, MARKED)).toEqual(redlineText(PLAIN, PLAIN));
});

it('still sees a footnote mark', () => {
  expect(wording('27447** and 27130**')).not.toBe(wording('27447 and 27130'));
});
