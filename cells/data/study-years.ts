import { dateOfDay } from "../../src/common/days.js";
import { unique } from "../../src/common/lists.js";
import { defineNode } from "../../src/graph/node.js";
import { groupBy, type Value } from "../../src/tally/margin.js";
import { type Role, rolesOf } from "../../src/tally/role.js";
import { extentOf, parseSpan } from "../../src/tally/spans.js";
import { data } from "./index.js";

// A run that spans New Year belongs to the year in which it began.
const LONGEST_RUN = 180;

/** The years in which the fish were caught, from their `year` column or else their dates. */
export const studyYears = defineNode({
  name: "study years",
  inputs: { data },
  compute: ({ data }): number[] => {
    const roles = rolesOf(data.working);
    const stated = valuesIn(roles, "year").map(Number);
    const dated = valuesIn(roles, "date").flatMap((value) => {
      const span = parseSpan(value ?? "", "date");
      return span ?? [];
    });
    const season = extentOf(dated);
    const days = season && season.last - season.first <= LONGEST_RUN ? [season] : dated;
    return unique(stated.length > 0 ? stated : days.map(({ first }) => dateOfDay(first).getUTCFullYear())).sort(
      (a, b) => a - b,
    );
  },
});

function valuesIn(roles: readonly Role[], column: string): Value[] {
  return roles
    .flatMap(({ margins }) => margins.filter(({ columns }) => columns.includes(column)))
    .flatMap((margin) => groupBy(margin, [column]))
    .flatMap(({ count, values: [value = null] }) => (count > 0 && value !== null ? [value] : []));
}
