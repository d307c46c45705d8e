import { AmbiguousDatesError } from "@app/domain/imports/file-errors"
import type { DateOrder } from "@app/domain/imports/file-url-params"
import { CalendarDate } from "@app/domain/values/calendar-date"
import { describe, expect, it } from "@effect/vitest"
import { Array, Effect } from "effect"
import { csvOf, previewFile, rowOf } from "../testing/guests.ts"
import { readDate } from "./dates.ts"

const fileOf = (...dates: Array<string>) => csvOf(...dates.map((it) => rowOf({ born: `"${it}"` })))

const datesIn = (file: Buffer, dateOrder?: DateOrder) =>
  Effect.map(previewFile(file, { dateOrder }), ({ cells }) => cells.map(({ born }) => born))

describe("a date", () => {
  it.live.each([
    ...["1981/4/21", "19810421", "1981-04-21T00:00:00.000Z", "1981-04-21 00:00"],
    ...["21.4.1981", "21. 4. 1981", "21-04-1981", "4/21/1981 12:00:00 AM"],
    ...["21 Apr 1981", "21-APR-1981", "21APR1981", "21st of April 1981", "April 21, 1981"],
    ...["21. April 1981", "21 avr. 1981", "21 de abril de 1981"],
  ])("may be written %s", (text) =>
    Effect.gen(function* () {
      expect(yield* datesIn(fileOf(text))).toEqual(["1981-04-21"])
    }),
  )

  it.prop("is the same day in each order", [CalendarDate], ([date]) => {
    const spelled = (pattern: string) => date.replace(/(\d+)-(\d+)-(\d+)/, pattern)
    expect(readDate(spelled("$3/$2/$1"), "dmy")).toEqual(date)
    expect(readDate(spelled("$2/$3/$1"), "mdy")).toEqual(date)
    expect(readDate(date, "mdy")).toEqual(date)
  })

  it.live.each([
    { text: "21/04/81", says: "two digits" },
    { text: "21-Apr-81", says: "two digits" },
    { text: "0000-00-00", says: "zeros" },
    { text: "0/0/00", says: "zeros" },
    { text: "29697", says: "day number" },
    { text: "1981-04-20T22:00:00Z", says: "Remove the time" },
    { text: "21 Smarch 1981", says: "whole date" },
    { text: "31/04/1981", says: "no such day" },
  ])("such as $text rejects its row", ({ text, says }) =>
    Effect.gen(function* () {
      const { problems } = yield* previewFile(fileOf(text))
      expect(problems).toMatchObject([{ line: 2, column: "born" }])
      expect(problems[0]?.message).toContain(says)
    }),
  )
})

describe("the order of day and month", () => {
  it.live("comes from the whole column, however late the clue", () =>
    Effect.gen(function* () {
      const early = Array.replicate("04/05/1981", 1200)
      expect(yield* datesIn(fileOf(...early, "13/05/1981"))).toContain("1981-05-04")
      expect(yield* datesIn(fileOf(...early, "05/13/1981"))).toContain("1981-04-05")
    }),
  )

  it.live("is asked for when no date settles it, and then followed", () =>
    Effect.gen(function* () {
      const file = fileOf("04/05/1981", "12/03/1975")
      const error = yield* Effect.flip(datesIn(file))
      expect(error).toBeInstanceOf(AmbiguousDatesError)
      expect(error).toMatchObject({ line: 2, column: "born" })

      expect(yield* datesIn(file, "dmy")).toEqual(["1981-05-04", "1975-03-12"])
      expect(yield* datesIn(file, "mdy")).toEqual(["1981-04-05", "1975-12-03"])
    }),
  )

  it.live("is asked for when two dates disagree", () =>
    Effect.gen(function* () {
      const { message } = yield* Effect.flip(datesIn(fileOf("13/05/1981", "05/13/1981")))
      expect(message).toContain("line 2 has the day first, but line 3 the month")
    }),
  )

  it.live("isn't asked for when it makes no difference", () =>
    Effect.gen(function* () {
      expect(yield* datesIn(fileOf("05/05/1981", "1981-04-05"))).toEqual([
        "1981-05-05",
        "1981-04-05",
      ])
    }),
  )
})
