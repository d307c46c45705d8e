import type { ColumnReport, ColumnUse } from "@app/domain/imports/columns"
import { Array, Equal, Option } from "effect"
import type { Upload } from "./upload-atoms.ts"

/** The columns that feed a field, in the order in which they join. */
export const columnsFor = (
  { columns, joinOrder }: ColumnReport,
  field: Option.Option<string>,
): ReadonlyArray<ColumnUse> =>
  Array.filterMap(joinOrder, (header) =>
    Array.findFirst(columns, (it) => it.header === header),
  ).filter((column) => Equal.equals(column.field, field))

/**
 * The column joins those that feed its field already. The server guesses nothing for a field that
 * is mapped, so the other columns of both its old and its new field are spelled out.
 */
export const mapColumn = (upload: Upload, report: ColumnReport, choice: ColumnUse): Upload => {
  const isOther = ({ header }: ColumnUse) => header !== choice.header
  const before = report.columns.filter((it) => !isOther(it))
  const fellows = [...before, choice].flatMap(({ field }) => columnsFor(report, field))
  const said = [...fellows.filter(isOther), choice]
  const earlier = (upload.options.map ?? []).filter(
    ({ header }) => !said.some((it) => it.header === header),
  )
  const shown = {
    ...report,
    columns: report.columns.map((it) => said.find(({ header }) => header === it.header) ?? it),
    joinOrder: [...report.joinOrder.filter((it) => it !== choice.header), choice.header],
  }
  return {
    ...upload,
    options: { ...upload.options, map: [...earlier, ...said] },
    report: Option.some(shown),
  }
}
