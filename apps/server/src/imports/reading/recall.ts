import { Array, Option } from "effect"
import { namesOf, type Header } from "./header.ts"
import type { Layout, Source } from "./layout.ts"

/** A file of rejected rows has these columns before those of the file that they came from. */
export const notesOfRejected = ["line", "reason"]

/** The first row of a file of rejected rows, by which its import can be found. */
export const firstRejected = ({
  values,
  sample,
}: Header): Option.Option<{ line: string; reason: string }> => {
  const [line = "", reason = ""] = sample[0]?.values ?? []
  return Option.liftPredicate(
    { line: /^\d{1,7}$/.exec(line)?.[0] ?? "0", reason: reason.replaceAll("\0", "") },
    () => notesOfRejected.every((title, at) => values[at] === title),
  )
}

/** How the first of these imports that had such columns read them. */
export const sourcesFor = (
  { values }: Header,
  earlier: ReadonlyArray<Layout>,
): Option.Option<ReadonlyArray<Source>> =>
  Array.findFirst(earlier, ({ headers, sources }) => {
    const titles = [...notesOfRejected, ...headers]
    const found = namesOf(values, titles.length)
    return sources.length > 0 && namesOf(titles, titles.length).every((it, at) => it === found[at])
  }).pipe(
    Option.map(({ sources }) =>
      sources.map((source) => ({
        ...source,
        positions: source.positions.map((at) => at + notesOfRejected.length),
      })),
    ),
  )
