import { expect, it } from "@effect/vitest"
import { Either } from "effect"
import { runInNewContext } from "node:vm"
import { cookieNameFor, parseProductName, renamed, retitled } from "./product.ts"

const source = 'export const productName = "Old"\n\nexport const sessionCookieName = "session"\n'

const nameIn = (text: string): unknown =>
  runInNewContext(`${text.replaceAll("export ", "")}; productName`)

it.each(['Bob\'s "Best"', "A\\B $& $1 `${x}`", "</title>", "書庫"])("%s stays as typed", (name) => {
  expect(nameIn(renamed(source, name))).toBe(name)
  expect(nameIn(renamed(renamed(source, name), "Next"))).toBe("Next")
  expect(cookieNameFor(name)).toMatch(/^[a-z\d_]+_session$/)
})

it("each product gets a cookie of its own", () => {
  expect(renamed(source, "Café Olé")).toContain('sessionCookieName = "cafe_ole_session"')
  expect(new Set(["書庫 1", "本棚 1", "!", "?"].map(cookieNameFor)).size).toBe(4)
})

it("a name is no markup in the README", () => {
  expect(retitled("# Old\n\nText", "<b>*$&")).toBe("# \\<b\\>\\*\\$\\&\n\nText")
})

it.each(["", "  ", "Two\nlines", "x".repeat(61)])("%j is no name", (name) => {
  expect(Either.isLeft(parseProductName(name))).toBe(true)
})
