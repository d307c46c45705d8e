import { expect, it } from "@effect/vitest"
import { Option } from "effect"
import { verdictOn } from "../testing/verdict.ts"
import { ChildSearch } from "./child-search.ts"

it("the parent may be left out, on the wire and by a typed client", () => {
  const everything = ChildSearch.make({ cursor: Option.none(), limit: 1 })

  expect(everything.parentId).toEqual(Option.none())
  expect(verdictOn(ChildSearch, { cursor: null, limit: 1 })).toEqual(everything)
})
