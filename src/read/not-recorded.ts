const EXPORTED_BLANK = /^(NULL|[(<[]([Nn]ull|NULL|NA|blank)[)>\]]|\\N|\.|NaT)$/;
const NO_DATA = /^(n[./]?d\.?|n\.a\.|none|no data|not (recorded|measured|sexed|taken|sampled))$/i;

/** Whether a crew or a database says by this that a trait or a date is missing. As a tag or a name it may mean more. */
export function isNotRecorded(text: string): boolean {
  return EXPORTED_BLANK.test(text) || NO_DATA.test(text);
}
