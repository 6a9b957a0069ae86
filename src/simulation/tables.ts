import { isoDay } from "../common/days.js";
import type { Capture } from "./two-events.js";

/** One event as a crew's CSV file. Its title says that the fish are simulated, and so every report made from it does. */
export function captureTable(captures: readonly Capture[], firstDay: number, title: string): string {
  const tagOf = (tag: Capture["tag"]): string => (typeof tag === "number" ? String(tag).padStart(4, "0") : (tag ?? ""));
  const rows = captures.map(({ day, tag, length, sex, age }) =>
    [isoDay(firstDay + day), tagOf(tag), length, sex, age].join(),
  );
  return [`Simulated fish: ${title}`, "date,tag,length,sex,age", ...rows, ""].join("\n");
}
