import { expect, it } from "@effect/vitest"
import { Effect, Option, Redacted, TestClock } from "effect"
import { hashOfRecoveryCode, stepOf } from "./one-time-codes.ts"

// RFC 6238's secret, "12345678901234567890", and the last six digits of its code at 1111111109 s.
const secret = Redacted.make("GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ")
const code = Redacted.make("081 804")
const step = 37_037_036

it.effect.each([
  [-2, Option.none()],
  [-1, Option.some(step)],
  [0, Option.some(step)],
  [1, Option.some(step)],
  [2, Option.none()],
] as const)("a code, %i steps after its own", ([drift, verdict]) =>
  Effect.gen(function* () {
    yield* TestClock.setTime((step + drift) * 30_000)
    expect(yield* stepOf(code, secret)).toEqual(verdict)
  }),
)

it.effect("a code may be typed in full-width characters", () =>
  Effect.gen(function* () {
    yield* TestClock.setTime(step * 30_000)
    expect(yield* stepOf(Redacted.make("０８１　８０４"), secret)).toEqual(Option.some(step))
    expect(hashOfRecoveryCode(Redacted.make("ａｂ２３ーＣＤ４５－ｅｆ"))).toBe(
      hashOfRecoveryCode(Redacted.make("ab23-cd45-ef")),
    )
  }),
)
