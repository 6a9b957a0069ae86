/**
 * A tree of maps, which holds a value for each list of keys. In a loop over fish it is several times quicker than one
 * map whose keys are joined into text.
 */
export interface Branch<Leaf> {
  within: Map<unknown, Branch<Leaf>> | undefined;
  leaf: Leaf | undefined;
}

export const createBranch = <Leaf>(): Branch<Leaf> => ({ within: undefined, leaf: undefined });

/** Gives the branch for one more key, and makes it if it is new. */
export function descend<Leaf>(branch: Branch<Leaf>, key: unknown): Branch<Leaf> {
  branch.within ??= new Map();
  const known = branch.within.get(key);
  if (known) return known;
  const made = createBranch<Leaf>();
  branch.within.set(key, made);
  return made;
}
