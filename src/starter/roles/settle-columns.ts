import { isoDay } from "../../common/days.js";
import { unique } from "../../common/lists.js";
import { isNumbered } from "../../read/fish/tags.js";
import type { DraftRole, DraftTable } from "../tables.js";
import { divideInTime } from "./designs.js";
import { findSurveyColumns } from "./likely-columns.js";
import type { Relations } from "./placed.js";
import type { TableProfile } from "./profile.js";
import { cellsOf } from "./profile.js";

/** The tags of the marks that another table lists as dead. */
export function findDead(marks: TableProfile, { overlaps }: Relations): DraftTable["dropped"] {
  const lists = [...overlaps].flatMap(([list, { whole, kind }]) => (whole === marks && kind === "deaths" ? list : []));
  return lists.length > 0
    ? { tag: unique(lists.flatMap((list) => cellsOf(list, "tag").filter(isNumbered))) }
    : undefined;
}

/** Adds what is known of a table's columns once its possible roles are. */
export function settleColumns(profile: TableProfile, roles: readonly DraftRole[]): Partial<DraftTable> {
  const { table, hasTags, columns, namedRole } = profile;
  const day = roles.includes("captures") ? divideInTime(profile)?.day : undefined;
  // To say that such a table is of the second event is to say that none of its fish had a tag.
  const isUntagged = !hasTags && roles.includes("examined") && (roles.length > 1 || namedRole === "unmarked");
  return {
    columns: {
      ...table.columns,
      ...(hasTags && profile.taggedShare === 0 && columns.tag && { tag: columns.tag }),
      ...(columns.date && { date: columns.date }),
      ...(columns.count && { count: columns.count }),
      ...(roles.includes("surveys") && findSurveyColumns(table)),
    },
    absentColumns: isUntagged ? ["tag"] : [],
    likelySecondEvent: day === undefined ? undefined : isoDay(day),
  };
}
