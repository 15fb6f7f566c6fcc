const STATES = `AL Alabama,AK Alaska,AZ Arizona,AR Arkansas,CA California,CO Colorado,CT Connecticut,DE Delaware,
DC District of Columbia,FL Florida,GA Georgia,HI Hawaii,ID Idaho,IL Illinois,IN Indiana,IA Iowa,KS Kansas,KY Kentucky,
LA Louisiana,ME Maine,MD Maryland,MA Massachusetts,MI Michigan,MN Minnesota,MS Mississippi,MO Missouri,MT Montana,
NE Nebraska,NV Nevada,NH New Hampshire,NJ New Jersey,NM New Mexico,NY New York,NC North Carolina,ND North Dakota,
OH Ohio,OK Oklahoma,OR Oregon,PA Pennsylvania,RI Rhode Island,SC South Carolina,SD South Dakota,TN Tennessee,
TX Texas,UT Utah,VT Vermont,VA Virginia,WA Washington,WV West Virginia,WI Wisconsin,WY Wyoming`;

const CODES = new Map(STATES.split(/,\s*/).map((state) => [state.slice(3).toLowerCase(), state.slice(0, 2)]));
const STATE_NAME = new RegExp(`\\b(?:${[...CODES.keys()].join('|')})\\b`, 'g');

/** The postal codes of the states that the text names. */
export function statesNamedIn(text: string): string[] {
  return [...text.toLowerCase().matchAll(STATE_NAME)].flatMap(([name]) => CODES.get(name) ?? []);
}
