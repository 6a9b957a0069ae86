import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { filesNamed, sources } from "../../../cells/data/tables/sources.js";
import { isEqual } from "../../common/equal.js";
import { describeError } from "../../common/errors.js";
import { unique } from "../../common/lists.js";
import { countOf, joinFirstFew } from "../../common/words.js";
import type { Notebook } from "../../notebook/notebook.js";
import type { Report } from "../../notebook/report.js";
import { fileName } from "../../publish/folders.js";
import { parseLengthUnit } from "../../read/column-names.js";
import type { Wording } from "../../read/question-wording.js";
import { groupByKind } from "../../read/question-wording.js";
import { element } from "../../report/html/dom.js";
import { createQuestion } from "../../starter/answers.js";
import { columnWords } from "../../tally/fish-set.js";
import { dropDown } from "../intake/drop-down.js";
import { questionGroupView } from "../intake/question-view.js";
import { listenForPickedFiles } from "../intake/receive-files.js";
import { tablePreview } from "../intake/table-preview.js";
import type { StudyTables } from "../workbench/workbench.js";
import { Embedded, Notices } from "./embedded.js";
import { pastedFile, withFreeName } from "./file-names.js";
import type { GivenFile, GivenTable } from "./given-table.js";
import { answerOf, readGivenFile, UNIT_KEY, withAnswerTo, withColumns, withSheet } from "./given-table.js";
import { isSet } from "./offers/offer.js";
import type { TableKind } from "./table-kind.js";
import { readTakenTable } from "./table-source.js";

interface TableInputProps {
  readonly kind: TableKind;
  readonly file: GivenFile | undefined;
  readonly given: GivenTable | undefined;
  /** The questions that the table raises as it is now read. */
  readonly asked: readonly Wording[];
  readonly report: Report;
  readonly tables: StudyTables;
  onChange(given: GivenTable | undefined): void;
  onPick(files: readonly File[]): void;
}

const ROWS_PREVIEWED = 6;
const UNITS = [
  ["mm", "mm"],
  ["cm", "cm"],
  ["in", "inches"],
] as const;

function filesAt(path: string, { assumed }: Notebook): string[] {
  const [, role] = path.split(".");
  const ofRole = Object.entries(assumed(sources)).filter(([other]) => other === role);
  return filesNamed(Object.fromEntries(ofRole)).map(fileName);
}

/** Builds the preview, with a list over each column, and the questions below it. */
function mappingView(given: GivenTable, kind: TableKind, onChange: (given: GivenTable) => void): HTMLElement[] {
  const { table, sheets, questions } = given;
  const labelled = (label: string, list: HTMLElement) => element("label", {}, `${label} `, list);
  const sheetChoice = dropDown(
    "Sheet",
    sheets.map(({ sheet = "" }) => [sheet, sheet]),
    table.sheet ?? "",
    (name) => onChange(withSheet(given, sheets.find(({ sheet }) => sheet === name) ?? table, kind)),
  );
  const [length] = table.columns.length ?? [];
  const unit = answerOf(given, UNIT_KEY) ?? parseLengthUnit(length ?? "") ?? "mm";
  const unitChoice = dropDown("Lengths are in", UNITS, unit, (chosen) =>
    onChange(withAnswerTo(given, UNIT_KEY, chosen)),
  );
  const options = unique([...Object.keys(kind.columns), ...Object.keys(table.columns)]).map(
    (column) => [column, kind.columns[column]?.label ?? columnWords(column)] as const,
  );
  const groupView = (alike: readonly Wording[]): HTMLElement =>
    questionGroupView(
      alike.map((question) => createQuestion(question, [table])),
      ({ key }) => answerOf(given, key),
      (answers) => onChange(answers.reduce((before, [{ key }, answer]) => withAnswerTo(before, key, answer), given)),
    );
  return [
    element(
      "div",
      { class: "card-head" },
      element("h4", {}, `${given.name}, ${countOf(table.rows.length, "row")}`),
      sheets.length > 1 && labelled("Sheet", sheetChoice),
      length !== undefined && labelled("Lengths are in", unitChoice),
    ),
    tablePreview(table, options, ROWS_PREVIEWED, (changed) => onChange(withColumns(given, changed))),
    ...groupByKind(questions).map(groupView),
  ];
}

/** Takes a table that is dropped, picked or pasted, or shows the one that the study has, and lets its columns be mapped. */
export function TableInput({ kind, file, given, asked, report, tables, onChange, onPick }: TableInputProps) {
  const [problem, setProblem] = useState<string>();
  const picker = useRef<HTMLInputElement>(null);
  const isTaken = !kind.copy && isSet(report.notebook, kind.path);

  function read(find: () => GivenTable | undefined): void {
    try {
      onChange(find());
      setProblem(undefined);
    } catch (error) {
      onChange(undefined);
      setProblem(describeError(error));
    }
  }
  const readFile = (fresh: GivenFile): GivenTable => readGivenFile(withFreeName(fresh, tables.current()), kind);
  const readTaken = () => (isTaken ? readTakenTable(kind, report.notebook.settings, tables.current()) : undefined);

  useLayoutEffect(() => {
    read(() => (file ? readFile(file) : readTaken()));
    if (picker.current) listenForPickedFiles(picker.current, onPick);
  }, []);
  useLayoutEffect(() => {
    const fresh = asked.filter(({ key }) => !given?.questions.some((known) => isEqual(known.key, key)));
    if (given && fresh.length > 0) onChange({ ...given, questions: [...given.questions, ...fresh] });
  }, [asked]);
  const elements = useMemo(() => (given ? mappingView(given, kind, onChange) : []), [given, kind, onChange]);

  return (
    <>
      <p class="help">
        {kind.help}
        {isTaken && ` A new table takes the place of ${joinFirstFew(filesAt(kind.path, report.notebook))}.`}
        {kind.copy && " The numbers are copied into the notebook."}
      </p>
      <div class={given ? "table-source is-filled" : "table-source"}>
        <textarea
          aria-label="Paste a table"
          placeholder="Drop a file here, or paste cells from a spreadsheet with their column names."
          spellcheck={false}
          wrap="off"
          onInput={({ currentTarget: { value } }) =>
            read(() => (value.trim() ? readFile(pastedFile(kind.name, value)) : readTaken()))
          }
        />
        <input ref={picker} type="file" hidden />
        <button type="button" onClick={() => picker.current?.click()}>
          Choose a file
        </button>
      </div>
      {problem && <Notices notices={[{ level: "error", message: problem }]} />}
      <div class="card" hidden={!given}>
        <Embedded elements={elements} />
      </div>
    </>
  );
}
