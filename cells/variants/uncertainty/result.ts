import type { Carried } from "./task.js";
import type { Kind } from "./world.js";

export type Listed = "groups" | "periods" | "spawnersByPeriod" | "predicted";

export type Uncertainty = { readonly draws: number } & Readonly<Record<Listed, readonly Carried[]>> &
  Readonly<Record<Exclude<Kind, Listed>, Carried | null>>;
