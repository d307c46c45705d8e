import { UnknownEncodingError } from "@app/domain/imports/file-errors"
import { describe, expect, it } from "@effect/vitest"
import { Effect } from "effect"
import iconv from "iconv-lite"
import { csvOf, previewFile, rowOf } from "../testing/guests.ts"

const fileIn = (encoding: iconv.Encoding, ...names: Array<string>) =>
  iconv.encode(String(csvOf(...names.map((name) => rowOf({ name })))), encoding)

const namesIn = (file: Buffer, encoding?: string) =>
  Effect.map(previewFile(file, { encoding }), ({ cells }) => cells.map(({ name }) => name))

const choicesFor = (file: Buffer) =>
  previewFile(file).pipe(
    Effect.as([]),
    Effect.catchTag("UnknownEncodingError", ({ choices }) => Effect.succeed(choices)),
  )

describe("text that isn't Unicode", () => {
  it.live.each([
    ...["Lefèvre François Benoît", "Crêpy Œuvray Anaïs", "Søren Højgaard Ærø", "Muñoz Ibáñez Peña"],
    ...["João Gonçalves Simões", "Jürgen Weiß GRÖßER", "Niccolò D’Amico Cantù", "Åsa Hämäläinen"],
    ...["Guðrún Þórsdóttir", "O´Neill O’Brien St John’s", "MÜLLER Nº 2ª 1½", "Miloš Žák"],
  ])("is read as Western when it spells %s", (name) =>
    Effect.gen(function* () {
      expect(yield* namesIn(fileIn("windows-1252", name))).toEqual([name])
    }),
  )

  const others: Array<{ encoding: iconv.Encoding; names: Array<string> }> = [
    { encoding: "macintosh", names: ["René", "Müller", "Björn", "García", "Muñoz", "O’Neill"] },
    { encoding: "windows-1250", names: ["Paweł", "Gdańsk", "Kędzierski", "Dvořák", "Kovač"] },
    { encoding: "windows-1250", names: ["Petrović", "Erdős", "Němec", "Bălan", "Čapek", "Bąk"] },
    { encoding: "iso-8859-2", names: ["Wiśniewska", "Šťastný"] },
    { encoding: "windows-1254", names: ["Yılmaz", "Ayşe", "Doğan"] },
    { encoding: "cp850", names: ["Müller", "René"] },
    { encoding: "windows-1251", names: ["Наталья"] },
  ]

  it.live.each(others.flatMap(({ encoding, names }) => names.map((name) => ({ encoding, name }))))(
    "is never garbled: $name in $encoding is among the choices",
    ({ encoding, name }) =>
      Effect.gen(function* () {
        const choices = yield* choicesFor(fileIn(encoding, name))
        expect(choices.map(({ names }) => names.join())).toContain(name)
      }),
  )

  it.live("is detected without a question when there is enough of it", () =>
    Effect.gen(function* () {
      const names = ["Иван", "Петр", "Сергей", "Андрей", "Николай", "Роман", "Степан", "Антон"].map(
        (name) => ["", "ов", "ова", "ович", "овна"].map((end) => name + end).join(" "),
      )
      expect(yield* namesIn(fileIn("windows-1251", ...names))).toEqual(names)
    }),
  )

  it.live.each(["utf-8", "klingon"])("isn't read as %s, even when told so", (encoding) =>
    Effect.gen(function* () {
      const error = yield* Effect.flip(namesIn(fileIn("windows-1252", "Zoë"), encoding))
      expect(error).toBeInstanceOf(UnknownEncodingError)
    }),
  )
})
