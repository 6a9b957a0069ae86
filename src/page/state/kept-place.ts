import type { Notebook } from "../../notebook/notebook.js";
import { keyForStudy, withStorage } from "./tab-storage.js";

/** Where the author was in the page, which a reload or a corrected file must not change. */
export interface KeptPlace {
  readonly view?: "Analysis" | "Report" | undefined;
  readonly step?: string | undefined;
}

export interface PlaceKeeper {
  readonly place: KeptPlace;
  keep(place: KeptPlace): void;
}

export function keepPlace(notebook: Notebook): PlaceKeeper {
  const key = keyForStudy("place", notebook);
  return {
    place: JSON.parse(withStorage((storage) => storage.getItem(key)) ?? "{}"),
    keep: (place) => withStorage((storage) => storage.setItem(key, JSON.stringify(place))),
  };
}
