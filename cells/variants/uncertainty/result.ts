import type { DrawSummary } from "./task.js";
import type { Kind } from "./world.js";

export type Listed = "groups" | "periods" | "spawnersByPeriod" | "predicted";

export type Uncertainty = { readonly draws: number } & Readonly<Record<Listed, readonly DrawSummary[]>> &
  Readonly<Record<Exclude<Kind, Listed>, DrawSummary | null>>;
