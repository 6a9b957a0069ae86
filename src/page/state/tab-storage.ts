/** Uses the storage of this tab. A browser may allow none, or too little, and the result is then undefined. */
export function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}
