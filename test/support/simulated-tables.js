// Writes simulated fish as a crew's CSV files. Each title says "Simulated", and so does every report made from the file.
import { groups } from "d3";
import { isoDay } from "../../src/common/days.js";
import { compareNaturally } from "../../src/common/words.js";

const formatTag = (tag) => (typeof tag === "number" ? String(tag).padStart(4, "0") : (tag ?? ""));

const csv = (title, header, rows) => [`Simulated ${title}`, header, ...rows, ""].join("\n");

/** One event, with a row for each fish. */
export function captureTable(captures, firstDay, title) {
  const rows = captures.map(({ day, tag, length, sex, age }) =>
    [isoDay(firstDay + day), formatTag(tag), length, sex, age].join(),
  );
  return csv(`fish: ${title}`, "date,tag,length,sex,age", rows);
}

/** One event, by a crew that reads no scales and only tallies the unmarked fish that it does not measure. */
export function tallySheet(captures, firstDay, title) {
  const rows = groups(captures, ({ day }) => day).flatMap(([day, fish]) => {
    const listed = fish.filter(({ tag, length }) => tag !== null || length !== null);
    const tallied = fish.length - listed.length;
    return [
      ...listed.map(({ tag, length, sex }) => [formatTag(tag), length, sex, 1]),
      ...(tallied > 0 ? [["", "", "", tallied]] : []),
    ].map((values) => [isoDay(firstDay + day), ...values].join());
  });
  return csv(`fish: ${title}`, "date,tag,length,sex,count", rows);
}

/** The samples of two gears, with alike fish tallied in one row. */
export function sampleTable(fish, title) {
  const rows = groups(fish, ({ year, gear, sex, age, length }) => [year, gear, sex, age, length].join())
    .map(([values, alike]) => `${values},${alike.length}`)
    .sort(compareNaturally);
  return csv(`fish: ${title}`, "year,gear,sex,age,length,count", rows);
}

/** The three tables of a study by nets. */
export function nettingTables({ marks, examined, sets }, firstDay) {
  const table = (title, records, columns) => {
    const rows = records.map((record) => [isoDay(firstDay + record.day), ...columns.map((key) => record[key])].join());
    return csv(title, `date,${columns}`, rows);
  };
  const traits = ["tag", "length", "sex", "age", "bank"];
  return {
    "marks.csv": table("fish: the nets", marks, [...traits, "captures", "holding"]),
    "creel.csv": table("fish: the creel survey", examined, traits),
    "sets.csv": table("sets of the nets", sets, ["crew", "minutes", "catch"]),
  };
}
