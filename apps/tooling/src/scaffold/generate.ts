import { Effect, Record } from "effect"
import Handlebars from "handlebars"
import { sources } from "../feature-folders.ts"
import { readFiles } from "../files.ts"
import type { Blueprint } from "./blueprint.ts"
import { modelOf } from "./model.ts"

/** The files of a feature, by their paths. A template that comes out blank makes no file. */
export const generate = Effect.fnUntraced(function* (
  blueprint: Blueprint,
  chosen: { readonly stamp: string; readonly icon: string },
) {
  const { names } = blueprint
  const model = { ...modelOf(blueprint), ...chosen }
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
