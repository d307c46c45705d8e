import { Option } from "effect"
import type { Snippets } from "./field-types.ts"
import type { Field } from "./fields.ts"

const ordinals = ["first", "second", "third"]

const chosen = (field: Field, demoIds: string) => ({
  demo: ordinals.map((_, index) => `${demoIds}(${index})`),
  sample: `parents.${field.name}.id`,
  enter: () => `choose(page, ${JSON.stringify(field.label)}, parents.${field.name}.query)`,
})

const ref = (field: Field): Snippets => {
  const {
    Entity = "",
    entity = "",
    table = "",
    source = "",
  } = { ...Option.getOrUndefined(field.parent) }
  return {
    schema: `${Entity}Id`,
    sqlType: "uuid",
    constraint: `references ${table}`,
    input: `Combobox source={${source}}`,
    ...chosen(field, `${entity}IdAt`),
  }
}

/** The types that hold the ID of something else. */
export const linkTypes: Record<"ref" | "refs" | "staff" | "file", (field: Field) => Snippets> = {
  ref,
  refs: (field) => {
    const { schema, input, demo, sample, enter } = ref(field)
    return {
      schema: `someIds(${schema})`,
      sqlType: "uuid[]",
      input: `Multi${input}`,
      demo: demo.map((id) => `[${id}]`),
      sample: `[${sample}]`,
      enter,
    }
  },
  staff: (field) => ({
    schema: "StaffId",
    sqlType: "uuid",
    constraint: "references staff",
    input: "Combobox source={staffSource}",
    ...chosen(field, "staffIdAt"),
  }),
  file: (field) => ({
    schema: "StoredFileId",
    sqlType: "uuid",
    constraint: "references _files",
    input: "UploadInput",
    demo: ordinals.map((it) => `yield* demoFile("${it}.txt")`),
    sample: `parents.${field.name}.id`,
    enter: () => `attach(page, ${JSON.stringify(field.label)})`,
  }),
}
