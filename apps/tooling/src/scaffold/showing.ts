import { Boolean, Option } from "effect"
import type { Field, FieldType } from "./fields.ts"

/** The code that shows a field's value in the pages. */
export interface Showing {
  /** A function from the typed value to what a page shows. */
  readonly format: string
  /** The same where a link can't stand, as in a picker. */
  readonly plainFormat: string
  /** The control in the filter bar. */
  readonly filter?: string
}

interface ByType extends Partial<Showing> {
  readonly format: string
}

const label = ({ name }: Field) => `labels.${name}`

const anyOf = (control: string, field: Field, ...more: Array<string>) =>
  `${control}(${[label(field), ...more, ...["{ optional: true }"].filter(() => field.optional)].join(", ")})`

const optionLabels = ({ options }: Field) =>
  `{ ${options.map((it) => `${JSON.stringify(it)}: ${JSON.stringify(it)}`).join(", ")} }`

const range = (format: string, control: string) => (field: Field) => ({
  format,
  filter: `${control}(${label(field)})`,
})

const ref = (field: Field) => {
  const {
    source = "",
    folder = "",
    idParam = "",
    label = "",
  } = { ...Option.getOrUndefined(field.parent) }
  const params = [...new Set([idParam, "id"])].join(": ")
  return {
    format: `(id) => <RecordLink to="/${folder}/$${idParam}" params={{ ${params} }} name={${source}.nameOf(id)} noun="${label}" />`,
    plainFormat: `showName(${source})`,
    filter: anyOf("recordFilter", field, source),
  }
}

const choice = (field: Field) => ({
  format: "formatText",
  filter: anyOf("choiceFilter", field, optionLabels(field)),
})

const byType: Partial<Record<FieldType, (field: Field) => ByType>> = {
  longtext: () => ({ format: "showLongText" }),
  integer: range("formatNumber", "numberFilter"),
  decimal: range("formatDecimal", "decimalFilter"),
  money: range("formatDecimal", "decimalFilter"),
  date: range("formatDate", "dateFilter"),
  datetime: range("formatMoment", "momentFilter"),
  boolean: (field) => ({ format: "formatFlag", filter: anyOf("flagFilter", field) }),
  choice,
  choices: (field) => ({ ...choice(field), format: "showList" }),
  state: ({ name }) => ({ format: "", filter: `choiceFilter(labels.${name}, stateLabels)` }),
  ref,
  refs: (field) => {
    const { format, filter } = ref({ ...field, optional: true })
    return { format: `(ids) => showList(ids.map(${format}))`, filter }
  },
  file: () => ({ format: "(id) => <FilePreview id={id} />" }),
  staff: (field) => ({ format: "showName(staffSource)", filter: anyOf("staffFilter", field) }),
}

export const showingOf = (field: Field): Showing => {
  const {
    format,
    plainFormat = format,
    ...rest
  } = byType[field.type]?.(field) ?? { format: "formatText" }
  const whole = (code: string) =>
    Boolean.match(field.optional, { onTrue: () => `orNone(${code})`, onFalse: () => code })
  return { ...rest, format: whole(format), plainFormat: whole(plainFormat) }
}
