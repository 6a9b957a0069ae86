/**
 * Numbers the names that repeat an earlier one, as "Fish (2)". Letter case makes no difference, as in Windows and
 * Excel. `spell` puts a suffix, which may be empty, into a name.
 */
export function distinctNames(names: readonly string[], spell: (name: string, suffix: string) => string): string[] {
  const plain = names.map((name) => spell(name, "").toLowerCase());
  const taken = new Set(plain);
  return names.map((name, index) => {
    if (plain.indexOf(spell(name, "").toLowerCase()) === index) return spell(name, "");
    for (let number = 2; ; number++) {
      const numbered = spell(name, ` (${number})`);
      if (taken.size < taken.add(numbered.toLowerCase()).size) return numbered;
    }
  });
}
