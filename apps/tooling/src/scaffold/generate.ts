import { Effect, Record } from "effect"
import Handlebars from "handlebars"
import { sources } from "../feature-folders.ts"
import { readFiles } from "../files.ts"
import type { Field } from "./fields.ts"
import { modelOf } from "./model.ts"
import type { Names } from "./names.ts"

/** The files of a feature, by their paths. A template that comes out blank makes no file. */
export const generate = Effect.fnUntraced(function* (
  names: Names,
  fields: ReadonlyArray<Field>,
  stamp: string,
) {
  const model = modelOf(names, fields, stamp)
  const render = (template: string) => Handlebars.compile(template, { noEscape: true })(model)
  const parts = yield* Effect.forEach(Record.toEntries(sources), ([part, source]) =>
    readFiles(`${import.meta.dirname}/templates/${part}`, ".").pipe(
      Effect.map(
        Record.collect((path, template) => ({
          path: `${source}/features/${names.folder}/${render(path).replace(/\.hbs$/, "")}`,
          text: render(template),
        })),
      ),
    ),
  )
  return Record.fromIterableWith(
    parts.flat().filter(({ text }) => text.trim() !== ""),
    ({ path, text }) => [path, text],
  )
})
