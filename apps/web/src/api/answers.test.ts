import { PermissionDeniedError, SessionExpiredError } from "@app/domain/auth/auth-errors"
import { DatabaseTimeoutError } from "@app/domain/calls/fault-errors"
import { Result } from "@effect-atom/atom-react"
import { expect, it } from "@effect/vitest"
import { Exit, Option } from "effect"
import { lastAnswer, nextResult } from "./answers.ts"
import { lost } from "./protocol.ts"

const denied = new PermissionDeniedError({ permission: "read" })

const shownAfter = (...exits: Array<Exit.Exit<string, unknown>>) =>
  lastAnswer(
    exits.reduce<Result.Result<string, unknown>>(
      (result, exit) => nextResult(Option.some(result), exit),
      Result.initial(),
    ),
  )

it.each([
  Exit.fail(lost()),
  Exit.fail(new DatabaseTimeoutError()),
  Exit.fail(new SessionExpiredError()),
  Exit.die("a reply that can't be read"),
])("a record stays when reading it again gets no answer: %#", (fault) => {
  const shown = shownAfter(Exit.succeed("Ada"), fault, fault)
  expect(shown).toMatchObject({ _tag: "Success", value: "Ada" })
  expect(Result.isFailure(shownAfter(fault))).toBe(true)
})

it("a record that was taken away stays away through an outage, until it is given back", () => {
  const taken = [Exit.succeed("Ada"), Exit.fail(denied), Exit.fail(lost())]
  expect(Result.error(shownAfter(...taken))).toEqual(Option.some(denied))
  expect(shownAfter(...taken, Exit.succeed("Ada Byron"))).toMatchObject({ value: "Ada Byron" })
})
