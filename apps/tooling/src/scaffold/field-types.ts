import { Boolean } from "effect"
import type { Field, FieldType } from "./fields.ts"
import { linkTypes } from "./link-types.ts"
import { sqlName, sqlText } from "./sql-words.ts"

/** The code that a field's type stands for, in each layer. */
export interface Snippets {
  readonly schema: string
  readonly sqlType: string
  /** What the column's definition ends in. */
  readonly constraint?: string
  /** The SQL for the text that a search looks in. */
  readonly searched?: string
  /** An element's name and its own props. */
  readonly input: string
  /** Three values for the demo. */
  readonly demo: ReadonlyArray<string>
  /** A value for a browser test. A type that can be unique gives a new one each time. */
  readonly sample: string
  /** The step of a browser test that enters `value`. */
  readonly enter: (value: string) => string
}

const quoted = (text: string) => JSON.stringify(text)

const all = (...values: Array<unknown>) => values.map((value) => JSON.stringify(value))

const labelled = ({ label }: Field) => `field(page, ${quoted(label)})`

const filling = (field: Field) => (value: string) => `${labelled(field)}.fill(${value})`

const optionLabels = ({ options }: Field) =>
  `labels={{ ${options.map((option) => `${quoted(option)}: ${quoted(option)}`).join(", ")} }}`

const text = (field: Field, demoName: string): Snippets => ({
  schema: "Text",
  sqlType: 'text collate "und-x-icu"',
  searched: sqlName(field.column),
  input: "TextInput",
  demo: all(`First ${demoName}`, `Second ${demoName}`, `Third ${demoName}`),
  sample: `unique(${quoted(field.label)})`,
  enter: filling(field),
})

const choice = (field: Field): Snippets => ({
  schema: `Schema.Literal(${all(...field.options).join(", ")})`,
  sqlType: "text",
  constraint: `check (${sqlName(field.column)} in (${field.options.map(sqlText).join(", ")}))`,
  input: `Select ${optionLabels(field)}`,
  demo: all(...[0, 1, 2].map((index) => field.options[index % field.options.length])),
  sample: quoted(field.options.at(-1) ?? ""),
  enter: (value) => `${labelled(field)}.selectOption({ label: ${value} })`,
})

const byType: Record<FieldType, (field: Field, demoName: string) => Snippets> = {
  ...linkTypes,
  text,
  longtext: (field) => ({
    schema: "LongText",
    sqlType: "text",
    input: "TextArea",
    demo: all("A first line.\nAnd a second.", "A few words.", "Not much to say."),
    sample: `\`\${unique(${quoted(field.label)})}\\nA second line.\``,
    enter: filling(field),
  }),
  email: (field) => ({
    ...text(field, ""),
    schema: "Email",
    input: 'TextInput type="email"',
    demo: all("first@example.com", "second@example.com", "third@example.com"),
    sample: '`${unique("someone")}@example.com`',
  }),
  phone: (field) => ({
    ...text(field, ""),
    schema: "Phone",
    searched: `phone_forms(${sqlName(field.column)})`,
    input: 'TextInput type="tel"',
    demo: all("020 7946 0001", "020 7946 0002", "020 7946 0003"),
    sample: "`07700 ${serial()}`",
  }),
  integer: (field) => ({
    schema: "Integer",
    sqlType: "integer",
    input: "NumberInput whole",
    demo: all(3, 12, 40),
    sample: "serial()",
    enter: (value) => filling(field)(`String(${value})`),
  }),
  decimal: (field) => ({
    schema: "Decimal",
    sqlType: "numeric",
    input: "NumberInput",
    demo: all("1.5", "20.25", "300.125"),
    sample: "`${serial()}.125`",
    enter: filling(field),
  }),
  money: (field) => ({
    schema: "Money",
    sqlType: "numeric(18, 2)",
    input: "MoneyInput",
    demo: all("12.50", "8.99", "1200.00"),
    sample: "`${serial()}.50`",
    enter: filling(field),
  }),
  boolean: (field) => ({
    schema: "Schema.Boolean",
    sqlType: "boolean",
    input: "Checkbox",
    demo: all(true, false, true),
    sample: "true",
    enter: (value) => `${labelled(field)}.setChecked(${value})`,
  }),
  date: (field) => ({
    schema: "CalendarDate",
    sqlType: "date",
    input: "DateInput",
    demo: all("2026-03-01", "2025-11-17", "2024-06-30"),
    sample: "`${serial()}-03-01`",
    enter: filling(field),
  }),
  datetime: (field) => ({
    schema: "Moment",
    sqlType: "timestamptz",
    input: "DateTimeInput",
    demo: all("2026-03-01T09:30:00Z", "2025-11-17T14:00:00Z", "2024-06-30T18:45:00Z"),
    sample: "`${serial()}-03-01T09:30:00Z`",
    enter: (value) => filling(field)(`${value}.slice(0, 16)`),
  }),
  choice,
  choices: (field) => ({
    schema: `someOf(${all(...field.options).join(", ")})`,
    sqlType: "text[]",
    constraint: `check (${sqlName(field.column)} <@ array[${field.options.map(sqlText).join(", ")}])`,
    input: `CheckboxGroup ${optionLabels(field)}`,
    demo: all(field.options.slice(0, 1), field.options.slice(0, 2), field.options.slice(-1)),
    sample: JSON.stringify(field.options.slice(0, 2)),
    enter: (value) => `tick(page, ${quoted(field.label)}, ${value})`,
  }),
  state: choice,
  // The rest of its code is put together from its cells.
  rows: (field) => ({ ...choice(field), sqlType: "jsonb", constraint: "" }),
}

/** A checkbox can't be left unanswered. */
const optionalByType: Partial<Record<FieldType, (field: Field) => Partial<Snippets>>> = {
  boolean: (field) => ({
    input: 'Select labels={{ true: "Yes", false: "No" }}',
    enter: () => `${labelled(field)}.selectOption({ label: "Yes" })`,
  }),
}

/** `demoName` is what the demo calls a text of this field. */
export const snippetsOf = (field: Field, demoName: string): Snippets => ({
  ...byType[field.type](field, demoName),
  ...Boolean.match(field.optional, {
    onTrue: () => optionalByType[field.type]?.(field),
    onFalse: () => ({}),
  }),
})
